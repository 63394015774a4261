#include "estimation/describe.h"

#include "core/text.h"
#include "models/solution.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::estimation {
namespace {

using models::Parameters;
using models::Solution;

constexpr const char* all_found_code = "fault-total-undetermined";
constexpr const char* exploding_code = "hazard-explodes";
constexpr const char* stalled_code = "interval-stalled";

void add_reason(Fit& fit, const FitReason& reason) {
    fit.status = FitStatus::Boundary;
    fit.reasons.push_back(reason);
}

/// The parameters, with rounding taken out of those that sit at an end of their range.
Parameters<double> values_in_range(const ModelInfo& model, const Solution& solution,
                                   const Constraints& constraints) {
    Parameters<double> values = models::parameters_of(model, solution);
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const Link link(model.parameters[i], solution.frame);
        const double rounding = constraints.nonlinear[i] ? 2e-5 : 1e-9;
        const auto [low, high] = constraints.ranges[i];
        values[i] = std::clamp(values[i], low, high);
        for (const double end : {low, high}) {
            if (constraints.is_fixed(i) || std::abs(link.of(values[i]) - link.of(end)) < rounding) {
                values[i] = end;
            }
        }
    }
    return values;
}

void add_estimates(Fit& fit, const Parameters<double>& values, const Constraints& constraints) {
    // Beside an infinite parameter, a 0 is the other half of a limit, not a term left out.
    const bool at_infinity =
        std::any_of(values.begin(), values.end(), [](double v) { return std::isinf(v); });
    for (std::size_t i = 0; i < fit.parameters.size(); ++i) {
        const bool exists = is_allowed(fit.model->parameters[i], values[i]) &&
                            is_reportable(values[i]) && !(at_infinity && values[i] == 0);
        if (exists || constraints.is_fixed(i)) {
            fit.parameters[i].value = values[i];
        }
    }
}

bool has_active_bound(const Solution& solution, const Constraints& constraints) {
    for (std::size_t i = 0; i < constraints.coordinates.size(); ++i) {
        const models::Coordinate& range = constraints.coordinates[i];
        if (range.low < range.high &&
            (solution.point[i] <= range.low || solution.point[i] >= range.high)) {
            return true;
        }
    }
    return false;
}

bool has_found_every_fault(const Fit& fit) {
    return fit.model->family == Family::Hazard && fit.remaining_faults.value == 0.0 &&
           !fit.remaining_faults.fixed;
}

void explain_bounds(Fit& fit, const Constraints& constraints) {
    for (std::size_t i = 0; i < fit.parameters.size(); ++i) {
        const Estimate& estimate = fit.parameters[i];
        const Bounds domain = fit.model->parameters[i].domain;
        const auto [low, high] = constraints.ranges[i];
        const bool held = (estimate.value == low && low > domain.low) ||
                          (estimate.value == high && high < domain.high);
        if (held && !estimate.fixed) {
            add_reason(fit, {.kind = FitReason::Kind::ParameterAtBound, .parameter = i});
        }
    }
}

void explain_missing(Fit& fit) {
    if (std::any_of(fit.parameters.begin(), fit.parameters.end(),
                    [](const Estimate& estimate) { return !estimate.value; })) {
        add_reason(fit, {FitReason::Kind::ParametersUndetermined});
    }
}

std::optional<double> remaining_faults_of(const ModelInfo& model, const Solution& solution,
                                          std::optional<double> total) {
    if (!total) {
        return std::nullopt;
    }
    if (const auto* form = dynamic_cast<const models::NhppForm*>(model.form)) {
        return std::exp(solution.log_scale +
                        form->log_remaining(solution.point, solution.frame).value);
    }
    return *total - solution.frame.failures;
}

/// A `fixed` or `bounds` table with one entry changed. A fix replaces the whole table.
template <class Value>
SettingValue with_entry(std::map<std::string, Value> table, const std::string& name, Value value) {
    table[name] = value;
    return table;
}

Diagnostic all_found_warning(const Fit& fit, const ParameterSettings& settings) {
    const Estimate& total = *fault_total_estimate(fit);
    const double seen = fit.solution->frame.failures;
    std::string range = "That is only the lowest value possible";
    if (fit.has_intervals && total.high && *total.high < seen + 1) {
        range = "It leaves no room for faults that testing is slower to find";
    } else if (fit.has_intervals && !total.high_stalled) {
        range = total.high
                    ? fmt::format("Up to {} faults also fit the data", format_number(*total.high))
                    : "Any larger number also fits the data";
    }
    const std::string key = "model." + fit.model->name;
    Diagnostic warning = warning_at(
        key, all_found_code,
        fmt::format("{} fits best with {} = {}, the failures already seen. {}, so this does not "
                    "show that no faults remain. If you have an estimate of your own, set it "
                    "with `fixed`.",
                    fit.model->name, total.name, format_number(seen), range));
    const double cautious = std::ceil(total.high.value_or(2 * seen));
    warning.fixes.push_back(
        set_key(fmt::format("Fix {} at {}", total.name, format_number(cautious)), key + ".fixed",
                with_entry(settings.fixed, total.name, cautious)));
    return warning;
}

