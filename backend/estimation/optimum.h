#pragma once

#include "estimation/constraints.h"

namespace rpat::estimation {

struct Optimum {
    models::Solution solution;
    /// The objective there, on the full data.
    double objective = 0;
};

/// The best solution within the constraints. Nothing if the objective has no value anywhere.
std::optional<Optimum> find_optimum(const ModelInfo& model, const Observations& observed,
                                    const Constraints& constraints, const FitOptions& options);

} // namespace rpat::estimation
