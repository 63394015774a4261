#include "models/make_curve.h"

#include "core/text.h"
#include "models/solution.h"

#include <fmt/core.h>

namespace rpat {
namespace {

std::string parameter_problem(const ModelInfo& model, const std::map<std::string, double>& given) {
    std::vector<std::string> names;
    std::vector<std::string> missing;
    for (const ParameterInfo& parameter : model.parameters) {
        names.push_back(parameter.name);
        if (!given.contains(parameter.name)) {
            missing.push_back(parameter.name);
        }
    }
    for (const auto& [name, value] : given) {
        const auto index = find_parameter(model, name);
        if (!index) {
            return fmt::format("{} has no parameter \"{}\". It has {}.", model.name, name,
                               list_in_words(names));
        }
        if (!is_allowed(model.parameters[*index], value)) {
            return fmt::format("In {}, {} must be {}, but it is {}.", model.name, name,
                               allowed_values(model.parameters[*index]), value);
        }
    }
    if (!missing.empty()) {
        return fmt::format("{} needs a value for {}.", model.name, list_in_words(missing));
    }
    return {};
}

/// With no data to go by, the unit of time is one near the bulk of the curve.
models::Frame frame_for_values(const ModelInfo& model, const models::Parameters<double>& values) {
    double unit = 0;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const ParameterKind kind = model.parameters[i].kind;
        if (kind == ParameterKind::LogLocation) {
            return {.unit = std::exp(values[i])};
        }
        if (kind == ParameterKind::Location && values[i] > 0) {
            return {.unit = values[i]};
        }
        if (kind == ParameterKind::Duration) {
            unit = values[i];
        }
    }
    return {.unit = unit > 0 ? unit : 1};
}

} // namespace

MadeCurve make_curve(const ModelInfo& model, const std::map<std::string, double>& parameters) {
    if (std::string problem = parameter_problem(model, parameters); !problem.empty()) {
        return {.error = std::move(problem)};
    }
    models::Parameters<double> values{};
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        values[i] = parameters.at(model.parameters[i].name);
    }
    const auto solution = models::solution_of(model, values, frame_for_values(model, values));
    if (!std::isfinite(solution.log_scale)) {
        return {.error = fmt::format("These values give {} a failure rate that is zero, or too "
                                     "extreme to compute.",
                                     model.name)};
    }
    const auto total = models::fault_total_index(model);
    return models::curve_of(model, solution, total ? std::optional(values[*total]) : std::nullopt);
}

} // namespace rpat
