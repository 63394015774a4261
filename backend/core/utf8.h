#pragma once

#include <string>
#include <string_view>

namespace rpat {

inline constexpr char32_t replacement_character = 0xFFFD;

/// C0 and C1 controls, and the line and paragraph separators.
inline bool is_control(char32_t point) {
    return point < 0x20 || (point >= 0x7F && point <= 0x9F) || point == 0x2028 || point == 0x2029;
}

/// The length of the well-formed UTF-8 sequence that `text` starts with, or 0.
std::size_t utf8_sequence_length(std::string_view text);

/// Removes the first character of `text`. A malformed byte gives the replacement character.
char32_t take_code_point(std::string_view& text);

void append_utf8(std::string& text, char32_t point);

} // namespace rpat
