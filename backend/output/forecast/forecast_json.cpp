#include "output/forecast/forecast_output.h"

#include "output/forecast/phrases.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace rpat {
namespace {

constexpr const char* endless_failures = "The data does not rule out that failures go on for ever.";
constexpr const char* beyond_sight = "Not in sight.";

/// `unbounded` explains any end that is null.
Json interval_json(const Spread& spread, const char* unbounded) {
    return {{"low", number_json(spread.low)},
            {"high", number_json(spread.high)},
            {"low_50", number_json(spread.lower_quartile)},
            {"high_50", number_json(spread.upper_quartile)},
            {"reason", std::isfinite(spread.high) ? Json() : Json(unbounded)}};
}

/// Adds the median and the intervals to `json`.
Json with_spread(Json json, const Spread& spread, const char* unbounded = endless_failures) {
    json["median"] = number_json(spread.median);
    json.update(interval_json(spread, unbounded));
    return json;
}

Json wait_range_json(const History& data, const Spread& wait) {
    return {{"time", number_json(data.end + wait.median)},
            {"date", date_json(data, data.end + wait.median)},
            {"from_today", number_json(wait.median)},
            {"from_today_range", interval_json(wait, beyond_sight)},
            {"earliest_date", date_json(data, data.end + wait.low)},
            {"latest_date", date_json(data, data.end + wait.high)}};
}

Json regime_json(const RegimeChange& change, const History& data) {
    return {{"time", change.time},
            {"date", date_json(data, change.time)},
            {"rate_before", change.rate_before},
            {"rate_after", change.rate_after},
            {"start", change.start}};
}

Json combined_forecast_json(const Forecast& forecast, const History& data) {
    Json json{{"level", forecast.level},     {"reason", text_json(forecast.reason)},
              {"horizons", Json::array()},   {"mtbf", nullptr},
              {"remaining_faults", nullptr}, {"weights", Json::array()},
              {"dispersion", nullptr},       {"drift", nullptr},
              {"regime_change", nullptr}};
    if (!forecast.reason.empty()) {
        return json;
    }

    for (const auto& [horizon, failures] : forecast.horizons) {
        json["horizons"].push_back(with_spread(
            {{"horizon", horizon}, {"date", date_json(data, data.end + horizon)}}, failures));
    }
    json["mtbf"] = with_spread(Json::object(), forecast.mtbf, "Failures may have ceased.");
    json["remaining_faults"] = with_spread(Json::object(), forecast.remaining_faults);
    for (const ModelWeight& model : forecast.weights) {
        json["weights"].push_back({{"model", model.model}, {"weight", model.weight}});
    }
    json["dispersion"] = 1 + forecast.noise.burst;
    json["drift"] = forecast.noise.wave;
    if (forecast.regime_change) {
        json["regime_change"] = regime_json(*forecast.regime_change, data);
    }
    return json;
}

Json track_record_json(const TrackRecord& record, const History& data) {
    Json forecasts = Json::array();
    for (const PastForecast& past : record.forecasts) {
        forecasts.push_back(with_spread({{"time", past.cut},
                                         {"date", date_json(data, past.cut)},
                                         {"horizon", past.horizon},
                                         {"failures_before", past.failures_before},
                                         {"actual", past.actual},
                                         {"held", past.held()}},
                                        past.forecast));
    }
    return {{"level", record.level},
            {"reason", text_json(record.reason)},
            {"made", record.forecasts.size()},
            {"held", record.held},
            {"poor", record.poor},
            {"forecasts", std::move(forecasts)}};
}

Json target_outlook_json(const TargetOutlook& target, double sight, const History& data) {
    Json json{{"met", target.met},         {"confidence", target.confidence},
              {"chance", nullptr},         {"reason", text_json(target.reason)},
              {"criteria", Json::array()}, {"holds_from", nullptr},
              {"met_from", nullptr},       {"mission_success", number_json(target.mission_success)},
              {"sight", nullptr}};
    if (!target.reason.empty()) {
        return json;
    }

    json["chance"] = target.chance;
    for (const CriterionOutlook& criterion : target.criteria) {
        json["criteria"].push_back(
            {{"name", forecasting::measure_key(criterion.measure)},
             {"required", criterion.required},
             {"chance", criterion.chance},
             {"now", with_spread(Json::object(), criterion.now, "No bound.")}});
    }
    json["holds_from"] = wait_range_json(data, target.holds_wait);
    json["met_from"] = wait_range_json(data, target.met_wait);
    json["sight"] = sight;
    return json;
}

Json release_option_json(const std::optional<ReleaseOption>& option, const History& data) {
    if (!option) {
        return nullptr;
    }
    Json json = wait_range_json(data, option->wait);
    json["failures"] = number_json(option->failures.median);
    json["failures_range"] = interval_json(option->failures, endless_failures);
    json["cost"] = number_json(option->cost.median);
    json["cost_range"] = interval_json(option->cost, endless_failures);
    return json;
}

Json release_outlook_json(const ReleaseOutlook& release, const History& data) {
    return {
        {"optimum", release_option_json(release.optimum, data)},
        {"optimum_reason", text_json(release.optimum_reason)},
        {"with_target", release_option_json(release.with_target, data)},
        {"with_target_reason", text_json(release.with_target_reason)},
        {"cost_today", release.cost_now ? with_spread(Json::object(), *release.cost_now) : Json()}};
}

} // namespace

void add_forecast_json(Json& root, const Result& result) {
    for (const char* name : {"forecast", "track_record", "target", "release"}) {
        root[name] = nullptr;
    }
    if (!has_failures(result)) {
        return;
    }

    const History& data = failures_of(result);
    if (result.forecast) {
        root["forecast"] = combined_forecast_json(*result.forecast, data);
    }
    if (result.track_record) {
        root["track_record"] = track_record_json(*result.track_record, data);
    }
    if (const Decision* decision = result.decision.get()) {
        if (decision->target) {
            root["target"] = target_outlook_json(*decision->target, decision->sight, data);
        }
        if (decision->release) {
            root["release"] = release_outlook_json(*decision->release, data);
        }
    }
}

} // namespace rpat
