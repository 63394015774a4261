#include "models/solution.h"

namespace rpat::models {

Parameters<double> parameters_of(const ModelInfo& model, const Solution& solution) {
    const Parameters<SecondOrderJet> unscaled =
        model.form->parameters(solution.point, solution.frame);
    Parameters<double> values{};
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const double scale = model.parameters[i].proportional ? exp(solution.log_scale) : 1;
        values[i] = unscaled[i].value * scale;
    }
    return values;
}

Solution solution_of(const ModelInfo& model, const Parameters<double>& values, const Frame& frame) {
    Solution solution{.frame = frame, .point = model.form->locate(values, frame)};
    const Parameters<double> unscaled = parameters_of(model, solution);
    double wanted = 0;
    double present = 0;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        if (model.parameters[i].proportional) {
            wanted += values[i];
            present += unscaled[i];
        }
    }
    solution.log_scale = log(wanted) - log(present);
    return solution;
}

std::optional<std::size_t> fault_total_index(const ModelInfo& model) {
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        if (model.parameters[i].kind == ParameterKind::FaultTotal) {
            return i;
        }
    }
    return std::nullopt;
}

MadeCurve curve_of(const ModelInfo& model, const Solution& solution,
                   std::optional<double> total_faults) {
    if (const auto* form = dynamic_cast<const NhppForm*>(model.form)) {
        return {.nhpp = form->curve(solution, total_faults)};
    }
    return {.hazard = dynamic_cast<const HazardForm&>(*model.form).curve(solution, total_faults)};
}

} // namespace rpat::models
