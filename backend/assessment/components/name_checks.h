// Checks the component names in the settings against those in the data.
#pragma once

#include "assessment/components/catalogue.h"
#include "core/diagnostic.h"
#include "core/settings.h"

namespace rpat {

Diagnostics check_component_names(const ComponentCatalogue& catalogue,
                                  const ComponentSettings& settings);
Diagnostics check_component_names(const ComponentCatalogue& catalogue,
                                  const PortabilitySettings& settings);

/// The value that a table by component holds for `name`, or null.
template <typename Value>
const Value* setting_for(const std::map<std::string, Value>& table, std::string_view name) {
    for (const auto& [key, value] : table) {
        if (same_component(key, name)) {
            return &value;
        }
    }
    return nullptr;
}

} // namespace rpat
