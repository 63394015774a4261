#pragma once

#include "assessment/forecast/decision.h"

namespace rpat::forecasting {

ReleaseOutlook release_outlook(const Forecast& forecast, const History& data,
                               const CostSettings& cost, const std::optional<TargetOutlook>& target,
                               double level);

} // namespace rpat::forecasting
