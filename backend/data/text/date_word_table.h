// The words that each language writes in its dates.
#pragma once

#include <bitset>
#include <span>
#include <string_view>

namespace rpat::data {

/// Each list is "a|b|c" in lower case, with a space wherever a name has a point: "a m".
struct DateLanguage {
    /// In English.
    std::string_view name;
    /// Twelve lists, with a semicolon between each and the next.
    std::string_view months;
    /// What makes a number a month, as in "3月" and "thg 3".
    std::string_view month_marks;
    std::string_view weekdays;
    std::string_view before_noon;
    std::string_view after_noon;
    /// Words such as "de" in "1 de marzo de 2024".
    std::string_view fillers;
};

/// English comes first.
std::span<const DateLanguage> date_languages();

/// By place in `date_languages`.
using LanguageSet = std::bitset<64>;

} // namespace rpat::data
