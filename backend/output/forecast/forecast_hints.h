#pragma once

#include "output/report.h"

namespace rpat::forecasting {

/// The answers to show beside the lines of [forecast], [target] and [cost].
void add_forecast_hints(Report& report, const Result& result);

} // namespace rpat::forecasting
