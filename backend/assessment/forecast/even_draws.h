#pragma once

#include <cstddef>

namespace rpat::forecasting {

/// The coordinates of one point of Richtmyer's sequence, frac(n sqrt(prime)), in turn. Any run of
/// points covers the unit cube more evenly than random ones, so quantiles need fewer of them.
class EvenDraws {
public:
    /// `point` counts from 1.
    explicit EvenDraws(std::size_t point) : point_(static_cast<double>(point)) {}

    /// Strictly between 0 and 1.
    double uniform();
    double normal();

private:
    double point_;
    unsigned coordinate_ = 0;
};

double normal_score(double probability);

} // namespace rpat::forecasting
