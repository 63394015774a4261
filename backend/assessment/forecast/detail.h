#pragma once

#include "assessment/forecast/forecast.h"

#include <functional>

namespace rpat {

/// What a report shows of the main forecast, beyond its horizons.
struct ForecastDetail {
    /// Out to the longest horizon.
    std::vector<HorizonForecast> fan;
    Quantiles mtbf;
    Quantiles remaining_faults;
    std::optional<RegimeChange> regime_change;
};

/// `range_after` at even steps from 0 to `longest`.
std::vector<HorizonForecast> fan_until(double longest,
                                       const std::function<Quantiles(double wait)>& range_after);

/// `forecast` was made from `data`, with its paths drawn in full.
ForecastDetail detail_of(const Forecast& forecast, const History& data);

} // namespace rpat