Diagnostic exploding_warning(const Fit& fit, const ParameterSettings& settings) {
    const std::string key = "model." + fit.model->name;
    Diagnostic warning = warning_at(
        key, exploding_code,
        fmt::format("The failure rate of {} explodes just after the data ends. It has fitted the "
                    "last few intervals rather than a trend, so do not rely on its forecasts.",
                    fit.model->name));
    for (const ParameterInfo& parameter : fit.model->parameters) {
        if (parameter.kind == ParameterKind::Bounded && !settings.fixed.contains(parameter.name)) {
            warning.fixes.push_back(set_key(
                fmt::format("Keep {} from going negative", parameter.name), key + ".bounds",
                with_entry(settings.bounds, parameter.name, Bounds{0, parameter.domain.high})));
        }
    }
    return warning;
}

void note_stalled_ends(Fit& fit) {
    std::vector<std::string> names;
    for (const Estimate& parameter : fit.parameters) {
        if (has_stalled_end(parameter)) {
            names.push_back(parameter.name);
        }
    }
    if (has_stalled_end(fit.remaining_faults)) {
        names.emplace_back("the remaining faults");
    }
    if (!names.empty()) {
        fit.diagnostics.push_back(info_at(
            "model." + fit.model->name, stalled_code,
            fmt::format("In {}, the search for the interval of {} stalled, so an end is unknown. "
                        "The estimates stand. Holding a parameter with `fixed` may help.",
                        fit.model->name, list_in_words(names))));
    }
}

} // namespace

bool is_reportable(double value) {
    return value == 0 || (std::abs(value) > 1e-50 && std::abs(value) < 1e50);
}

double largest_credible_total(const ModelInfo& model, const Constraints& constraints,
                              const models::Frame& frame) {
    const auto index = models::fault_total_index(model);
    const double credible = 1000 * frame.failures;
    const double allowed = index ? constraints.ranges[*index].high : HUGE_VAL;
    const double required = index ? constraints.ranges[*index].low : 0;
    return std::isfinite(allowed) ? allowed : std::max(credible, required);
}

void describe(Fit& fit, const Solution& solution, const Constraints& constraints) {
    const ModelInfo& model = *fit.model;
    fit.status = FitStatus::Converged;
    add_estimates(fit, values_in_range(model, solution, constraints), constraints);

    if (has_active_bound(solution, constraints)) {
        const auto [kind, limit] = model.form->boundary_case(solution.point, solution.frame);
        fit.limit = limit;
        if (kind != models::BoundaryKind::None) {
            add_reason(fit, {FitReason::Kind::ModelBoundary, kind});
        }
    }

    std::optional<double> total;
    if (const auto index = models::fault_total_index(model)) {
        Estimate& estimate = fit.parameters[*index];
        if (estimate.value > largest_credible_total(model, constraints, solution.frame)) {
            estimate.value.reset();
        }
        if (!estimate.value && fit.reasons.empty()) {
            add_reason(fit, {FitReason::Kind::NoEndInSight});
        }
        total = estimate.value;
        fit.remaining_faults.fixed = estimate.fixed && model.family == Family::Hazard;
    }
    fit.remaining_faults.value = remaining_faults_of(model, solution, total);

    if (has_found_every_fault(fit)) {
        add_reason(fit, {FitReason::Kind::AllFaultsFound});
    }
    if (fit.reasons.empty()) {
        explain_bounds(fit, constraints);
        explain_missing(fit);
    }

    MadeCurve curve = models::curve_of(model, solution, total);
    fit.nhpp = std::move(curve.nhpp);
    fit.hazard = std::move(curve.hazard);
    fit.solution = std::make_shared<Solution>(solution);
}

void add_warnings(Fit& fit, const ParameterSettings& settings) {
    std::erase_if(fit.diagnostics, [](const Diagnostic& diagnostic) {
        return diagnostic.code == all_found_code || diagnostic.code == exploding_code ||
               diagnostic.code == stalled_code;
    });
    if (has_found_every_fault(fit)) {
        fit.diagnostics.push_back(all_found_warning(fit, settings));
    }
    if (hazard_explodes(fit)) {
        fit.diagnostics.push_back(exploding_warning(fit, settings));
    }
    note_stalled_ends(fit);
}

} // namespace rpat::estimation
