#include "estimation/fit.h"

#include "core/effort.h"
#include "core/limits.h"
#include "estimation/describe.h"
#include "estimation/optimum.h"
#include "estimation/shared_observations.h"
#include "models/solution.h"

#include <algorithm>

namespace rpat {
namespace {

using namespace estimation;
using models::Solution;
using Reason = FitReason::Kind;

Fit blank_fit(const ModelInfo& model, const History& data, const FitOptions& options) {
    Fit fit{.model = &model,
            .method = options.method,
            .remaining_faults = {.name = "remaining_faults"}};
    const bool counted =
        data.counts || (data.times && data.times->size() > limits::nhpp_failure_times);
    fit.view = model.family == Family::Nhpp && counted ? View::Counts : View::Times;
    for (const ParameterInfo& parameter : model.parameters) {
        const auto bounds = options.parameters.bounds.find(parameter.name);
        const bool fixed = options.parameters.fixed.contains(parameter.name) ||
                           (bounds != options.parameters.bounds.end() &&
                            bounds->second.low == bounds->second.high);
        fit.parameters.push_back({.name = parameter.name, .fixed = fixed});
        fit.free_parameters += fixed ? 0 : 1;
    }
    return fit;
}

std::optional<FitReason> why_not_applicable(const Fit& fit, const History& data) {
    const bool hazard = fit.model->family == Family::Hazard;
    const std::size_t failures = failure_count(data);
    const auto needed = static_cast<std::size_t>(std::max(1, fit.free_parameters));
    if (hazard && !data.times) {
        return FitReason{Reason::NeedsTimes};
    }
    if (hazard && failures > limits::hazard_failures) {
        return FitReason{Reason::TooManyFailures};
    }
    if (failures < needed) {
        return FitReason{.kind = Reason::TooFewFailures, .needed = needed, .available = failures};
    }
    if (!(observed_time(data) > 0)) {
        return FitReason{Reason::NoTime};
    }
    if (!hazard && data.counts && data.counts->counts.size() < needed) {
        return FitReason{.kind = Reason::TooFewPeriods,
                         .needed = needed,
                         .available = data.counts->counts.size()};
    }
    return std::nullopt;
}

bool is_cut_off(const Solution& solution, const Constraints& constraints) {
    const Space space(constraints.coordinates);
    return space.is_cut_off(space.position_of(solution.point));
}

/// The mean of (observed - predicted)^2 over `count` values. `error` takes their index.
template <class Error>
double mean_square(std::size_t count, Error error) {
    double sum = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const double difference = error(i);
        sum += difference * difference;
    }
    return sum / static_cast<double>(count);
}

double mean_squared_error(const Fit& fit, const History& data) {
    if (const auto periods = fit.nhpp ? counts_for_nhpp(data) : std::nullopt) {
        double total = 0;
        return mean_square(periods->counts.size(), [&](std::size_t i) {
            total += periods->counts[i];
            return total - fit.nhpp->mean_value(periods->period_ends[i]);
        });
    }
    const std::vector<double>& times = *data.times;
    return mean_square(times.size(), [&](std::size_t i) {
        const auto k = static_cast<double>(i + 1);
        return fit.nhpp ? k - fit.nhpp->mean_value(times[i])
                        : times[i] - (i == 0 ? 0 : times[i - 1]) - fit.hazard->mtbf(k);
    });
}

std::optional<double> if_finite(double value) {
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

void add_scores(Fit& fit, double log_likelihood, const History& data) {
    // The weights of the effort are scaled, which leaves all but one of them free.
    const std::size_t weights =
        data.effort && data.effort->fitted ? data.effort->activities.size() - 1 : 0;
    const double free = fit.free_parameters + static_cast<double>(weights);
    fit.log_likelihood = if_finite(log_likelihood);
    fit.aic = if_finite(2 * free - 2 * log_likelihood);
    fit.bic = if_finite(free * std::log(fit.solution->frame.failures) - 2 * log_likelihood);
}

Fit without_curve(Fit fit, FitStatus status, const FitReason& reason) {
    fit.status = status;
    fit.reasons = {reason};
    return fit;
}

} // namespace

const Estimate* fault_total_estimate(const Fit& fit) {
    const auto index = models::fault_total_index(*fit.model);
    return index && fit.model->family == Family::Hazard ? &fit.parameters[*index] : nullptr;
}

const Estimate* estimate_with_role(const Fit& fit, ParameterRole role) {
    for (std::size_t i = 0; i < fit.parameters.size(); ++i) {
        if (fit.model->parameters[i].role == role) {
            return &fit.parameters[i];
        }
    }
    return nullptr;
}

bool hazard_explodes(const Fit& fit) {
    const models::Frame& frame = fit.solution->frame;
    const double soon = frame.failures + std::max(5.0, frame.failures / 10);
    return fit.hazard && fit.hazard->mtbf(soon) * 30 < frame.unit &&
           fit.hazard->mtbf(soon) * 10 < fit.hazard->mtbf(frame.failures / 2);
}

FitOptions fit_options_for(const ModelSettings& settings, const std::string& model,
                           const Cancellation& cancellation) {
    const auto table = settings.parameters.find(model);
    return {.method = settings.method,
            .parameters = table == settings.parameters.end() ? ParameterSettings{} : table->second,
            .cancellation = cancellation};
}

Fit fit_model(const ModelInfo& model, const History& data, const FitOptions& options) {
    Fit fit = blank_fit(model, data, options);
    if (const auto reason = why_not_applicable(fit, data)) {
        return without_curve(std::move(fit), FitStatus::NotApplicable, *reason);
    }
    const auto failures = static_cast<double>(failure_count(data));
    if (const auto problem = settings_problem(model, options.parameters, failures)) {
        fit.diagnostics.push_back(*problem);
        return without_curve(std::move(fit), FitStatus::Failed, {Reason::InvalidSettings});
    }

    const auto shared = observations_for(model, data, Method::MaximumLikelihood, options);
    const Observations& for_likelihood = *shared;
    const bool by_likelihood = options.method == Method::MaximumLikelihood;
    fit.diagnostics = for_likelihood.diagnostics;

    const Constraints constraints = constraints_of(model, options.parameters, for_likelihood.frame);
    const auto found =
        by_likelihood ? find_optimum(model, for_likelihood, constraints, options)
                      : find_optimum(model, *observations_for(model, data, options.method, options),
                                     constraints, options);
    if (!found || !std::isfinite(found->objective + found->solution.log_scale)) {
        const bool unconstrained =
            options.parameters.fixed.empty() && options.parameters.bounds.empty();
        return without_curve(
            std::move(fit), FitStatus::Failed,
            {unconstrained ? Reason::CollapsedToStep : Reason::SettingsRuleOutData});
    }

    const Solution& solution = found->solution;
    const Objective likelihood(model, for_likelihood, for_likelihood.sample, options.cancellation);
    const double log_likelihood =
        by_likelihood ? found->objective : likelihood.value_at(solution.point, solution.log_scale);
    if (is_cut_off(solution, constraints) ||
        log_likelihood > for_likelihood.saturated_log_likelihood.value_or(HUGE_VAL) - 0.01) {
        return without_curve(std::move(fit), FitStatus::Failed, {Reason::CollapsedToStep});
    }
    describe(fit, solution, constraints);
    add_scores(fit, log_likelihood, data);
    if (options.with_mse) {
        fit.mse = if_finite(mean_squared_error(fit, data));
    }
    add_warnings(fit, options.parameters);
    return fit;
}

} // namespace rpat
