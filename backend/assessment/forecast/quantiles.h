#pragma once

#include <vector>

namespace rpat {

/// An uncertain quantity. `low` to `high` holds it with the chosen level of probability, and the
/// quartiles with a half. Infinity stands for "no bound" or, in a time, "not in sight".
struct Quantiles {
    double low = 0;
    double lower_quartile = 0;
    double median = 0;
    double upper_quartile = 0;
    double high = 0;

    /// The quantiles of an increasing function of the quantity.
    template <typename Function>
    [[nodiscard]] Quantiles map(const Function& function) const {
        return {function(low), function(lower_quartile), function(median), function(upper_quartile),
                function(high)};
    }

    bool operator==(const Quantiles&) const = default;
};

namespace forecasting {

/// Of equally likely values, of which there must be at least one. Reorders them.
double quantile_of(std::vector<double>& values, double probability);

Quantiles quantiles_of(std::vector<double> values, double level);

/// Of counts that are each spread evenly over the half unit on either side, in whole numbers.
/// Plain quantiles of small counts hold much more than they state, so the ends lean inwards.
Quantiles count_quantiles(std::vector<double> counts, double level);

/// Of a wait, given the chance that it is over by each of `waits`. Each quantile is the first wait
/// at which the chance reaches it. The first moment at which a path passes would be earlier, but
/// would count every short lull as success.
Quantiles waits_from_chances(const std::vector<double>& waits, const std::vector<double>& chances,
                             double level);

double share_at_most(const std::vector<double>& values, double limit);

} // namespace forecasting
} // namespace rpat
