#pragma once

#include "models/curve.h"
#include "models/model_info.h"

#include <memory>

namespace rpat {

/// Holds a curve of the model's family, or else an error.
struct MadeCurve {
    std::shared_ptr<const NhppCurve> nhpp;
    std::shared_ptr<const HazardCurve> hazard;
    /// Names the parameter that is missing, unknown or out of its domain.
    std::string error;
};

/// The model's curve for a value of each of its parameters.
MadeCurve make_curve(const ModelInfo& model, const std::map<std::string, double>& parameters);

} // namespace rpat
