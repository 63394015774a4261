#include "output/escape.h"

#include "core/utf8.h"

namespace rpat {
namespace {

bool reverses_direction(char32_t point) {
    return (point >= 0x202A && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
}

} // namespace

std::string escape_terminal(std::string_view text) {
    std::string escaped;
    escaped.reserve(text.size());
    while (!text.empty()) {
        const char32_t point = take_code_point(text);
        // CI runners obey "##[error]" anywhere in a line.
        if (point == U'[' && escaped.ends_with("##")) {
            escaped += ' ';
        }
        append_utf8(escaped, is_control(point) || reverses_direction(point) ? U' ' : point);
    }
    return escaped;
}

std::string escape_markdown(std::string_view text) {
    constexpr std::string_view special = "\\`*_[]<>|~&#$@";
    const std::string line = escape_terminal(text);
    const std::size_t first = line.find_first_not_of(' ');
    const std::size_t after_digits = line.find_first_not_of(" 0123456789");

    std::string escaped;
    for (std::size_t i = first; i < line.size(); ++i) {
        const char c = line[i];
        const bool before_space = i + 1 == line.size() || line[i + 1] == ' ';
        const bool bullet =
            i == first && (c == '-' || c == '+' || c == '=') && (before_space || line[i + 1] == c);
        const bool numbered =
            i == after_digits && i > first && (c == '.' || c == ')') && before_space;
        if (bullet || numbered || special.find(c) != std::string_view::npos) {
            escaped += '\\';
        }
        escaped += c;
    }
    return escaped;
}

} // namespace rpat
