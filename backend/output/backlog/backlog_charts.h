#pragma once

#include "analysis/result.h"
#include "output/chart.h"

namespace rpat::backlog {

/// The open reports so far and, where there is one, the forecast, with the target and its date.
Chart burn_down_chart(const Result& result);

Chart flow_chart(const Result& result);

} // namespace rpat::backlog
