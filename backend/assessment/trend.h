#pragma once

#include "core/history.h"

#include <string_view>

namespace rpat {

/// The two-sided 5% point of the Laplace statistic.
inline constexpr double laplace_threshold = 1.96;

struct Trend {
    enum class Verdict { Growth, Regression, None };

    /// The statistics over the data up to one failure, or one period's end.
    struct Point {
        double time = 0;
        double failures = 0;
        double laplace = 0;
        /// The mean time between failures so far.
        double running_mean = 0;
    };

    /// Negative when failures are slowing down. Empty when there is too little data.
    std::optional<double> laplace;
    Verdict verdict = Verdict::None;
    /// The same over the last third of the time, if that holds ten failures or more.
    std::optional<double> recent_laplace;
    /// Computed from counts rather than failure times.
    bool grouped = false;
    std::vector<Point> history;
};

/// The Laplace test: the grouped form if the data has two periods or more, else on the times.
Trend assess_trend(const History& data);

std::string_view verdict_name(Trend::Verdict verdict);

} // namespace rpat
