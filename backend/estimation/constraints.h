// A user's `fixed` and `bounds`, in the terms that a search needs.
#pragma once

#include "estimation/objective.h"

namespace rpat::estimation {

struct Constraints {
    /// What each parameter may be, given its domain, the data and the settings.
    models::Parameters<Bounds> ranges{};
    /// Set for a parameter whose setting is a nonlinear constraint: no bound on a coordinate
    /// expresses it.
    models::Parameters<bool> nonlinear{};
    /// The model's own, narrowed by all other settings.
    std::vector<models::Coordinate> coordinates;

    [[nodiscard]] bool is_fixed(std::size_t parameter) const {
        return ranges[parameter].low == ranges[parameter].high;
    }

    [[nodiscard]] bool has_nonlinear() const;
};

/// The first setting that no fit could honour.
std::optional<Diagnostic> settings_problem(const ModelInfo& model,
                                           const ParameterSettings& settings, double failures);

/// `settings` have no problem.
Constraints constraints_of(const ModelInfo& model, const ParameterSettings& settings,
                           const models::Frame& frame);

/// Whether each parameter with a nonlinear constraint is within its range, or within rounding of
/// it.
bool meets_nonlinear(const ModelInfo& model, const Constraints& constraints,
                     const models::Solution& solution);

} // namespace rpat::estimation
