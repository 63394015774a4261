#pragma once

#include "assessment/forecast/spread.h"

#include <cstddef>
#include <optional>
#include <vector>

namespace rpat::forecasting {

/// One way that further testing may go. A wait is a time after the data's end.
struct Future {
    /// The failures expected by each of Futures::waits.
    std::vector<double> expected;
    /// The failures expected ever. Infinite if they do not die out.
    double total = 0;
    /// The faults left at the data's end, where the user has fixed their total.
    std::optional<double> known_faults;
    double burst = 0;
    /// Where the actual count falls in its distribution, as a probability and as a normal score.
    double luck = 0.5;
    double luck_score = 0;
};

/// A wait, as a step of the grid and the share of that step that has passed.
struct GridPlace {
    std::size_t step = 0;
    double share = 0;
};

/// The forecast distribution, as equally likely futures.
struct Futures {
    /// Ascending from 0. The rate is constant within each step.
    std::vector<double> waits;
    /// The steps that lie near enough for a plan to rest on.
    std::size_t steps_in_sight = 0;
    std::vector<Future> paths;

    /// The last step goes on for ever.
    [[nodiscard]] GridPlace place(double wait) const;

    /// The furthest wait that a plan may rest on.
    [[nodiscard]] double sight() const {
        return waits[steps_in_sight];
    }

    /// The number of failures that will be seen within `wait`.
    [[nodiscard]] Spread failures_within(double wait, double level) const;
};

/// The grid for a history of length `end`, without paths.
Futures future_grid(double end);

inline double expected_by(const Future& future, GridPlace place) {
    const double before = future.expected[place.step];
    return before + place.share * (future.expected[place.step + 1] - before);
}

/// The number of failures that `future` sees when `mean` are expected, with each whole number
/// spread evenly over the half unit on either side of it.
double realised_count(const Future& future, double mean);

/// Of realised counts, in whole numbers. The ends are rounded inwards, so that an interval holds
/// about its stated probability: plain quantiles of small counts would hold much more.
Spread whole_spread_of(std::vector<double> counts, double level);

/// The quantile at a normal `score` of a gamma variable with mean 1, by Wilson and Hilferty's
/// cube-root approximation.
double unit_gamma(double variance, double score);

} // namespace rpat::forecasting
