#include "data/toml_text.h"

#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {

std::string toml_string(std::string_view text) {
    std::string written = "\"";
    while (!text.empty()) {
        const char32_t point = take_code_point(text);
        if (is_control(point)) {
            written += fmt::format("\\u{:04X}", static_cast<unsigned>(point));
            continue;
        }
        if (point == U'"' || point == U'\\') {
            written += '\\';
        }
        append_utf8(written, point);
    }
    return written + '"';
}

std::string toml_key(std::string_view name) {
    const bool bare = !name.empty() && std::all_of(name.begin(), name.end(), [](char c) {
        return is_letter(c) || is_digit(c) || c == '_' || c == '-';
    });
    return bare ? std::string(name) : toml_string(name);
}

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

std::string shape_name(Shape shape) {
    switch (shape) {
    case Shape::Intervals:
        return "intervals";
    case Shape::Times:
        return "times";
    case Shape::Counts:
        return "counts";
    case Shape::Cumulative:
        return "cumulative";
    case Shape::Dates:
        break;
    }
    return "dates";
}

std::string shape_key(Shape shape) {
    return "data." + shape_name(shape);
}

Fix set_string(std::string title, std::string key, std::string_view value) {
    return {.title = std::move(title), .assignments = {{std::move(key), toml_string(value)}}};
}

} // namespace rpat::data
