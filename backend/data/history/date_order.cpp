#include "data/history/date_order.h"

#include "core/text.h"
#include "data/refusal.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

struct OrderName {
    DateOrder order;
    std::string_view setting;
    std::string_view words;
};

constexpr std::array<OrderName, 3> order_names{{
    {DateOrder::DayFirst, "dmy", "day first"},
    {DateOrder::MonthFirst, "mdy", "month first"},
    {DateOrder::YearFirst, "ymd", "year first"},
}};

/// Nearly any date with a two-digit year can be read year first, so that order stays in the
/// running only if it packs the dates more closely than the others do.
std::vector<OrderName> candidate_orders(const OrderCensus& census) {
    const auto& trials = census.trials;
    std::vector<OrderName> names;
    double shortest = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < trials.size(); ++i) {
        const bool same_as_day_first = i == 1 && !census.telling_row;
        if (!trials.at(i).failed_row && !same_as_day_first &&
            (i < 2 || trials.at(i).span() < shortest)) {
            names.push_back(order_names.at(i));
            shortest = std::min(shortest, trials.at(i).span());
        }
    }
    return names;
}

[[noreturn]] void refuse_order(const Loading& loading, const TableColumn& column,
                               const OrderCensus& census, std::size_t example) {
    const std::vector<OrderName> candidates = candidate_orders(census);
    if (candidates.empty()) {
        refuse("data.date_format", "mixed-date-order",
               fmt::format("Column {} mixes orders: {} cannot be day first, and {} cannot be month "
                           "first. A spreadsheet may have rewritten some dates; export again. With "
                           "data.date_format set, the rows that do not fit it are skipped.",
                           in_quotes(column.name()),
                           loading.cell_in_words(column, census.trials[0].failed_row.value_or(0)),
                           loading.cell_in_words(column, census.trials[1].failed_row.value_or(0))));
    }
    std::vector<std::string> choices;
    std::vector<Fix> fixes;
    for (const OrderName& name : candidates) {
        choices.push_back(fmt::format("\"{}\" ({})", name.setting, name.words));
        fixes.push_back(set_key(fmt::format("Read the dates {}", name.words), "data.date_format",
                                std::string(name.setting)));
    }
    refuse("data.date_format", "ambiguous-date",
           fmt::format("The dates in {}, such as {}, can be read in more than one order, and no "
                       "row settles which. Set data.date_format to {}.",
                       in_quotes(column.name()), loading.cell_in_words(column, example),
                       list_in_words(choices, "or")),
           fixes);
}

/// The "m" that follows the hours in "hh:mm" or "%h:%m" is no month.
std::string without_minutes(std::string letters) {
    const std::size_t hours = letters.find_first_of("hi");
    std::size_t at = letters.find_first_not_of("hi:.%", hours);
    for (; at < letters.size() && letters[at] == 'm'; ++at) {
        letters[at] = ' ';
    }
    return letters;
}

} // namespace

void OrderCensus::add(std::size_t row, const WrittenDate& date) {
    std::array<std::optional<double>, 3> readings;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        readings.at(i) = midnight_of(date, order_names.at(i).order);
    }
    if (!readings[0] && !readings[1] && !readings[2]) {
        return;
    }
    first_row = first_row.value_or(row);
    if (!telling_row && readings[0] != readings[1]) {
        telling_row = row;
    }
    all_dotted = all_dotted && date.dotted;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        OrderTrial& trial = trials.at(i);
        if (const auto& reading = readings.at(i)) {
            trial.earliest = std::min(trial.earliest, *reading);
            trial.latest = std::max(trial.latest, *reading);
        } else {
            trial.failed_row = trial.failed_row.value_or(row);
        }
    }
}

std::optional<DateOrder> likely_order(const OrderCensus& census) {
    const std::vector<OrderName> candidates = candidate_orders(census);
    const bool customary =
        candidates.size() == 2 && candidates[1].order == DateOrder::MonthFirst && census.all_dotted;
    return customary || candidates.size() == 1 ? std::optional(candidates[0].order) : std::nullopt;
}

DateOrder decide_order(Loading& loading, const TableColumn& column, const OrderCensus& census) {
    if (!census.first_row) {
        return DateOrder::YearFirst;
    }
    const std::size_t example = census.telling_row.value_or(*census.first_row);
    const std::vector<OrderName> candidates = candidate_orders(census);
    if (!likely_order(census)) {
        refuse_order(loading, column, census, example);
    }
    if (candidates.size() > 1) {
        loading.report(warning_at("data.date_format", "ambiguous-date",
                                  fmt::format("Read {} day first, as is the custom with points. "
                                              "Set data.date_format to \"dmy\" to confirm it.",
                                              loading.cell_in_words(column, example))));
        return DateOrder::DayFirst;
    }
    if (census.telling_row) {
        // A language that is named there stays.
        if (loading.settings().date_format.empty()) {
            loading.settings().date_format = candidates[0].setting;
        }
        loading.assume(fmt::format("Dates such as {} are {}.", in_quotes(column[example]),
                                   candidates[0].words));
    }
    return candidates[0].order;
}

DateOrder order_in_format(const std::string& format) {
    const std::string letters = without_minutes(ascii_lower(format));
    const std::size_t day = letters.find_first_of("de");
    const std::size_t month = letters.find_first_of("mb");
    const std::size_t year = letters.find('y');
    if (format.find("%F") != std::string::npos || letters == "iso") {
        return DateOrder::YearFirst;
    }
    const bool unknown = format.find('%') == std::string::npos &&
                         letters.find_first_not_of("dmyhsatzx/.-:, '") != std::string::npos;
    // No DateOrder has the day in the middle after the year, so only a pattern that leaves no doubt
    // can: one with the whole year, or with the month's name.
    const bool unusable = year < day && day < month && format.find("%Y") == std::string::npos &&
                          letters.find("%b") == std::string::npos;
    if (std::max({day, month, year}) == std::string::npos || unknown || unusable) {
        refuse("data.date_format", "bad-date-format",
               fmt::format("{} does not give the order of day, month and year. Write \"dmy\", "
                           "\"mdy\" or \"ymd\", or a pattern such as \"%d/%m/%Y\".",
                           in_quotes(format)));
    }
    if (year < std::min(day, month)) {
        return DateOrder::YearFirst;
    }
    return day < month ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

} // namespace rpat::data
