// A user's `fixed` and `bounds`, in the terms that a search needs.
#pragma once

#include "estimation/objective.h"

namespace rpat::estimation {

struct Constraints {
    /// What each parameter may be, given its domain, the data and the settings.
    models::Parameters<Bounds> ranges{};
    /// Set for a parameter whose setting cannot be expressed by narrowing a coordinate.
    models::Parameters<bool> indirect{};
    /// The model's own, narrowed by all other settings.
    std::vector<models::Coordinate> coordinates;

    [[nodiscard]] bool is_fixed(std::size_t parameter) const {
        return ranges[parameter].low == ranges[parameter].high;
    }

    [[nodiscard]] bool has_indirect() const;
};

/// The first setting that no fit could honour.
std::optional<Diagnostic> settings_problem(const ModelInfo& model,
                                           const ParameterSettings& settings, double failures);

/// `settings` have no problem.
Constraints constraints_of(const ModelInfo& model, const ParameterSettings& settings,
                           const models::Frame& frame);

/// Whether each parameter with an indirect setting is within its range, or a hair outside.
bool meets_indirect(const ModelInfo& model, const Constraints& constraints,
                    const models::Solution& solution);

} // namespace rpat::estimation
