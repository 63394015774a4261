#include "analysis/analyzer.h"

#include "models/model_info.h"
#include "spec/spec.h"

namespace rpat {

const std::vector<ModelName>& model_names() {
    static const std::vector<ModelName> names = [] {
        std::vector<ModelName> all;
        for (const ModelInfo* model : all_models()) {
            ModelName name{model->name, model->aliases, family_name(model->family)};
            for (const ParameterInfo& parameter : model->parameters) {
                name.parameters.push_back({parameter.name, parameter.domain});
            }
            all.push_back(std::move(name));
        }
        return all;
    }();
    return names;
}

} // namespace rpat
