#include "data/formats/json_rows.h"

#include "data/detection/vocabulary.h"
#include "data/text/encoding.h"
#include "data/text/unicode.h"

#include <algorithm>

namespace rpat::data {
namespace {

/// YouTrack, Redmine and Mantis list their custom fields as pairs of a name and a value. Gives the
/// rest of a path that leads into such a pair.
std::optional<std::string_view> in_custom_field(std::string_view path) {
    for (const std::string_view list : {"customFields[]", "custom_fields[]"}) {
        if (path.starts_with(list)) {
            return path.substr(list.size());
        }
    }
    return std::nullopt;
}

} // namespace

void JsonRows::start(RowPlace place) {
    place_ = place;
}

void JsonRows::add(const std::string& path, std::string_view value) {
    constexpr std::size_t longest_name = 100;
    // Only the elements of an array share a path.
    const bool listed = path.find("[]") != std::string::npos;
    if (const auto inner = listed ? in_custom_field(path) : std::nullopt) {
        if (is_one_of(*inner, ".name|.field.name")) {
            custom_name_ = value.substr(0, longest_name);
        } else if (is_one_of(*inner, ".value|.value[]|.value.name|.value[].name")) {
            custom_values_.emplace_back(value);
        }
    }
    gather(path, value, listed);
}

void JsonRows::gather(const std::string& path, std::string_view value, bool listed) {
    const auto column = columns_.find(path);
    if (value.empty() || (column != columns_.end() && !builder_.keeps(column->second))) {
        return;
    }
    if (listed) {
        const auto [entry, added] = gathered_.try_emplace(path, fields_.size());
        if (!added) {
            fields_[entry->second].value.append(1, value_separator).append(value);
            return;
        }
    }
    if (fields_.size() == most_columns) {
        refuse_column_count(place_.line);
    }
    fields_.push_back({path, std::string(value)});
}

void JsonRows::finish_report() {
    builder_.start_row(place_);
    for (const Field& field : fields_) {
        const auto [entry, added] = columns_.try_emplace(field.path);
        if (added) {
            // A long name was cut short, perhaps within a character.
            entry->second = builder_.column(well_formed(field.path), 0, place_.line);
        }
        builder_.add(entry->second, field.value);
    }
    clear_fields();
}

void JsonRows::finish_object(std::string_view path) {
    if (custom_name_.empty() && custom_values_.empty()) {
        return;
    }
    if (const auto inner = in_custom_field(path); inner && inner->empty()) {
        for (const std::string& value : custom_values_) {
            gather("Custom field (" + custom_name_ + ")", value, true);
        }
        custom_name_.clear();
        custom_values_.clear();
    }
}

void JsonRows::start_page(std::string_view list_path) {
    page_.emplace(list_path, table().rows.size());
    read_page_fields();
}

void JsonRows::finish_page() {
    read_page_fields();
    table().paging.merge(page_.value().paging(table().rows.size()));
}

bool JsonRows::discard_if_error() {
    const auto is_error = [](const Field& field) { return is_error_field(field.path); };
    if (table().rows.empty() || is_dated() ||
        std::none_of(fields_.begin(), fields_.end(), is_error) ||
        std::any_of(fields_.begin(), fields_.end(),
                    [this](const Field& field) { return columns_.contains(field.path); })) {
        return false;
    }
    table().paging.has_error = true;
    clear_fields();
    return true;
}

void JsonRows::read_page_fields() {
    for (const Field& field : fields_) {
        page_.value().read(field.path, field.value);
    }
    clear_fields();
}

void JsonRows::clear_fields() {
    fields_.clear();
    gathered_.clear();
}

bool JsonRows::is_dated() const {
    return std::any_of(fields_.begin(), fields_.end(), [](const Field& field) {
        return role_of(field_key(field.path)) == Role::Created;
    });
}

} // namespace rpat::data
