#pragma once

#include "core/utf8.h"

#include <string>
#include <string_view>
#include <vector>

namespace rpat::data {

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

bool is_ascii(std::string_view text);

/// Without the white space, visible or not, that spreadsheets and web pages leave around a value.
std::string_view trim_cell(std::string_view text);

/// One spelling for text that reads alike: letter case, full-width forms, accents stored apart
/// from their letters, and kinds and amounts of white space make no difference. Case is folded
/// as Unicode says, so the result has "ss" for "ß" and "σ" for "ς"; it also has "i" for "ı".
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
