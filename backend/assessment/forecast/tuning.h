#pragma once

namespace rpat::forecasting {

/// The constants that were chosen by backtest. bench/forecast.ts repeats the choice with each
/// system left out in turn.
struct Tuning {
    /// How long a short wave in the failure rate lasts, as a share of the history.
    double wave_length = 0.2;
    /// The log evidence that a model gives up for each parameter fitted to the same data.
    double parameter_penalty = 2;
    /// The prior standard deviation of the power that a fitted curve is raised to.
    double steepness_doubt = 1;

    bool operator==(const Tuning&) const = default;
};

} // namespace rpat::forecasting
