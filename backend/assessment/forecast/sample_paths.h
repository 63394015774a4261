#pragma once

#include "assessment/forecast/quantiles.h"

#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace rpat {

/// A forecast distribution, as equally likely ways that further testing may go. It is all that a
/// decision reads. A wait is a time after the data's end.
struct SamplePaths {
    struct Path {
        /// The failures expected ever. Infinite if they do not die out.
        double total = 0;
        /// The faults left at the data's end, where the user has fixed their total.
        std::optional<double> known_faults;
        double overdispersion = 0;
        /// Where the actual count falls in its distribution, as a uniform and a normal variate.
        double uniform = 0.5;
        double normal = 0;
    };

    /// The history that the paths continue: its length, how much of that was observed, and its
    /// failures.
    double elapsed = 0;
    double observed = 0;
    double found = 0;
    /// Whether any model finds a finite number of faults.
    bool countable = false;
    /// The paths rest on earlier releases too, whose observation vouches for a count of failures.
    bool from_prior = false;

    /// Ascending from 0. The rate is constant within each step, and the last goes on for ever.
    std::vector<double> waits;
    /// The steps within the planning horizon.
    std::size_t planning_steps = 0;
    std::vector<Path> paths;
    /// For each of `waits`, the failures that each path expects by then.
    std::vector<std::vector<double>> expected;

    [[nodiscard]] double planning_horizon() const {
        return waits[planning_steps];
    }

    /// For each path.
    [[nodiscard]] std::vector<double> expected_by(double wait) const;
    /// The average rate over `span` from `wait` on, or the lasting rate (choices.h) if
    /// that is higher. A span of 0 means the step of the grid that `wait` is in.
    [[nodiscard]] std::vector<double> lasting_rates(double wait, double span = 0) const;

    [[nodiscard]] Quantiles failures_within(double wait, double level) const;
    /// At the data's end. Infinite beyond 100 times the history that the grid was made for.
    [[nodiscard]] Quantiles mtbf(double level) const;
    [[nodiscard]] Quantiles remaining_faults(double level) const;

    [[nodiscard]] std::size_t step_at(double wait) const;
};

namespace forecasting {

/// The grid that continues a history observed for so long, without paths. One that is cut short
/// at `reach` serves for nothing but the failures within that.
SamplePaths path_grid(double observed, double reach = INFINITY);

/// The number of failures that `path` sees when `mean` are expected, with each whole number spread
/// evenly over the half unit on either side of it.
double realised_count(const SamplePaths::Path& path, double mean);

/// The quantile at a `normal` variate of a gamma variable with mean 1, by Wilson and Hilferty's
/// cube-root approximation.
double unit_gamma(double variance, double normal);

} // namespace forecasting
} // namespace rpat
