#include "data/toml_text.h"

#include <fmt/core.h>

namespace rpat::data {

std::string toml_values(const std::vector<std::string>& values) {
    std::string written;
    for (const std::string& value : values) {
        written += (written.empty() ? "" : ", ") + toml_string(value);
    }
    return values.size() == 1 ? written : fmt::format("[{}]", written);
}

std::string toml_filters(const std::vector<Filter>& filters) {
    std::string written;
    for (const Filter& filter : filters) {
        written += fmt::format("{}{} = {}", written.empty() ? "" : ", ", toml_key(filter.column),
                               toml_values(filter.values));
    }
    return fmt::format("{{ {} }}", written);
}

std::string shape_name(DataShape shape) {
    switch (shape) {
    case DataShape::Intervals:
        return "intervals";
    case DataShape::Times:
        return "times";
    case DataShape::Counts:
        return "counts";
    case DataShape::Cumulative:
        return "cumulative";
    case DataShape::Dates:
        break;
    }
    return "dates";
}

std::string shape_key(DataShape shape) {
    return "data." + shape_name(shape);
}

Fix set_string(std::string title, std::string key, std::string_view value) {
    return {.title = std::move(title), .assignments = {{std::move(key), toml_string(value)}}};
}

} // namespace rpat::data
