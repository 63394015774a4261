#include "data/text/number.h"

#include "data/text/unicode.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>
#include <string>

namespace rpat::data {
namespace {

std::optional<double> parse_ungrouped(std::string_view text, char decimal) {
    double value = 0;
    const char* const last = text.data() + text.size();
    const fast_float::parse_options options{fast_float::chars_format::general, decimal};
    const auto [end, error] = fast_float::from_chars_advanced(text.data(), last, value, options);
    if (error != std::errc{} || end != last || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

/// One to three digits, then groups of exactly three, each after the same separator.
std::optional<double> parse_grouped(std::string_view text, char decimal) {
    const std::size_t first_digit = text.starts_with('-') ? 1 : 0;
    std::size_t at = text.find_first_not_of("0123456789", first_digit);
    if (at == std::string_view::npos || at == first_digit || at > first_digit + 3 ||
        text[first_digit] == '0') {
        return std::nullopt;
    }
    const char separator = text[at];
    if (separator == decimal || std::string_view(".,' ").find(separator) == std::string::npos) {
        return std::nullopt;
    }
    std::string plain(text.substr(0, at));
    for (; at < text.size() && text[at] == separator; at += 4) {
        const std::string_view group = text.substr(at + 1, 3);
        if (group.size() < 3 || !std::all_of(group.begin(), group.end(), is_digit)) {
            return std::nullopt;
        }
        plain += group;
    }
    if (at < text.size() && text[at] != decimal) {
        return std::nullopt;
    }
    return parse_ungrouped(plain.append(text.substr(at)), decimal);
}

} // namespace

std::optional<double> parse_number(std::string_view text, char decimal) {
    constexpr std::size_t longest_number = 400;
    if (text.empty() || text.size() > longest_number) {
        return std::nullopt;
    }
    std::string folded;
    if (!is_ascii(text)) {
        folded = fold(text);
        text = folded;
    }
    if (text.starts_with('+')) {
        text.remove_prefix(1);
    }
    const auto value = parse_ungrouped(text, decimal);
    return value ? value : parse_grouped(text, decimal);
}

std::optional<double> parse_duration(std::string_view text) {
    const std::vector<std::string_view> parts = split(text, ":");
    if (parts.size() != 3) {
        return std::nullopt;
    }
    const double hours = parse_number(parts[0]).value_or(-1);
    const double minutes = parse_number(parts[1]).value_or(-1);
    const double seconds = parse_number(parts[2]).value_or(-1);
    const bool negative = text.starts_with('-') || std::min({hours, minutes, seconds}) < 0;
    if (negative || std::max(minutes, seconds) >= 60) {
        return std::nullopt;
    }
    return hours + minutes / 60 + seconds / 3600;
}

bool is_number(std::string_view text) {
    return parse_number(text, '.') || parse_number(text, ',');
}

} // namespace rpat::data
