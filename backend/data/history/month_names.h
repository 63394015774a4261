// Whether "lis" is November, as in Polish, or October, as in Croatian.
#pragma once

#include "data/loading.h"
#include "data/text/date.h"
#include "data/text/date_word_table.h"

#include <map>

namespace rpat::data {

/// What a column's month names say of its language.
struct MonthCensus {
    /// Those that have every one of the names.
    LanguageSet languages = ~LanguageSet{};
    /// The names that are ambiguous, by the first row that has each.
    std::map<std::size_t, const DateWord*> ambiguous;

    void add(std::size_t row, const WrittenDate& date);
};

bool has_ambiguous_month(const WrittenDate& date);

/// Languages that agree on what each of the column's names means. `date_format` may name one;
/// otherwise the column settles it, or else the table's other dates. Refuses if nothing does.
LanguageSet decide_language(Loading& loading, const TableColumn& column, const MonthCensus& census);

/// With an ambiguous month as `languages` read it.
WrittenDate in_language(WrittenDate date, LanguageSet languages);

} // namespace rpat::data
