#include "core/toml_quote.h"

#include "core/utf8.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {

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
    const auto is_plain = [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
               c == '_' || c == '-';
    };
    const bool bare = !name.empty() && std::all_of(name.begin(), name.end(), is_plain);
    return bare ? std::string(name) : toml_string(name);
}

} // namespace rpat
