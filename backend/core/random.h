#pragma once

#include <cstdint>
#include <random>

namespace rpat {

/// Seeded random numbers that do not depend on the standard library's own distributions, whose
/// algorithms differ between vendors.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    /// Strictly between 0 and 1.
    double uniform();
    double normal();
    double exponential();
    /// With scale 1.
    double gamma(double shape);
    double poisson(double mean);

private:
    std::mt19937_64 engine_;
};

} // namespace rpat
