// The words that appear in dates. Each function takes one that is folded.
#pragma once

#include "data/text/date_word_table.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace rpat::data {

/// All that a word can mean: "mar" is both March and Tuesday.
struct DateWord {
    /// For each month, the languages in which the word names it.
    std::array<LanguageSet, 12> months{};
    /// The first of those months, from 1 to 12, or 0.
    int month = 0;
    /// Whether there are several: "lis" is November in Polish and October in Croatian.
    bool ambiguous = false;
    /// Whether it makes a number a month, as in "3月".
    bool month_mark = false;
    LanguageSet weekday;
    /// Set for the likes of AM and PM.
    std::optional<bool> afternoon;
    bool filler = false;
    /// Whether a longer name starts with it, as "a m" does with "a".
    bool continues = false;

    /// The months, from 1 to 12, that it names in any of `languages`.
    [[nodiscard]] std::vector<int> months_in(LanguageSet languages) const;

    /// The languages in which it names a month.
    [[nodiscard]] LanguageSet month_languages() const;
};

/// Null if no language has the word. A space separates the words of a name that has several.
const DateWord* date_word(const std::string& word);

/// The language with that English name, in any letter case. Empty if there is none.
LanguageSet language_named(std::string_view name);

std::vector<std::string> language_names(LanguageSet languages);

/// Seconds ahead of UTC.
std::optional<int> zone_named(std::string_view word);

} // namespace rpat::data
