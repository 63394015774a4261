#pragma once

#include "assessment/forecast/bins.h"
#include "estimation/fit.h"

#include <optional>
#include <vector>

namespace rpat::forecasting {

/// A fitted model of either family as a failure rate over time, scaled to the failures seen.
struct Shape {
    /// The failures expected in each bin of the history.
    std::vector<double> expected;
    /// The log of the rate that the average failure was found at.
    double typical_log_rate = 0;
    /// The log rate, less the typical one, in each bin and in each step of the future.
    std::vector<double> past;
    std::vector<double> future;
};

/// `waits` are the edges of the future's steps, from 0. Empty if the fit has no usable curve.
std::optional<Shape> shape_of(const Fit& fit, const Bins& bins, const std::vector<double>& waits);

} // namespace rpat::forecasting
