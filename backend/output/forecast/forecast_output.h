#pragma once

#include "output/json.h"
#include "output/report.h"

namespace rpat {

struct Forecast;
struct TrackRecord;

/// Sets "forecast", "track_record", "target" and "release", each to null if the result lacks it.
void add_forecast_json(Json& root, const Result& result);

/// A slice's own forecast, with its track record.
Json slice_forecast_json(const Forecast& forecast, const TrackRecord& record, std::size_t failures,
                         const History& data);

/// Adds the section "forecast", with its charts.
void add_forecast_section(Report& report, const Result& result);

} // namespace rpat
