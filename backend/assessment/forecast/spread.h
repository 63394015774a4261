#pragma once

#include <vector>

namespace rpat {

/// An uncertain quantity. `low` to `high` holds it with the chosen level of probability, and the
/// quartiles with a half. Infinity stands for "no bound" or, in a time, "not in sight".
struct Spread {
    double low = 0;
    double lower_quartile = 0;
    double median = 0;
    double upper_quartile = 0;
    double high = 0;

    bool operator==(const Spread&) const = default;
};

namespace forecasting {

/// `quantile` gives the value at a probability.
template <typename Quantile>
Spread spread_from(double level, const Quantile& quantile) {
    return {.low = quantile((1 - level) / 2),
            .lower_quartile = quantile(0.25),
            .median = quantile(0.5),
            .upper_quartile = quantile(0.75),
            .high = quantile((1 + level) / 2)};
}

/// Of equally likely values, of which there must be at least one. Reorders them.
double quantile_of(std::vector<double>& values, double probability);

Spread spread_of(std::vector<double> values, double level);

} // namespace forecasting
} // namespace rpat
