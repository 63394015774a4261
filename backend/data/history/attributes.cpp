#include "data/history/attributes.h"

#include "core/text.h"
#include "data/columns.h"
#include "data/detection/evidence.h"
#include "data/detection/report_kind.h"
#include "data/detection/tracker_columns.h"
#include "data/detection/value_patterns.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <limits>
#include <set>

namespace rpat::data {
namespace {

struct AttributeSetting {
    std::string_view name;
    std::string DataSettings::*column;
    std::optional<Attribute> Attributes::*values;
    Role role;
};

constexpr std::array<AttributeSetting, 5> attribute_settings{{
    {"component", &DataSettings::component, &Attributes::component, Role::Component},
    {"severity", &DataSettings::severity, &Attributes::severity, Role::Severity},
    {"os", &DataSettings::os, &Attributes::os, Role::Os},
    {"reporter", &DataSettings::reporter, &Attributes::reporter, Role::Reporter},
    {"assignee", &DataSettings::assignee, &Attributes::assignee, Role::Assignee},
}};

const TableColumn* attribute_column(Loading& loading, Role role) {
    if (const TableColumn* column = detected_column(loading, role)) {
        return column;
    }
    if (role == Role::Severity) {
        return detected_column(loading, Role::Priority);
    }
    if (role != Role::Component) {
        return nullptr;
    }
    if (loading.tracker().category_is_component) {
        return detected_column(loading, Role::Category);
    }
    const TableColumn* labels = detected_column(loading, Role::Labels);
    return labels != nullptr && any_value(*labels, is_component_label) ? labels : nullptr;
}

/// Azure DevOps starts every area path with the project's name.
void drop_shared_root(std::vector<std::vector<std::string_view>>& names) {
    const auto root_of = [](std::string_view path) { return path.substr(0, path.find('\\')); };
    std::optional<std::string_view> root;
    for (const auto& paths : names) {
        for (const std::string_view path : paths) {
            if (root_of(path) != root.value_or(root_of(path))) {
                return;
            }
            root = root_of(path);
        }
    }
    for (auto& paths : names) {
        for (std::string_view& path : paths) {
            path.remove_prefix(path.find('\\') + 1);
        }
    }
}

/// `name` as a run of two or more `known` names with spaces between, or nothing.
std::vector<std::string_view> known_parts(std::string_view name,
                                          const std::set<std::string_view>& known) {
    std::vector<std::string_view> parts;
    for (std::size_t space = name.find(' '); space != std::string_view::npos;) {
        const bool found = known.contains(name.substr(0, space));
        if (found) {
            parts.push_back(name.substr(0, space));
            name.remove_prefix(space + 1);
        }
        space = name.find(' ', found ? 0 : space + 1);
    }
    parts.push_back(name);
    return parts.size() > 1 && known.contains(name) ? parts : std::vector<std::string_view>{};
}

/// Some exports join a report's components with spaces, which names may hold too. That shows in
/// several cells being made up wholly of other cells.
void split_joined_names(std::vector<std::vector<std::string_view>>& names) {
    constexpr std::size_t telling_cells = 3;
    std::set<std::string_view> known;
    for (const auto& listed : names) {
        if (listed.size() > 1) {
            return;
        }
        known.insert(listed.begin(), listed.end());
    }
    auto parted = names;
    std::size_t joined = 0;
    for (auto& listed : parted) {
        if (auto parts = known_parts(listed.empty() ? "" : listed.front(), known); !parts.empty()) {
            listed = std::move(parts);
            ++joined;
        }
    }
    if (joined >= telling_cells) {
        names = std::move(parted);
    }
}

/// For each level, the components that it names.
std::vector<std::vector<std::string_view>> component_names(const TableColumn& column,
                                                           const Levels& levels) {
    const bool labels = role_of(column.key()) == Role::Labels;
    const bool prefixed = labels && any_value(column, is_component_label);
    std::vector<std::vector<std::string_view>> names;
    for (const std::string_view cell : levels.cells) {
        std::vector<std::string_view> values = values_in(column, cell);
        if (prefixed) {
            std::transform(values.begin(), values.end(), values.begin(), component_in_label);
        }
        std::erase_if(values, [&](std::string_view value) {
            return is_missing(value) ||
                   (labels && !prefixed && kind_named(value) != ReportKind::Unknown);
        });
        names.push_back(std::move(values));
    }
    if (column.key() == "components") {
        split_joined_names(names);
    }
    drop_shared_root(names);
    return names;
}

/// For each level, the one value that it counts as.
std::vector<std::string_view> level_names(Loading& loading, const TableColumn& column,
                                          const Levels& levels, Role role,
                                          const std::vector<std::size_t>& rows) {
    std::vector<std::string_view> names;
    if (role != Role::Component) {
        for (const std::string_view cell : levels.cells) {
            names.push_back(is_missing(cell) ? "" : cell.substr(0, cell.find(value_separator)));
        }
        return names;
    }
    const auto components = component_names(column, levels);
    for (const auto& listed : components) {
        names.push_back(listed.empty() ? "" : listed.front());
    }
    const auto several = std::count_if(rows.begin(), rows.end(), [&](std::size_t row) {
        return components[levels.codes[row]].size() > 1;
    });
    if (several > 0) {
        loading.assume(fmt::format("A report with several components counts for the first ({}).",
                                   count_of(static_cast<double>(several), "report")));
    }
    return names;
}

/// Spellings that differ only as `fold` allows are one level, named by the commonest of them.
Attribute read_attribute(Loading& loading, const TableColumn& column, Role role,
                         const std::vector<std::size_t>& rows) {
    constexpr std::uint32_t unseen = std::numeric_limits<std::uint32_t>::max();
    const Levels levels = levels_of(loading.table(), column);
    const std::vector<std::string_view> names = level_names(loading, column, levels, role, rows);

    Attribute attribute;
    attribute.codes.reserve(rows.size());
    std::vector<std::uint32_t> code_of_level(names.size(), unseen);
    std::unordered_map<std::string, std::uint32_t> code_of_name;
    std::vector<std::size_t> rows_of_spelling;
    for (const std::size_t row : rows) {
        const std::uint32_t level = levels.codes[row];
        if (code_of_level[level] == unseen) {
            const auto next = static_cast<std::uint32_t>(attribute.levels.size());
            const std::uint32_t code =
                code_of_name.try_emplace(fold(names[level]), next).first->second;
            attribute.levels.resize(code_of_name.size());
            rows_of_spelling.resize(code_of_name.size());
            if (levels.rows[level] > rows_of_spelling[code]) {
                attribute.levels[code] = names[level];
                rows_of_spelling[code] = levels.rows[level];
            }
            code_of_level[level] = code;
        }
        attribute.codes.push_back(code_of_level[level]);
    }
    return attribute;
}

} // namespace

void detect_attribute_columns(Loading& loading) {
    DataSettings& settings = loading.settings();
    std::vector<std::string> found;
    const auto take = [&](std::string& setting, std::string_view name, const TableColumn* column) {
        if (column != nullptr) {
            setting = column->name();
            found.push_back(fmt::format("{} in {}", name, in_quotes(setting)));
        }
    };
    if (settings.id.empty()) {
        const TableColumn* ids = detected_column(loading, Role::Id);
        const bool dated = settings.shape == DataShape::Dates;
        take(settings.id, "id", ids != nullptr || dated ? ids : failure_numbers(loading.table()));
    }
    for (const AttributeSetting& attribute : attribute_settings) {
        if ((settings.*attribute.column).empty()) {
            take(settings.*attribute.column, attribute.name,
                 attribute_column(loading, attribute.role));
        }
    }
    for (const TrackerColumn& column : tracker_columns) {
        if (settings.shape == DataShape::Dates && (settings.*column.setting).empty()) {
            take(settings.*column.setting, column.noun, detected_column(loading, column.role));
        }
    }
    if (!found.empty()) {
        loading.assume(fmt::format("Each row has its {}.", list_in_words(found)));
    }
}

Attributes read_attributes(Loading& loading, const std::vector<std::size_t>& rows) {
    Attributes attributes;
    for (const AttributeSetting& attribute : attribute_settings) {
        if (const std::string& name = loading.settings().*attribute.column; !name.empty()) {
            loading.check_cancelled();
            const TableColumn& column =
                named_column(loading.table(), name, fmt::format("data.{}", attribute.name));
            attributes.*attribute.values = read_attribute(loading, column, attribute.role, rows);
        }
    }
    return attributes;
}

Attribute read_severities(Loading& loading, const std::vector<std::size_t>& rows) {
    const TableColumn* column =
        optional_column(loading.table(), loading.settings().severity, "data.severity");
    return column != nullptr ? read_attribute(loading, *column, Role::Severity, rows)
                             : Attribute{{""}, std::vector<std::uint32_t>(rows.size())};
}

} // namespace rpat::data
