#pragma once

#include "estimation/fit.h"

#include <optional>
#include <vector>

namespace rpat::forecasting {

/// A fitted model of either family as a failure rate over time, scaled to the failures seen.
struct RateCurve {
    int free_parameters = 0;
    /// The failures expected in each period of the history.
    std::vector<double> expected;
    /// The log of the rate that the average failure was found at.
    double typical_log_rate = 0;
    /// The log rate, less the typical one, in each period and in each step of the future.
    std::vector<double> past;
    std::vector<double> future;
    /// The rate is the same throughout.
    bool level = false;

    /// The faults left, where the user has fixed their total.
    std::optional<double> known_faults;
    /// Failures cease with the last fault.
    bool runs_out = false;
    /// The fit has its fault total at the failures seen, and a rate that plunges there. Such a
    /// curve fits any pause in testing perfectly, so its fit is no evidence for it.
    bool ends_at_cliff = false;
};

/// `data` is what was fitted, `periods` count all the failures, and `waits` are the edges of the
/// future's steps, from 0. Empty if the fit has no usable curve.
std::optional<RateCurve> rate_curve_of(const Fit& fit, const History& data,
                                       const PeriodCounts& periods,
                                       const std::vector<double>& waits);

} // namespace rpat::forecasting
