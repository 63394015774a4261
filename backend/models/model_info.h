#pragma once

#include "core/settings.h"

#include <string_view>

namespace rpat {

enum class Family { Hazard, Nhpp };

struct ParameterInfo {
    std::string name;
    std::string meaning;
    /// The values a user may give it. Either end may be infinite.
    Bounds domain;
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
};

/// Every model, hazard-rate ones first.
const std::vector<const ModelInfo*>& all_models();

/// By name or alias. Null if there is none.
const ModelInfo* find_model(std::string_view name);

} // namespace rpat
