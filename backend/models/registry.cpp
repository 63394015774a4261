#include "models/model_info.h"

#include "core/text.h"

#include <algorithm>
#include <cmath>

// One line for each model: the function that its file defines. Reports keep this order.
#define RPAT_EACH_MODEL(MODEL)                                                                     \
    MODEL(embedded_oss)                                                                            \
    MODEL(jelinski_moranda)                                                                        \
    MODEL(moranda)                                                                                 \
    MODEL(schick_wolverton)                                                                        \
    MODEL(xie)                                                                                     \
    MODEL(littlewood_verrall)                                                                      \
    MODEL(exponential)                                                                             \
    MODEL(delayed_s_shaped)                                                                        \
    MODEL(gamma_curve)                                                                             \
    MODEL(pareto)                                                                                  \
    MODEL(truncated_normal)                                                                        \
    MODEL(log_normal)                                                                              \
    MODEL(inflection_s_shaped)                                                                     \
    MODEL(log_logistic)                                                                            \
    MODEL(truncated_extreme_max)                                                                   \
    MODEL(log_extreme_max)                                                                         \
    MODEL(truncated_extreme_min)                                                                   \
    MODEL(weibull)                                                                                 \
    MODEL(musa_okumoto)                                                                            \
    MODEL(power_law)                                                                               \
    MODEL(constant)

#define RPAT_DECLARE_MODEL(function) ModelInfo function();
#define RPAT_DESCRIBE_MODEL(function) models::function(),

namespace rpat {
namespace models {
RPAT_EACH_MODEL(RPAT_DECLARE_MODEL)
} // namespace models

namespace {

bool excludes_low_end(const ParameterInfo& parameter) {
    return parameter.domain.low == 0 && parameter.kind != ParameterKind::Weight;
}

} // namespace

const std::vector<const ModelInfo*>& all_models() {
    static const std::vector<ModelInfo> described{RPAT_EACH_MODEL(RPAT_DESCRIBE_MODEL)};
    static const std::vector<const ModelInfo*> pointers = [] {
        std::vector<const ModelInfo*> all;
        all.reserve(described.size());
        for (const ModelInfo& model : described) {
            all.push_back(&model);
        }
        return all;
    }();
    return pointers;
}

const ModelInfo* find_model(std::string_view name) {
    for (const ModelInfo* model : all_models()) {
        const auto& aliases = model->aliases;
        if (model->name == name ||
            std::find(aliases.begin(), aliases.end(), name) != aliases.end()) {
            return model;
        }
    }
    return nullptr;
}

std::optional<std::size_t> find_parameter(const ModelInfo& model, std::string_view name) {
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        if (model.parameters[i].name == name) {
            return i;
        }
    }
    return std::nullopt;
}

bool is_allowed(const ParameterInfo& parameter, double value) {
    const auto [low, high] = parameter.domain;
    return std::isfinite(value) && value <= high &&
           (excludes_low_end(parameter) ? value > low : value >= low);
}

std::string allowed_values(const ParameterInfo& parameter) {
    const auto [low, high] = parameter.domain;
    if (std::isinf(low)) {
        return "a finite number";
    }
    const std::string from =
        (excludes_low_end(parameter) ? "above " : "at least ") + format_number(low);
    return std::isinf(high) ? from : from + " and at most " + format_number(high);
}

} // namespace rpat
