#include "core/utf8.h"

#include <algorithm>

namespace rpat {

std::size_t utf8_sequence_length(std::string_view text) {
    const auto byte = [text](std::size_t i) { return static_cast<unsigned char>(text[i]); };
    const unsigned lead = byte(0);
    if (lead < 0x80) {
        return 1;
    }
    const std::size_t length = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
    if (lead < 0xC2 || lead > 0xF4 || text.size() < length) {
        return 0;
    }
    for (std::size_t i = 1; i < length; ++i) {
        if ((byte(i) & 0xC0U) != 0x80U) {
            return 0;
        }
    }
    const bool overlong = (lead == 0xE0 && byte(1) < 0xA0) || (lead == 0xF0 && byte(1) < 0x90);
    const bool no_character = (lead == 0xED && byte(1) > 0x9F) || (lead == 0xF4 && byte(1) > 0x8F);
    return overlong || no_character ? 0 : length;
}

char32_t take_code_point(std::string_view& text) {
    const std::size_t length = utf8_sequence_length(text);
    char32_t point = static_cast<unsigned char>(text.front());
    if (length > 1) {
        point &= 0x7FU >> length;
        for (const char c : text.substr(1, length - 1)) {
            point = (point << 6U) | (static_cast<unsigned char>(c) & 0x3FU);
        }
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
    return length == 0 ? replacement_character : point;
}

void append_utf8(std::string& text, char32_t point) {
    if (point < 0x80) {
        text += static_cast<char>(point);
        return;
    }
    unsigned following = 1U + (point >= 0x800 ? 1U : 0U) + (point >= 0x10000 ? 1U : 0U);
    text += static_cast<char>((0xFF80U >> following) | (point >> (6 * following)));
    while (following-- > 0) {
        text += static_cast<char>(0x80U | ((point >> (6 * following)) & 0x3FU));
    }
}

} // namespace rpat
