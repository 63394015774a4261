#include "data/history/month_names.h"

#include "core/text.h"
#include "data/columns.h"
#include "data/refusal.h"
#include "data/text/date_words.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

/// The first of the ambiguous names that `languages` do not give exactly one meaning.
auto first_in_doubt(const MonthCensus& census, LanguageSet languages) {
    return std::find_if(
        census.ambiguous.begin(), census.ambiguous.end(),
        [languages](const auto& entry) { return entry.second->months_in(languages).size() != 1; });
}

/// An export writes all its dates in one language.
LanguageSet languages_of_table(const Table& table) {
    MonthCensus census;
    for (const TableColumn& column : table.columns) {
        const std::size_t rows = holds_dates(column) ? column.stored_rows() : 0;
        for (std::size_t row = 0; row < std::min(rows, sample_rows); ++row) {
            census.add(row, parse_date(column[row]).value_or(WrittenDate{}));
        }
    }
    return census.languages;
}

[[noreturn]] void refuse_language(const Loading& loading, const TableColumn& column,
                                  std::size_t row, const DateWord& name) {
    std::vector<std::string> meanings;
    std::vector<Fix> fixes;
    for (const int month : name.months_in(~LanguageSet{})) {
        const auto languages = language_names(name.months.at(static_cast<std::size_t>(month - 1)));
        meanings.push_back(fmt::format("month {} in {}", month, list_in_words(languages, "and")));
        for (const std::string& language : languages) {
            fixes.push_back(set_key("The dates are in " + language, "data.date_format", language));
        }
    }
    refuse("data.date_format", "ambiguous-month",
           fmt::format("The date {} in {} is in {}, and the other dates do not settle which. Set "
                       "data.date_format to the name of the language.",
                       loading.cell_in_words(column, row), in_quotes(column.name()),
                       list_in_words(meanings, "but")),
           fixes);
}

} // namespace

void MonthCensus::add(std::size_t row, const WrittenDate& date) {
    const DateWord* name = date.month_name;
    if (name == nullptr) {
        return;
    }
    languages &= name->month_languages();
    const auto is_it = [name](const auto& entry) { return entry.second == name; };
    if (name->ambiguous && std::none_of(ambiguous.begin(), ambiguous.end(), is_it)) {
        ambiguous.emplace(row, name);
    }
}

bool has_ambiguous_month(const WrittenDate& date) {
    return date.month_name != nullptr && date.month_name->ambiguous;
}

LanguageSet decide_language(Loading& loading, const TableColumn& column,
                            const MonthCensus& census) {
    const LanguageSet stated = language_named(loading.settings().date_format);
    LanguageSet languages = stated.any() ? stated : census.languages;
    if (stated.none() && first_in_doubt(census, languages) != census.ambiguous.end()) {
        languages &= languages_of_table(loading.table());
    }
    if (const auto doubt = first_in_doubt(census, languages); doubt != census.ambiguous.end()) {
        refuse_language(loading, column, doubt->first, *doubt->second);
    }
    if (stated.none() && !census.ambiguous.empty()) {
        const auto& [row, name] = *census.ambiguous.begin();
        loading.assume(fmt::format("The dates in {} are {}, so {} is in month {}.",
                                   in_quotes(column.name()),
                                   list_in_words(language_names(languages), "or"),
                                   in_quotes(column[row]), name->months_in(languages).front()));
    }
    return languages;
}

WrittenDate in_language(WrittenDate date, LanguageSet languages) {
    if (has_ambiguous_month(date)) {
        date.numbers[1] = date.month_name->months_in(languages).at(0);
    }
    return date;
}

} // namespace rpat::data
