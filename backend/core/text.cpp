#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <numeric>

namespace rpat {
namespace {

/// Insertions, deletions, substitutions and swaps of neighbours.
std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> older(to.size() + 1);
    std::vector<std::size_t> previous(to.size() + 1);
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});

    for (std::size_t i = 1; i <= from.size(); ++i) {
        older.swap(previous);
        previous.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            const std::size_t change = from[i - 1] == to[j - 1] ? 0 : 1;
            row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + change});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
                row[j] = std::min(row[j], older[j - 2] + 1);
            }
        }
    }
    return row.back();
}

std::string with_thousands_separated(std::string number) {
    const std::size_t first_digit = number.starts_with('-') ? 1 : 0;
    for (std::size_t at = std::min(number.find('.'), number.size()); at > first_digit + 3;) {
        at -= 3;
        number.insert(at, 1, ',');
    }
    return number;
}

} // namespace

std::string_view trim(std::string_view text) {
    const auto is_space = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
    while (!text.empty() && is_space(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && is_space(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string ascii_lower(std::string_view text) {
    std::string lowered(text);
    for (char& c : lowered) {
        if (c >= 'A' && c <= 'Z') {
            c = static_cast<char>(c - 'A' + 'a');
        }
    }
    return lowered;
}

int utf16_length(std::string_view text) {
    int length = 0;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        const bool continues = (byte & 0xC0U) == 0x80U;
        if (!continues) {
            length += byte >= 0xF0U ? 2 : 1;
        }
    }
    return length;
}

std::optional<std::string> nearest(std::string_view name,
                                   const std::vector<std::string>& candidates) {
    constexpr std::size_t longest_compared = 200;
    const std::string wanted = ascii_lower(name.substr(0, longest_compared));
    const std::size_t tolerated = std::max<std::size_t>(1, (wanted.size() + 1) / 3);

    std::optional<std::string> best;
    std::size_t best_distance = tolerated + 2;
    for (const std::string& candidate : candidates) {
        const std::string offered = ascii_lower(candidate.substr(0, longest_compared));
        std::size_t distance = edit_distance(wanted, offered);
        if (distance > tolerated) {
            // A part of a name, such as "jelinski", ranks after every true misspelling.
            const bool part =
                std::min(wanted.size(), offered.size()) >= 3 &&
                (offered.find(wanted) != std::string::npos || wanted.starts_with(offered));
            distance = tolerated + (part ? 1 : 2);
        }
        if (distance < best_distance) {
            best = candidate;
            best_distance = distance;
        }
    }
    return best;
}

std::string list_in_words(const std::vector<std::string>& items, std::string_view conjunction) {
    std::string words;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (i > 0) {
            words += i + 1 == items.size() ? fmt::format(" {} ", conjunction) : ", ";
        }
        words += items[i];
    }
    return words;
}

std::string format_number(double value, int digits) {
    const double size = std::abs(value);
    if (size == 0) {
        return "0";
    }
    if (!(size >= 1e-4 && size < 1e12)) {
        return fmt::format("{:.{}g}", value, digits);
    }
    const int decimals = std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(size))));
    std::string number = fmt::format("{:.{}f}", value, decimals);
    if (decimals > 0) {
        number.erase(number.find_last_not_of('0') + 1);
        if (number.ends_with('.')) {
            number.pop_back();
        }
    }
    return with_thousands_separated(std::move(number));
}

double to_significant_digits(double value, int digits) {
    return std::strtod(fmt::format("{:.{}e}", value, digits - 1).c_str(), nullptr);
}

double round_up(double value, int digits) {
    const double nearest = to_significant_digits(value, digits);
    if (nearest >= value || !std::isfinite(value)) {
        return nearest;
    }
    const double digit = std::pow(10, std::floor(std::log10(std::abs(value))) + 1 - digits);
    return to_significant_digits(nearest + digit, digits);
}

std::string format_percent(double share) {
    if (share > 0 && share < 0.01) {
        return "<1%";
    }
    if (share > 0.99 && share < 1) {
        return ">99%";
    }
    return fmt::format("{:.0f}%", 100 * share);
}

std::string count_of(double count, std::string_view noun) {
    const std::string number = format_number(count);
    return fmt::format("{} {}{}", number, noun, number == "1" ? "" : "s");
}

std::string format_duration(double time, std::string_view unit) {
    std::string_view name = unit.empty() ? "time units" : unit;
    const std::string number = format_number(time);
    if (number == "1" && name.size() > 3 && name.ends_with('s')) {
        name.remove_suffix(1);
    }
    return fmt::format("{} {}", number, name);
}

} // namespace rpat
