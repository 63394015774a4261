#include "server/surrogates.h"

#include "core/utf8.h"
#include "spec/source_text.h"

#include <nlohmann/json.hpp>

#include <charconv>

namespace rpat::server {
namespace {

constexpr char32_t first_high_half = 0xD800;
constexpr char32_t first_low_half = 0xDC00;
constexpr char32_t last_low_half = 0xDFFF;
constexpr char32_t first_paired = 0x10000;
constexpr unsigned bits_in_half = 10;

constexpr char half_lead = '\xED';
constexpr std::size_t half_bytes = 3;
constexpr std::size_t pair_bytes = 4;
constexpr std::size_t escape_digits = 4;

bool is_surrogate(char32_t unit) {
    return unit >= first_high_half && unit <= last_low_half;
}

/// The surrogate that starts at `at`, or 0.
char32_t surrogate_at(std::string_view text, std::size_t at) {
    if (at + half_bytes > text.size() || text[at] != half_lead) {
        return 0;
    }
    const auto bits = [&](std::size_t i) {
        return static_cast<unsigned char>(text[at + i]) & 0x3FU;
    };
    const char32_t unit = 0xD000U | (bits(1) << 6U) | bits(2);
    return is_surrogate(unit) ? unit : 0;
}

std::string with_pairs_joined(std::string text) {
    std::string joined;
    std::size_t copied = 0;
    for (std::size_t at = text.find(half_lead); at != std::string::npos;
         at = text.find(half_lead, at + 1)) {
        const char32_t high = surrogate_at(text, at);
        const char32_t low = surrogate_at(text, at + half_bytes);
        if (high != 0 && high < first_low_half && low >= first_low_half) {
            joined.append(text, copied, at - copied);
            append_utf8(joined, first_paired + ((high - first_high_half) << bits_in_half) +
                                    (low - first_low_half));
            copied = at + 2 * half_bytes;
        }
    }
    text.replace(0, copied, joined);
    return text;
}

/// The code unit of the four hexadecimal digits that `text` starts with.
std::optional<char32_t> escaped_unit(std::string_view text) {
    std::uint16_t unit = 0;
    const char* end = text.data() + std::min(text.size(), escape_digits);
    const bool whole = std::from_chars(text.data(), end, unit, 16).ptr == end;
    return whole && text.size() >= escape_digits ? std::optional<char32_t>(unit) : std::nullopt;
}

/// Carries each surrogate through the parser as a NUL and its four digits. JSON can only write a
/// NUL as an escape, so those are carried alike, and every NUL that comes out is such a mark.
std::string with_surrogates_marked(std::string_view json) {
    std::string marked;
    for (std::size_t at = 0; at < json.size();) {
        const std::string_view token = json.substr(at, json[at] == '\\' ? 2 : 1);
        at += token.size();
        marked += token;
        const auto unit = token == "\\u" ? escaped_unit(json.substr(at)) : std::nullopt;
        if (unit && (*unit == 0 || is_surrogate(*unit))) {
            marked += "0000";
        }
    }
    return marked;
}

void restore_marked_surrogates(Json& value) {
    if (value.is_structured()) {
        for (Json& member : value) {
            restore_marked_surrogates(member);
        }
    } else if (value.is_string()) {
        const std::string_view marked = value.get_ref<const std::string&>();
        std::string text;
        for (std::size_t at = 0; at < marked.size(); ++at) {
            if (marked[at] == '\0') {
                append_utf8(text, escaped_unit(marked.substr(at + 1)).value());
                at += escape_digits;
            } else {
                text += marked[at];
            }
        }
        value = with_pairs_joined(std::move(text));
    }
}

/// Where a position lies in the text. A pair that it splits is given as its halves.
struct TextCut {
    std::size_t end_of_before = 0;
    std::size_t start_of_after = 0;
    std::string high_half;
    std::string low_half;
};

TextCut cut_text_at(const SourceText& source, Position position) {
    const std::size_t offset = source.offset(position);
    TextCut cut{offset, offset};
    // Only a position inside a pair is moved forwards.
    if (source.position(offset) > position) {
        cut.end_of_before -= pair_bytes;
        std::string_view pair = source.text().substr(cut.end_of_before);
        const char32_t bits = take_code_point(pair) - first_paired;
        append_utf8(cut.high_half, first_high_half + (bits >> bits_in_half));
        append_utf8(cut.low_half, first_low_half + (bits & ((1U << bits_in_half) - 1)));
    }
    return cut;
}

} // namespace

Json parse_with_surrogates(std::string_view text) {
    Json value = Json::parse(text, nullptr, false);
    if (value.is_discarded()) {
        value = Json::parse(with_surrogates_marked(text), nullptr, false);
        restore_marked_surrogates(value);
    }
    return value;
}

std::string replace_code_units(std::string_view text, const Range& range,
                               std::string_view inserted) {
    const SourceText source(text);
    const TextCut start = cut_text_at(source, range.start);
    const TextCut end = cut_text_at(source, range.end);

    std::string edited(text.substr(0, start.end_of_before));
    edited.append(start.high_half).append(inserted).append(end.low_half);
    edited.append(text.substr(end.start_of_after));
    return with_pairs_joined(std::move(edited));
}

std::string without_lone_surrogates(std::string text) {
    std::string replacement;
    append_utf8(replacement, replacement_character);
    for (std::size_t at = text.find(half_lead); at != std::string::npos;
         at = text.find(half_lead, at + 1)) {
        if (surrogate_at(text, at) != 0) {
            text.replace(at, half_bytes, replacement);
        }
    }
    return text;
}

} // namespace rpat::server
