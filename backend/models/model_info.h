#pragma once

#include "core/settings.h"

#include <string_view>

namespace rpat {

enum class Family { Hazard, Nhpp };

namespace models {
class ModelForm;
} // namespace models

/// The sort of number a parameter is, which sets the scale it is searched and profiled on.
enum class ParameterKind {
    /// Above 0: the low end of its domain is left out.
    Positive,
    /// A positive length of time.
    Duration,
    /// 0 or more, where 0 drops a term from the model.
    Weight,
    /// A time, which may be negative.
    Location,
    /// The logarithm of a time.
    LogLocation,
    /// Anywhere between two finite ends.
    Bounded,
    /// The faults there were at the start.
    FaultTotal,
};

/// What a parameter stands for, where a measure depends on that.
enum class ParameterRole {
    None,
    /// In a model of a port, the weight of the open-source term, which never runs out of faults.
    UpstreamWeight,
    /// Positive where the open-source project has settled.
    UpstreamTrend,
    /// The weight of each fault in the own components.
    OwnWeight,
};

inline const char* family_name(Family family) {
    return family == Family::Hazard ? "hazard" : "nhpp";
}

struct ParameterInfo {
    std::string name;
    std::string meaning;
    /// The values a user may give it. Either end may be infinite.
    Bounds domain;
    ParameterKind kind = ParameterKind::Positive;
    /// Multiplying all such parameters by a factor multiplies the failure rate by it.
    bool proportional = false;
    ParameterRole role = ParameterRole::None;
};

/// All that users are told of a model.
struct ModelInfo {
    std::string name;
    std::vector<std::string> aliases;
    Family family = Family::Nhpp;
    /// Plain text.
    std::string formula;
    /// A sentence or two on when it suits.
    std::string assumptions;
    std::vector<ParameterInfo> parameters;
    /// Its mathematics, for `estimation`.
    const models::ModelForm* form = nullptr;
};

/// Every model, hazard-rate ones first.
const std::vector<const ModelInfo*>& all_models();

/// By name or alias. Null if there is none.
const ModelInfo* find_model(std::string_view name);

/// The position of a parameter in `model.parameters`.
std::optional<std::size_t> find_parameter(const ModelInfo& model, std::string_view name);

/// Whether the model is defined with the parameter at this value.
bool is_allowed(const ParameterInfo& parameter, double value);

/// The allowed values in words: "above 0", "from -1 to 1".
std::string allowed_values(const ParameterInfo& parameter);

} // namespace rpat
