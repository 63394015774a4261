#pragma once

#include "assessment/forecast/forecast.h"

namespace rpat {

/// What a report shows of the main forecast, beyond its horizons.
struct ForecastDetail {
    /// At even steps from 0 to the longest horizon.
    std::vector<HorizonForecast> fan;
    Quantiles mtbf;
    Quantiles remaining_faults;
    std::optional<RegimeChange> regime_change;
};

/// `forecast` was made from `data`, with its paths drawn in full.
ForecastDetail detail_of(const Forecast& forecast, const History& data);

} // namespace rpat
