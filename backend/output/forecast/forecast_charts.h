#pragma once

#include "analysis/result.h"
#include "assessment/decision/decision.h"
#include "assessment/forecast/detail.h"
#include "output/chart.h"

namespace rpat::forecasting {

/// Adds the median and the bands of a count that stands at `base` at the time `from`.
void add_fan(Chart& chart, const std::vector<HorizonForecast>& fan, double from, double base,
             double level);

/// The running total of failures, continued as a fan. The result has a forecast.
Chart fan_chart(const Result& result);

/// The chance that the target holds, by the time testing stops.
Chart target_chart(const TargetOutlook& target, const History& data);

} // namespace rpat::forecasting
