#include "assessment/components/name_checks.h"

#include "assessment/tamura_yamada/bayesian_network.h"
#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <set>

namespace rpat {
namespace {

std::vector<std::string> largest_names(const ComponentCatalogue& catalogue, std::size_t most) {
    std::vector<std::string> names;
    for (const auto& entry : catalogue.entries()) {
        if (names.size() == most) {
            break;
        }
        names.push_back(entry.name);
    }
    return names;
}

/// `correct` gives the fix that puts a name in place of the unknown one.
Diagnostic unknown_component(const ComponentCatalogue& catalogue, std::string key,
                             const std::string& name,
                             const std::function<Fix(const std::string&)>& correct) {
    constexpr std::size_t most_compared = 2000;
    constexpr std::size_t most_listed = 8;
    Diagnostic problem =
        error_at(std::move(key), "unknown-component",
                 fmt::format("None of the reports analysed is in a component \"{}\".", name));

    if (const auto near = nearest(name, largest_names(catalogue, most_compared))) {
        problem.message += fmt::format(" Did you mean \"{}\"?", *near);
        problem.fixes.push_back(correct(*near));
        problem.fixes.back().title = fmt::format("Change to \"{}\"", *near);
        return problem;
    }
    std::vector<std::string> names = largest_names(catalogue, most_listed);
    for (std::string& listed : names) {
        listed = fmt::format("\"{}\"", listed);
    }
    if (catalogue.entries().size() > most_listed) {
        names.push_back(fmt::format("{} more", catalogue.entries().size() - most_listed));
    }
    problem.message += fmt::format(" The data has {}.", list_in_words(names));
    return problem;
}

Diagnostic repeated_component(std::string key, const std::string& name) {
    return error_at(
        std::move(key), "repeated-component",
        fmt::format("\"{}\" is named twice (letter case is ignored). Remove one.", name));
}

template <typename Value>
Fix renamed_in_table(const std::string& key, const std::map<std::string, Value>& table,
                     const std::string& from, const std::string& to) {
    ByComponent<Value> entries;
    for (const auto& [name, value] : table) {
        if (name == from && setting_for(table, to) != nullptr) {
            continue;
        }
        entries.emplace_back(name == from ? to : name, value);
    }
    return {.assignments = {{key, std::move(entries)}}};
}

template <typename Value>
void check_table_names(const ComponentCatalogue& catalogue, const std::string& key,
                       const std::map<std::string, Value>& table, bool allows_other,
                       Diagnostics& problems) {
    std::set<std::string> seen;
    for (const auto& entry : table) {
        const std::string& name = entry.first;
        const std::string place = fmt::format("{}.{}", key, name);
        const bool is_other = allows_other && same_component(name, other_components);
        if (!seen.insert(component_key(name)).second) {
            problems.push_back(repeated_component(place, name));
        } else if (!is_other && catalogue.find(name) == nullptr) {
            problems.push_back(unknown_component(catalogue, place, name, [&](const auto& near) {
                return renamed_in_table(key, table, name, near);
            }));
        }
    }
}

Fix replaced_by(const std::string& name) {
    return {.replacement = name};
}

Diagnostic kernel_as_component(std::string key, const std::string& name) {
    return error_at(
        std::move(key), "kernel-as-component",
        fmt::format("\"{}\" is the kernel, so it cannot also be one of the components around it.",
                    name));
}

void check_listed_names(const ComponentCatalogue& catalogue, const PortabilitySettings& settings,
                        Diagnostics& problems) {
    std::set<const ComponentCatalogue::Entry*> seen;
    for (std::size_t i = 0; i < settings.components.size(); ++i) {
        const std::string key = fmt::format("portability.components[{}]", i);
        const std::string& name = settings.components[i];
        const auto* entry = catalogue.find(name);
        if (entry == nullptr) {
            problems.push_back(unknown_component(catalogue, key, name, replaced_by));
        } else if (same_component(name, settings.kernel)) {
            problems.push_back(kernel_as_component(key, name));
        } else if (!seen.insert(entry).second) {
            problems.push_back(repeated_component(key, name));
        }
    }
}

void check_conditionals_apply(const ComponentCatalogue& catalogue,
                              const PortabilitySettings& settings, Diagnostics& problems) {
    for (const auto& entry : settings.conditional) {
        const std::string& name = entry.first;
        if (catalogue.find(name) == nullptr) {
            continue;
        }
        const std::string key = "portability.conditional." + name;
        const bool listed =
            std::any_of(settings.components.begin(), settings.components.end(),
                        [&](const std::string& other) { return same_component(name, other); });
        if (same_component(name, settings.kernel)) {
            problems.push_back(kernel_as_component(key, name));
        } else if (!listed && !settings.components.empty()) {
            problems.push_back(warning_at(
                key, "unused-conditional",
                fmt::format("\"{}\" is not in `components`, so its probabilities are not used.",
                            name)));
        }
    }
}

} // namespace

Diagnostics check_component_names(const ComponentCatalogue& catalogue,
                                  const ComponentSettings& settings) {
    Diagnostics problems;
    check_table_names(catalogue, "components.weights", settings.sizes, true, problems);
    check_table_names(catalogue, "components.fixed.alpha", settings.fixed_alpha, true, problems);
    return problems;
}

Diagnostics check_component_names(const ComponentCatalogue& catalogue,
                                  const PortabilitySettings& settings) {
    const std::size_t named =
        settings.components.empty() ? settings.conditional.size() : settings.components.size();
    if (named > most_network_components) {
        return {error_at("portability.components", "too-many-components",
                         fmt::format("The network takes at most {} components besides the kernel, "
                                     "and {} are named.",
                                     most_network_components, named))};
    }

    Diagnostics problems;
    if (catalogue.find(settings.kernel) == nullptr) {
        problems.push_back(
            unknown_component(catalogue, "portability.kernel", settings.kernel, replaced_by));
    }
    check_listed_names(catalogue, settings, problems);
    check_table_names(catalogue, "portability.conditional", settings.conditional, false, problems);
    check_conditionals_apply(catalogue, settings, problems);
    return problems;
}

} // namespace rpat
