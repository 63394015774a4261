#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rpat::data {

inline constexpr char32_t replacement_character = 0xFFFD;
inline constexpr std::string_view utf8_bom = "\xEF\xBB\xBF";

inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

inline bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

inline bool is_ascii(char c) {
    return static_cast<unsigned char>(c) < 0x80U;
}

inline bool is_control(char32_t point) {
    return point < 0x20 || (point >= 0x7F && point <= 0x9F) || point == 0x2028 || point == 0x2029;
}

bool is_ascii(std::string_view text);

/// The length of the well-formed UTF-8 sequence that `text` starts with, or 0.
std::size_t utf8_sequence_length(std::string_view text);

/// Removes the first character of `text`. A malformed byte gives the replacement character.
char32_t take_code_point(std::string_view& text);

void append_utf8(std::string& text, char32_t point);

/// Without the white space, visible or not, that spreadsheets and web pages leave around a value.
std::string_view trim_cell(std::string_view text);

/// One spelling for text that reads alike: letter case, full-width forms, accents stored apart
/// from their letters, and kinds and amounts of white space make no difference.
std::string fold(std::string_view text);

/// The non-empty, trimmed pieces between any of `separators`.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

/// Whether `word` is one of "a|b|c".
bool is_one_of(std::string_view word, std::string_view choices);

/// Whether `text` contains any of "a|b|c".
bool mentions(std::string_view text, std::string_view choices);

/// Whether a cell is empty or says that it has no value, as "NA" and "null" do.
bool is_missing(std::string_view cell);

/// The line, counted from 1, that holds the byte at `offset`.
int line_at(std::string_view text, std::size_t offset);

/// The number of line ends in `text`, of any of the three kinds.
int count_line_ends(std::string_view text);

} // namespace rpat::data
