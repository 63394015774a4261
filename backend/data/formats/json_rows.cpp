#include "data/formats/json_rows.h"

#include "data/detection/vocabulary.h"
#include "data/text/encoding.h"
#include "data/text/number.h"
#include "data/text/unicode.h"

#include <algorithm>

namespace rpat::data {

void JsonRows::start(RowPlace place) {
    place_ = place;
}

void JsonRows::add(const std::string& path, std::string_view value) {
    const auto column = columns_.find(path);
    if (value.empty() || (column != columns_.end() && !builder_.keeps(column->second))) {
        return;
    }
    // Only the elements of an array share a path.
    if (path.find("[]") != std::string::npos) {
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
    fields_.clear();
    gathered_.clear();
}

void JsonRows::discard_page_fields() {
    for (const Field& field : fields_) {
        const std::string_view name =
            std::string_view(field.path).substr(field.path.rfind('.') + 1);
        if (is_one_of(field.path, "total|total_count|total_matches") ||
            is_one_of(name, "totalCount|issueCount")) {
            declared_total_ = std::max(declared_total_, parse_number(field.value).value_or(0));
        }
    }
    fields_.clear();
    gathered_.clear();
}

bool JsonRows::is_dated() const {
    return std::any_of(fields_.begin(), fields_.end(), [](const Field& field) {
        return role_of(field_key(field.path)) == Role::Created;
    });
}

} // namespace rpat::data
