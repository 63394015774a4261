#include "output/fit_json.h"

#include "assessment/decision/model_plan.h"
#include "assessment/measures.h"
#include "assessment/model_checks.h"
#include "assessment/ranking.h"
#include "assessment/tamura_yamada/porting_measures.h"
#include "output/fit_names.h"
#include "output/fit_reasons.h"
#include "output/plan_reasons.h"
#include "spec/spec.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace rpat {
namespace {

std::string_view missing_in_estimate(const Fit& fit, const Estimate& estimate) {
    if (has_stalled_end(estimate)) {
        return estimate.value ? "The search for an end of the interval stalled."
                              : "This fit gives it no finite value, and the search for an end of "
                                "the interval stalled.";
    }
    if (!estimate.value) {
        return "This fit gives it no finite value.";
    }
    if (estimate.fixed || (estimate.low && estimate.high)) {
        return {};
    }
    return fit.has_intervals ? "The data sets no bound at the open end of the interval."
                             : "No interval was computed.";
}

Json fit_estimate_json(const Fit& fit, const Estimate& estimate) {
    return {{"value", number_json(estimate.value)},
            {"low", number_json(estimate.low)},
            {"high", number_json(estimate.high)},
            {"low_stalled", estimate.low_stalled},
            {"high_stalled", estimate.high_stalled},
            {"fixed", estimate.fixed},
            {"reason", text_json(missing_in_estimate(fit, estimate))}};
}

Json model_stop_json(const std::optional<Stop>& stop, const History& data) {
    if (!stop) {
        return nullptr;
    }
    return {{"failures", number_json(stop->failures)},
            {"time", number_json(stop->time)},
            {"cost", number_json(stop->cost)},
            {"passed", stop->from_today < 0},
            {"more_testing", number_json(std::max(stop->from_today, 0.0))},
            {"date", stop->from_today < 0 ? Json() : date_json(data, data.end + stop->from_today)},
            {"mtbf", number_json(capped_mtbf(stop->mtbf, data))},
            {"reliability", number_json(stop->reliability)},
            {"remaining_faults", number_json(stop->remaining_faults)}};
}

Json model_release_json(const ReleasePlan& plan, const Result& result) {
    const History& data = failures_of(result);
    const Goals goals = model_goals(result.spec->settings);
    return {{"today", model_stop_json(plan.today, data)},
            {"optimum", model_stop_json(plan.optimum.stop, data)},
            {"optimum_reason", text_json(reason_text(plan.optimum, plan, goals))},
            {"with_target", model_stop_json(plan.with_target.stop, data)},
            {"with_target_reason", text_json(reason_text(plan.with_target, plan, goals))},
            {"target", model_stop_json(plan.target.stop, data)},
            {"target_reason", text_json(reason_text(plan.target, plan, goals))},
            {"best_reachable", model_stop_json(plan.best_reachable, data)}};
}

Json model_plan_json(const ModelPlan& plan, const Result& result) {
    Json json = model_release_json(plan.release, result);
    json["other_totals"] = Json::array();
    for (const ModelPlan::ForTotal& other : plan.other_totals) {
        json["other_totals"].push_back({{"N", other.total_faults},
                                        {"log_likelihood", number_json(other.log_likelihood)},
                                        {"release", model_release_json(other.release, result)}});
    }
    return json;
}

void add_fit_measures(Json& json, const Fit& fit, const Result& result) {
    const History& data = failures_of(result);
    const auto failures = static_cast<double>(failure_count(data));
    const double mtbf = next_mtbf(fit, data);
    json["mtbf"] = number_json(mtbf);
    if (!std::isfinite(mtbf)) {
        json["mtbf_reason"] = "This fit expects no further failure, or a wait with no finite mean.";
    }
    json["intensity"] = number_json(intensity_ahead(fit, data, 0));
    json["detection_rate"] = number_json(detection_rate(fit, data.end));

    if (const auto& target = result.spec->settings.target; target && target->mission) {
        json["reliability"] = number_json(reliability_ahead(fit, data, *target->mission));
    }
    if (const auto porting = porting_measures(fit, failures)) {
        json["porting_stability"] = porting->stability;
        json["importance"] = {{"oss", porting->oss_importance},
                              {"components", 1 - porting->oss_importance},
                              {"oss_hazard_share", number_json(porting->oss_hazard_share)}};
    }
}

void add_fit_checks(Json& json, const ModelChecks& checks) {
    json["goodness_of_fit"] = {{"verdict", verdict_name(checks.goodness.verdict)},
                               {"deviance", number_json(checks.goodness.deviance)},
                               {"degrees_of_freedom", checks.goodness.degrees_of_freedom},
                               {"p_value", number_json(checks.goodness.p_value)}};

    const Prequential& scores = checks.prequential;
    const char* const missing = scores.predictions == 0
                                    ? "There is too little data to predict one part from another."
                                    : "An earlier fit ruled out a failure that then happened.";
    json["prequential"] = {{"predictions", scores.predictions},
                           {"log_likelihood", number_json(scores.log_likelihood)},
                           {"u_plot_distance", number_json(scores.u_distance)},
                           {"reason", scores.log_likelihood ? Json() : Json(missing)}};
}

} // namespace

Json fit_json(const Result& result, const ModelResult& model) {
    const Fit& fit = *model.fit;
    Json json{{"model", fit.model->name},
              {"family", family_name(fit.model->family)},
              {"method", method_word(fit.method)},
              {"view", fit.view == View::Counts ? "counts" : "times"},
              {"status", status_word(fit.status)},
              {"reason", text_json(reason_text(fit))},
              {"limit", text_json(fit.limit)},
              {"leading", model.leading},
              {"parameters", Json::object()},
              {"log_likelihood", number_json(fit.log_likelihood)},
              {"aic", number_json(fit.aic)},
              {"delta_aic", number_json(delta_aic(fit, fits_of(result)))},
              {"bic", number_json(fit.bic)},
              {"mse", number_json(fit.mse)},
              {"remaining_faults", fit_estimate_json(fit, fit.remaining_faults)}};
    for (const Estimate& parameter : fit.parameters) {
        json["parameters"][parameter.name] = fit_estimate_json(fit, parameter);
    }
    for (const char* name :
         {"mtbf", "mtbf_reason", "intensity", "detection_rate", "reliability", "porting_stability",
          "importance", "goodness_of_fit", "prequential", "release"}) {
        json[name] = nullptr;
    }

    if (is_usable(fit)) {
        add_fit_measures(json, fit, result);
    }
    if (model.checks) {
        add_fit_checks(json, *model.checks);
    }
    if (model.plan) {
        json["release"] = model_plan_json(*model.plan, result);
    }
    return json;
}

} // namespace rpat
