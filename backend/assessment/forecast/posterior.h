#pragma once

#include "assessment/forecast/choices.h"
#include "assessment/forecast/rate_curve.h"

#include <array>

namespace rpat::forecasting {

/// How far a history strays from a Poisson process on a smooth curve.
struct Noise {
    double overdispersion = 0;
    double slow_sd = 0;
    double fast_sd = 0;
};

/// The unknowns of the model in choices.h.
enum Unknown { Level, Steepness, SlowDrift, FastDrift, unknown_count };

/// One curve with one amount of noise, and what the history then says of the unknowns at its end.
struct Hypothesis {
    const RateCurve* curve = nullptr;
    Noise noise;
    /// Prior and evidence together, up to a constant that all hypotheses share.
    double log_weight = 0;
    std::array<double, unknown_count> mean{};
    std::array<std::array<double, unknown_count>, unknown_count> covariance{};
};

/// The history's counts, in the periods that the forecast sees.
PeriodCounts forecast_periods(const History& data);

/// One hypothesis for each amount of noise.
std::vector<Hypothesis> weigh_hypotheses(const RateCurve& curve, const PeriodCounts& periods,
                                         const Tuning& tuning);

/// The standard deviation of the log rate about its own average, within the history.
double drift_within_history(const Noise& noise);

} // namespace rpat::forecasting
