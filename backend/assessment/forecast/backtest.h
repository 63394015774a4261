#pragma once

#include "assessment/forecast/forecast.h"

#include <functional>

namespace rpat {

/// A forecast made from the data up to `cut` alone, and what then happened.
struct PastForecast {
    double cut = 0;
    double horizon = 0;
    double failures_before = 0;
    Quantiles forecast;
    double actual = 0;

    [[nodiscard]] bool held() const {
        return forecast.low <= actual && actual <= forecast.high;
    }
};

struct TrackRecord {
    double level = 0.9;
    /// The history has no cut with enough before it.
    bool too_short = false;
    /// Oldest first.
    std::vector<PastForecast> forecasts;
    /// How many of them held.
    std::size_t held = 0;
    /// More missed than chance explains.
    bool poor = false;
};

/// A count that can be forecast.
struct Predictand {
    /// From what was `known`, if that is enough.
    std::function<std::optional<Quantiles>(const History& known, double horizon)> forecast;
    std::function<double(double cut, double until)> outcome;
};

/// Forecasts the next 20% of the history from 40, 50, 60, 70 and 80% of it.
TrackRecord backtest(const History& data, const Predictand& count, double level);

/// Of `make_forecast`.
TrackRecord backtest_failures(const History& data, const ForecastOptions& options);

} // namespace rpat
