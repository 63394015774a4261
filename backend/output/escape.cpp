#include "output/escape.h"

namespace rpat {
namespace {

/// The length of the UTF-8 sequence that `text` starts with, or 0 if it is not a valid one.
std::size_t valid_sequence_length(std::string_view text) {
    const auto byte = [text](std::size_t i) { return static_cast<unsigned char>(text[i]); };
    const unsigned lead = byte(0);
    if (lead < 0x80) {
        return 1;
    }
    if (lead < 0xC2 || lead > 0xF4) {
        return 0;
    }
    const std::size_t length = lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4);
    if (text.size() < length) {
        return 0;
    }
    for (std::size_t i = 1; i < length; ++i) {
        if ((byte(i) & 0xC0U) != 0x80U) {
            return 0;
        }
    }
    const bool overlong = (lead == 0xE0 && byte(1) < 0xA0) || (lead == 0xF0 && byte(1) < 0x90);
    const bool not_a_character =
        (lead == 0xED && byte(1) > 0x9F) || (lead == 0xF4 && byte(1) > 0x8F);
    return overlong || not_a_character ? 0 : length;
}

/// C0 and C1 controls, line separators, and the marks that reverse the direction of text.
bool is_control_character(std::string_view character) {
    return character < " " || character == "\x7F" ||
           (character >= "\xC2\x80" && character <= "\xC2\x9F") ||
           (character.starts_with("\xE2\x80") && character.substr(2) >= "\xA8" &&
            character.substr(2) <= "\xAE") ||
           (character.starts_with("\xE2\x81") && character.substr(2) >= "\xA6" &&
            character.substr(2) <= "\xA9");
}

} // namespace

std::string escape_terminal(std::string_view text) {
    std::string escaped;
    escaped.reserve(text.size());
    while (!text.empty()) {
        const std::size_t length = valid_sequence_length(text);
        const std::string_view character = text.substr(0, length == 0 ? 1 : length);
        if (length == 0) {
            escaped += "\xEF\xBF\xBD";
        } else if (is_control_character(character)) {
            escaped += ' ';
        } else if (character == "[" && escaped.ends_with("##")) {
            // CI runners obey "##[error]" anywhere in a line.
            escaped += " [";
        } else {
            escaped += character;
        }
        text.remove_prefix(character.size());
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
