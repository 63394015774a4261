#pragma once

#include "assessment/forecast/ending.h"
#include "assessment/forecast/ensemble.h"
#include "assessment/forecast/regime.h"
#include "core/diagnostic.h"
#include "core/settings.h"

#include <optional>
#include <string>

namespace rpat {

/// The new failures within `horizon` of the data's end.
struct HorizonForecast {
    double horizon = 0;
    Spread failures;
};

struct ModelWeight {
    std::string model;
    double weight = 0;
    /// Whether the model, as fitted, has a finite number of faults.
    bool finite = false;
};

struct Forecast {
    /// Why there is no forecast. Empty when there is one; otherwise only `level` is set.
    std::string reason;
    double level = 0.9;

    /// In the order they were asked for.
    std::vector<HorizonForecast> horizons;
    /// At even steps from 0 to the longest horizon.
    std::vector<HorizonForecast> fan;
    /// The mean time between failures at the data's end. Infinite beyond 100 times the history.
    Spread mtbf;
    Spread remaining_faults;

    /// The models that could be fitted, heaviest first.
    std::vector<ModelWeight> weights;
    forecasting::Noise noise;
    std::optional<RegimeChange> regime_change;
    std::optional<SuddenStop> sudden_stop;
    std::optional<LateSurge> late_surge;
    forecasting::Futures futures;

    Diagnostics diagnostics;
};

/// Combines the fitted models into one distribution of what further testing will find.
/// `start` is the `data.start` in force for undated data, which a suggested one is counted from.
Forecast make_forecast(const History& data, const forecasting::Fits& fits,
                       const ForecastSettings& settings, const Cancellation& cancellation,
                       double start = 0);

} // namespace rpat
