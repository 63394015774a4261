#include "output/forecast/forecast_output.h"

#include "assessment/forecast/detail.h"
#include "output/campaign/campaign_output.h"
#include "output/forecast/phrases.h"
#include "output/forecast/range_json.h"
#include "output/forecast/reasons.h"
#include "output/forecast/warnings.h"
#include "spec/toml_text.h"

#include <nlohmann/json.hpp>

namespace rpat {
namespace {

Json regime_json(const RegimeChange& change, const Result& result) {
    return {{"time", change.time},
            {"date", date_json(failures_of(result), change.time)},
            {"rate_before", change.rate_before},
            {"rate_after", change.rate_after},
            {"start", toml_value(forecasting::start_after(change, result))}};
}

Json horizons_json(const Forecast& forecast, const std::string& reason, const History& data) {
    Json horizons = Json::array();
    for (const auto& [horizon, range] : forecast.horizons) {
        horizons.push_back(with_quantiles(
            {{"horizon", horizon}, {"date", date_json(data, data.end + horizon)}}, range));
    }
    return {{"level", forecast.level},
            {"reason", text_json(reason)},
            {"horizons", std::move(horizons)}};
}

Json combined_forecast_json(const Forecast& forecast, const Result& result) {
    const History& data = failures_of(result);
    Json json =
        horizons_json(forecast, forecasting::reason_text(Undecided::NoForecast, result), data);
    json.update({{"mtbf", nullptr},
                 {"remaining_faults", nullptr},
                 {"weights", Json::array()},
                 {"dispersion", nullptr},
                 {"drift", nullptr},
                 {"regime_change", nullptr}});
    if (forecast.missing) {
        return json;
    }

    const ForecastDetail& detail = *result.forecast_detail;
    json["mtbf"] = with_quantiles(Json::object(), detail.mtbf, "Failures may have ceased.");
    json["remaining_faults"] = with_quantiles(Json::object(), detail.remaining_faults);
    for (const ModelWeight& model : forecast.weights) {
        json["weights"].push_back({{"model", model.model}, {"weight", model.weight}});
    }
    json["dispersion"] = forecast.dispersion;
    json["drift"] = forecast.has_prior() ? Json() : Json(forecast.drift);
    if (detail.regime_change) {
        json["regime_change"] = regime_json(*detail.regime_change, result);
    }
    return json;
}

Json target_outlook_json(const TargetOutlook& target, const Result& result) {
    const History& data = failures_of(result);
    Json json{{"met", target.met},
              {"confidence", target.confidence},
              {"chance", nullptr},
              {"reason", text_json(forecasting::reason_text(target.undecided, result))},
              {"criteria", Json::array()},
              {"holds_from", nullptr},
              {"met_from", nullptr},
              {"dates_reason", text_json(forecasting::reason_text(target.no_dates, result))},
              {"mission_success", number_json(target.mission_success)},
              {"sight", nullptr},
              {"chance_by", number_json(target.chance_by)},
              {"pace_needed", number_json(target.pace_needed)}};
    if (target.undecided) {
        return json;
    }

    json["chance"] = target.chance;
    for (const CriterionOutlook& criterion : target.criteria) {
        json["criteria"].push_back(
            {{"name", forecasting::measure_key(criterion.measure)},
             {"required", criterion.required},
             {"chance", criterion.chance},
             {"now", with_quantiles(Json::object(), criterion.now, "No bound.")}});
    }
    if (target.no_dates) {
        return json;
    }
    json["holds_from"] = wait_range_json(data, data.end, target.holds_wait);
    json["met_from"] = wait_range_json(data, data.end, target.met_wait);
    json["sight"] = target.waits.back();
    return json;
}

Json release_option_json(const std::optional<ReleaseOption>& option, const History& data) {
    if (!option) {
        return nullptr;
    }
    Json json = wait_range_json(data, data.end, option->wait);
    json["failures"] = number_json(option->failures.median);
    json["failures_range"] = interval_json(option->failures, endless_failures);
    json["cost"] = number_json(option->cost.median);
    json["cost_range"] = interval_json(option->cost, endless_failures);
    return json;
}

Json release_outlook_json(const ReleaseOutlook& release, const Result& result) {
    const History& data = failures_of(result);
    return {{"optimum", release_option_json(release.optimum, data)},
            {"optimum_reason", text_json(forecasting::reason_text(release.no_optimum, result))},
            {"with_target", release_option_json(release.with_target, data)},
            {"with_target_reason",
             text_json(forecasting::reason_text(release.none_with_target, result))},
            {"cost_today",
             release.cost_now ? with_quantiles(Json::object(), *release.cost_now) : Json()}};
}

} // namespace

Json slice_forecast_json(const Forecast& forecast, const TrackRecord& record, std::size_t failures,
                         const History& data) {
    Json json = horizons_json(forecast, forecasting::reason_text(forecast, failures, "bug"), data);
    json["track_record"] = track_record_json(record, data);
    return json;
}

void add_forecast_json(Json& root, const Result& result) {
    for (const char* name : {"forecast", "track_record", "target", "release"}) {
        root[name] = nullptr;
    }
    if (!has_failures(result)) {
        return;
    }

    const History& data = failures_of(result);
    if (result.forecast) {
        root["forecast"] = combined_forecast_json(*result.forecast, result);
    }
    if (result.track_record) {
        root["track_record"] = track_record_json(*result.track_record, data);
    }
    if (const Decision* decision = result.decision.get()) {
        if (decision->target) {
            root["target"] = target_outlook_json(*decision->target, result);
            add_demonstration_json(root["target"], result);
        }
        if (decision->release) {
            root["release"] = release_outlook_json(*decision->release, result);
        }
    }
}

} // namespace rpat
