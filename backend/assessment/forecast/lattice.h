// Quasi-Monte Carlo draws from a Korobov lattice. Its points cover the unit cube more evenly than
// random ones, so quantiles need fewer paths, and the same input always gives the same output.
#pragma once

#include <cstddef>
#include <vector>

namespace rpat::forecasting {

inline constexpr std::size_t path_count = 2039;

/// Each call draws the next coordinate of every point. The points' own order is one more.
class Lattice {
public:
    /// Starts beyond the coordinates that a forecast draws, for what must be independent of it.
    static Lattice after_forecast(std::size_t skipped = 0);

    /// Strictly between 0 and 1.
    std::vector<double> uniforms();
    std::vector<double> normals();
    std::vector<double> exponentials();

private:
    void skip();
    std::vector<double> next_from(const std::vector<double>& quantiles);

    std::size_t coordinate_ = 0;
    std::size_t stride_ = 1;
};

double normal_quantile(double probability);

} // namespace rpat::forecasting
