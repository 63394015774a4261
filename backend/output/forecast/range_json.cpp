#include "output/forecast/range_json.h"

#include "output/forecast/reasons.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace rpat {

Json interval_json(const Quantiles& range, const char* unbounded) {
    return {{"low", number_json(range.low)},
            {"high", number_json(range.high)},
            {"low_50", number_json(range.lower_quartile)},
            {"high_50", number_json(range.upper_quartile)},
            {"reason", std::isfinite(range.high) ? Json() : Json(unbounded)}};
}

Json with_quantiles(Json json, const Quantiles& range, const char* unbounded) {
    json["median"] = number_json(range.median);
    json.update(interval_json(range, unbounded));
    return json;
}

Json wait_range_json(const History& data, double today, const Quantiles& wait) {
    return {{"time", number_json(today + wait.median)},
            {"date", date_json(data, today + wait.median)},
            {"from_today", number_json(wait.median)},
            {"from_today_range", interval_json(wait, "Not in sight.")},
            {"earliest_date", date_json(data, today + wait.low)},
            {"latest_date", date_json(data, today + wait.high)}};
}

Json track_record_json(const TrackRecord& record, const History& data) {
    Json forecasts = Json::array();
    for (const PastForecast& past : record.forecasts) {
        forecasts.push_back(with_quantiles({{"time", past.cut},
                                            {"date", date_json(data, past.cut)},
                                            {"horizon", past.horizon},
                                            {"failures_before", past.failures_before},
                                            {"actual", past.actual},
                                            {"held", past.held()}},
                                           past.forecast));
    }
    return {{"level", record.level},
            {"reason", text_json(forecasting::reason_text(record))},
            {"made", record.forecasts.size()},
            {"held", record.held},
            {"poor", record.poor},
            {"forecasts", std::move(forecasts)}};
}

} // namespace rpat
