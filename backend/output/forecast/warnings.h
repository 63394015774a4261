// The diagnostics that the forecast, its track record and the decision call for.
#pragma once

#include "analysis/result.h"
#include "assessment/rate_change.h"

namespace rpat::forecasting {

Diagnostics forecast_warnings(const Result& result);

/// Of the result's forecast, which must have such a change.
Diagnostic late_change_warning(const Result& result);

/// The value of `data.start` that leaves out what came before the change.
Moment start_after(const RegimeChange& change, const Result& result);

} // namespace rpat::forecasting
