// The JSON that all forecasts share.
#pragma once

#include "assessment/forecast/backtest.h"
#include "output/json.h"

namespace rpat {

inline constexpr const char* endless_failures =
    "The data does not rule out that failures go on for ever.";

/// `unbounded` explains any end that is null.
Json interval_json(const Quantiles& range, const char* unbounded);

/// Adds the median and the intervals to `json`.
Json with_quantiles(Json json, const Quantiles& range, const char* unbounded = endless_failures);

/// Of a wait that counts from the time `today`.
Json wait_range_json(const History& data, double today, const Quantiles& wait);

Json track_record_json(const TrackRecord& record, const History& data);

} // namespace rpat
