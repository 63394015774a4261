#include "output/components/components_output.h"

#include "output/components/component_reasons.h"
#include "output/components/component_words.h"
#include "output/fit_names.h"
#include "output/fit_reasons.h"
#include "output/forecast/forecast_output.h"
#include "output/words.h"

#include <nlohmann/json.hpp>

namespace rpat {
namespace {

Json pace_json(const Pace& pace) {
    return {{"verdict", pace_name(pace.verdict)},
            {"recent_faults", pace.recent_faults},
            {"previous_faults", pace.previous_faults},
            {"earlier_faults", pace.earlier_faults}};
}

Json periods_json(const Periods& periods) {
    return {{"count", periods.ends.size()},
            {"length", periods.length},
            {"chosen", periods.chosen},
            {"joined", periods.joined}};
}

Json agreement_json(const Agreement& agreement) {
    return {{"largest_gap", number_json(agreement.largest_gap)},
            {"recent_observed", agreement.recent_observed},
            {"recent_expected", number_json(agreement.recent_expected)}};
}

Json component_fit_json(const Fit& fit) {
    Json parameters = Json::object();
    for (const Estimate& parameter : fit.parameters) {
        parameters[parameter.name] = number_json(parameter.value);
    }
    return {{"model", fit.model->name},
            {"status", status_word(fit.status)},
            {"reason", text_json(reason_text(fit))},
            {"parameters", std::move(parameters)},
            {"mse", number_json(fit.mse)}};
}

Json component_row_json(const ComponentGrowth& component, const History& data) {
    const Fit* chosen = component.chosen();
    const Estimate& remaining = component.remaining;
    Json row{{"name", component.name},
             {"faults", component.times.size()},
             {"pace", pace_json(component.pace)},
             {"forecast", slice_forecast_json(component.forecast, component.track_record,
                                              component.times.size(), data)},
             {"trend", nullptr},
             {"fits", Json::array()},
             {"chosen", nullptr},
             {"poor_fit", nullptr},
             {"agreement", nullptr},
             {"remaining_faults",
              {{"value", number_json(remaining.value)},
               {"low", number_json(remaining.low)},
               {"high", number_json(remaining.high)}}},
             {"reason", text_json(remaining_caveat(component))}};
    if (component.trend) {
        row["trend"] = {{"laplace", number_json(component.trend->laplace)},
                        {"verdict", verdict_name(component.trend->verdict)}};
    }
    for (const Fit& fit : component.fits) {
        row["fits"].push_back(component_fit_json(fit));
    }
    if (chosen != nullptr) {
        row["chosen"] = chosen->model->name;
        row["poor_fit"] = component.agreement.poor();
        row["agreement"] = agreement_json(component.agreement);
    }
    return row;
}

template <typename Values>
Json by_component_json(const ComponentBreakdown& breakdown, const Values& values) {
    Json object = Json::object();
    for (std::size_t i = 0; i < values.size(); ++i) {
        object[breakdown.components[i].name] = values[i];
    }
    return object;
}

Json training_json(const NetworkTraining& training) {
    Json json{{"inputs", training.inputs},   {"missing_inputs", training.missing_inputs},
              {"periods", training.periods}, {"error", training.error},
              {"held_out", nullptr},         {"reason", nullptr}};
    if (training.held_out) {
        json["held_out"] = {{"periods", training.held_out->periods},
                            {"error", number_json(training.held_out->error)},
                            {"baseline_error", training.held_out->baseline_error}};
    } else {
        json["reason"] = "too few periods to hold any out";
    }
    return json;
}

Json risk_json(const ComponentRisk& risk) {
    Json leaders = Json::array();
    for (const auto& leader : risk.leaders) {
        leaders.push_back({{"name", leader.name}, {"faults", leader.faults}});
    }
    return {{"window", risk.recent ? "recent" : "all"},
            {"faults", risk.faults},
            {"leaders", std::move(leaders)}};
}

Json stochastic_fit_json(const StochasticFit& fit, const ComponentBreakdown& breakdown) {
    Json at_limit = Json::array();
    for (std::size_t i = 0; i < fit.alpha_at_limit.size(); ++i) {
        if (fit.alpha_at_limit[i]) {
            at_limit.push_back(breakdown.components[i].name);
        }
    }
    return {{"curve", shape_name(fit.model.shape)},
            {"alpha", by_component_json(breakdown, fit.model.alphas)},
            {"alpha_at_limit", std::move(at_limit)},
            {"sigma", fit.model.sigma},
            {"scatter_sigma", fit.scatter_sigma},
            {"scale", fit.model.scale},
            {"mse", fit.mse},
            {"log_likelihood", number_json(fit.log_likelihood)},
            {"reason", text_json(fit.log_likelihood ? "" : "no likelihood, because sigma is 0")}};
}

Json stochastic_measures_json(const StochasticModel& model, const FaultPath& path, double level) {
    const double now = path.times.back();
    const Bounds band = model.band(now, level);
    return {{"time", now},
            {"observed_faults", path.totals.back()},
            {"expected_faults", number_json(model.expected_faults(now))},
            {"level", level},
            {"low", number_json(band.low)},
            {"high", number_json(band.high)},
            {"variance", number_json(model.variance(now))},
            {"detection_rate", number_json(model.detection_rate(now))},
            {"instantaneous_mtbf", number_json(model.instantaneous_mtbf(now))},
            {"cumulative_mtbf", number_json(model.cumulative_mtbf(now))},
            {"transition_probability",
             number_json(model.transition_probability(now, path.totals.back()))}};
}

std::string_view initial_faults_name(InitialFaults source) {
    if (source == InitialFaults::Given) {
        return "given";
    }
    return source == InitialFaults::BeforeStart ? "before-start" : "first-period";
}

Json stochastic_json(const ComponentBreakdown& breakdown, const History& data, double level) {
    const StochasticAssessment& stochastic = breakdown.stochastic;
    const AnchoredPath& anchor = stochastic.anchor;
    Json json{{"method", method_word(stochastic.options.method)},
              {"initial_faults", anchor.path.initial_faults},
              {"initial_faults_from", initial_faults_name(anchor.source)},
              {"origin", anchor.origin},
              {"curve", nullptr},
              {"reason", text_json(reason_text(stochastic, data))},
              {"poor_fit", nullptr},
              {"doubts", doubt_sentences(stochastic, data)},
              {"band_credible", nullptr},
              {"agreement", nullptr},
              {"fits", Json::array()},
              {"measures", nullptr},
              {"relative_errors", Json::array()}};
    if (stochastic.fits.empty()) {
        return json;
    }

    const StochasticModel& model = stochastic.fits.front().model;
    json["curve"] = shape_name(model.shape);
    json["poor_fit"] = stochastic.poor_fit();
    json["band_credible"] = stochastic.band_credible;
    json["agreement"] = agreement_json(stochastic.agreement);
    json["measures"] = stochastic_measures_json(model, anchor.path, level);
    for (const StochasticFit& fit : stochastic.fits) {
        json["fits"].push_back(stochastic_fit_json(fit, breakdown));
    }
    for (const RelativeError& point : stochastic.relative_errors) {
        json["relative_errors"].push_back({{"progress", point.progress}, {"error", point.error}});
    }
    return json;
}

Json breakdown_json(const ComponentBreakdown& breakdown, const History& data, double level) {
    const ComponentWeights& weights = breakdown.weights;
    Json table = Json::array();
    for (const ComponentGrowth& component : breakdown.components) {
        table.push_back(component_row_json(component, data));
    }
    return {{"weights", by_component_json(breakdown, weights.values)},
            {"weights_from", weights_name(weights.method)},
            {"shares", by_component_json(breakdown, weights.shares)},
            {"network", weights.training ? training_json(*weights.training) : Json()},
            {"recent_start", recent_start(data.end)},
            {"risk", risk_json(breakdown.risk)},
            {"other",
             {{"faults", breakdown.folding.faults},
              {"components", breakdown.folding.components},
              {"names", breakdown.folding.names},
              {"unassigned_faults", breakdown.folding.unassigned_faults}}},
            {"periods", periods_json(breakdown.periods)},
            {"table", std::move(table)},
            {"stochastic", stochastic_json(breakdown, data, level)}};
}

Json port_part_json(const PortPart& part) {
    return {{"name", part.name}, {"faults", part.faults}, {"pace", pace_json(part.pace)}};
}

Json port_component_json(const PortComponent& component) {
    Json json = port_part_json(component);
    json["model"] = component.model;
    json["poor_fit"] = component.poor_fit;
    json["with_kernel"] = component.conditional.with_kernel;
    json["without_kernel"] = component.conditional.without_kernel;
    json["given"] = component.conditional_given;
    json["linked"] = component.linked;
    return json;
}

Json port_network_json(const Portability& port, const History& data) {
    return {{"reliable", port.doubts.empty()},
            {"doubts", doubt_sentences(port, data)},
            {"prior", port.prior},
            {"prior_given", port.prior_given},
            {"probability", number_json(port.probabilities.back())},
            {"recent_probability", number_json(port.recent_probability)},
            {"recent_observed", port.recent_observed},
            {"skill", number_json(port.skill)},
            {"reason", text_json(port.skill ? "" : "every period or none has a kernel fault")},
            {"times", port.periods.ends},
            {"probabilities", port.probabilities}};
}

Json portability_json(const Portability& port, const History& data) {
    Json components = Json::array();
    for (const PortComponent& component : port.components) {
        components.push_back(port_component_json(component));
    }
    const bool has_network = !port.probabilities.empty();
    return {{"verdict", port_verdict_name(port.verdict)},
            {"recent_start", recent_start(data.end)},
            {"pace", pace_json(port.pace)},
            {"kernel", port_part_json(port.kernel)},
            {"components", std::move(components)},
            {"periods", periods_json(port.periods)},
            {"network", has_network ? port_network_json(port, data) : Json()},
            {"reason", text_json(has_network ? "" : join_sentences(doubt_sentences(port, data)))}};
}

} // namespace

void add_components_json(Json& root, const Result& result) {
    root["components"] = nullptr;
    root["portability"] = nullptr;
    if (!result.components || !has_failures(result)) {
        return;
    }
    const ComponentAnalysis& analysis = *result.components;
    const History& data = failures_of(result);
    if (analysis.breakdown) {
        root["components"] = breakdown_json(*analysis.breakdown, data, analysis.level);
    }
    if (analysis.portability) {
        root["portability"] = portability_json(*analysis.portability, data);
    }
}

} // namespace rpat
