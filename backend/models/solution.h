// Between a model's published parameters, its Solution and its curve.
#pragma once

#include "models/form.h"
#include "models/make_curve.h"

namespace rpat::models {

/// At a bound a parameter may be 0 or infinite, and is NaN if any value would do.
Parameters<double> parameters_of(const ModelInfo& model, const Solution& solution);

/// The inverse of `parameters_of`. Its scale is not finite if the values make no curve.
Solution solution_of(const ModelInfo& model, const Parameters<double>& values, const Frame& frame);

/// The position of the parameter that is the model's fault total, if it has one.
std::optional<std::size_t> fault_total_index(const ModelInfo& model);

MadeCurve curve_of(const ModelInfo& model, const Solution& solution,
                   std::optional<double> total_faults);

} // namespace rpat::models
