#pragma once

#include "assessment/forecast/decision.h"

namespace rpat::forecasting {

TargetOutlook target_outlook(const Forecast& forecast, const TargetSettings& target, double level);

} // namespace rpat::forecasting
