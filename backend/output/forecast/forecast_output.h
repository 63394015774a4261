#pragma once

#include "output/json.h"
#include "output/report.h"

namespace rpat {

/// Sets "forecast", "track_record", "target" and "release", each to null if the result lacks it.
void add_forecast_json(Json& root, const Result& result);

/// Adds the section "forecast", with its charts, and the hints for the editor.
void add_forecast_section(Report& report, const Result& result);

/// Gives the summary its answer: can we release, and if not, when and at what cost?
/// Leaves the summary alone while the stages it needs are still to run.
void add_verdict(Report& report, const Result& result);

} // namespace rpat
