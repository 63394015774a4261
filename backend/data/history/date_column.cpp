#include "data/history/date_column.h"

#include "core/text.h"
#include "data/columns.h"
#include "data/refusal.h"
#include "data/text/date.h"
#include "data/text/number.h"
#include "data/text/unicode.h"
#include "data/toml_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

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

/// The order in "dmy", "DD/MM/YYYY" or "%d.%m.%Y %H:%M".
DateOrder order_in_format(const std::string& format) {
    const std::string letters = ascii_lower(format);
    const std::size_t day = letters.find_first_of("de");
    const std::size_t month = letters.find_first_of("mb");
    const std::size_t year = letters.find('y');
    if (format.find("%F") != std::string::npos || letters == "iso") {
        return DateOrder::YearFirst;
    }
    if (std::max({day, month, year}) == std::string::npos ||
        (format.find('%') == std::string::npos &&
         letters.find_first_not_of("dmyhsatzx/.-:, '") != std::string::npos)) {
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

/// The column "Time" that goes with a column "Date", if the table has such a pair.
const TableColumn* clock_column(const Table& table, const TableColumn& dates) {
    const TableColumn* clocks = column_for(table, Role::Elapsed);
    const bool paired = clocks != nullptr && clocks->position == dates.position + 1 &&
                        (*clocks)[0].find(':') != std::string_view::npos;
    return paired ? clocks : nullptr;
}

/// Reads the cells of one column.
class CellDates {
public:
    CellDates(const Table& table, const TableColumn& column, const std::string& format)
        : column_(column), clocks_(clock_column(table, column)),
          pattern_(format.find('%') != std::string::npos ? format : ""),
          numeric_(holds_numbers(column)), counts_from_1904_(table.counts_from_1904) {}

    std::optional<WrittenDate> operator()(std::size_t row) const {
        auto date = numeric_ ? from_digits(column_[row]) : from_text(column_[row]);
        if (date && clocks_ != nullptr && date->clock.value_or(0) == 0) {
            if (const auto timed = parse_date(fmt::format("1970-01-01 {}", (*clocks_)[row]))) {
                date->clock = timed->clock;
                date->zone = timed->zone;
            }
        }
        return date;
    }

private:
    /// A number among written dates is not read: more likely it slipped from another column.
    [[nodiscard]] std::optional<WrittenDate> from_text(std::string_view cell) const {
        const auto date = parse_date(cell);
        return date || pattern_.empty() ? date : parse_date(cell, pattern_);
    }

    [[nodiscard]] std::optional<WrittenDate> from_digits(std::string_view cell) const {
        if (const auto date = pattern_.empty() ? std::nullopt : parse_date(cell, pattern_)) {
            return date;
        }
        if (is_date(cell)) {
            return parse_date(cell);
        }
        const double number = parse_number(cell).value_or(parse_number(cell, ',').value_or(0));
        return date_from_number(number, counts_from_1904_);
    }

    const TableColumn& column_;
    const TableColumn* clocks_;
    std::string pattern_;
    bool numeric_;
    bool counts_from_1904_;
};

/// How one order fares on the dates that depend on it.
struct OrderTrial {
    /// The first row that some other order can read and this one cannot.
    std::optional<std::size_t> failed_row;
    double earliest = std::numeric_limits<double>::infinity();
    double latest = -std::numeric_limits<double>::infinity();

    [[nodiscard]] double span() const {
        return latest - earliest;
    }
};

struct OrderCensus {
    std::array<OrderTrial, 3> trials;
    /// The first row that depends on the order, and the first where day and month differ.
    std::optional<std::size_t> first_row;
    std::optional<std::size_t> telling_row;
    bool all_dotted = true;

    void add(std::size_t row, const WrittenDate& date) {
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

    /// Nearly any date with a two-digit year can be read year first, so that order stays in the
    /// running only if it packs the dates more closely than the others do.
    [[nodiscard]] std::vector<OrderName> candidates() const {
        std::vector<OrderName> names;
        double shortest = std::numeric_limits<double>::infinity();
        for (std::size_t i = 0; i < trials.size(); ++i) {
            const bool same_as_day_first = i == 1 && !telling_row;
            if (!trials.at(i).failed_row && !same_as_day_first &&
                (i < 2 || trials.at(i).span() < shortest)) {
                names.push_back(order_names.at(i));
                shortest = std::min(shortest, trials.at(i).span());
            }
        }
        return names;
    }
};

std::string cell_in_words(const Loading& loading, const TableColumn& column, std::size_t row) {
    const std::string lines = loading.lines_of({row});
    return in_quotes(column[row]) + (lines.empty() ? "" : " on " + lines);
}

[[noreturn]] void refuse_order(const Loading& loading, const TableColumn& column,
                               const OrderCensus& census, std::size_t example) {
    const std::vector<OrderName> candidates = census.candidates();
    if (candidates.empty()) {
        refuse(
            "data.date_format", "mixed-date-order",
            fmt::format("Column {} mixes orders: {} cannot be day first, and {} cannot be month "
                        "first. A spreadsheet may have rewritten some dates; export again. With "
                        "data.date_format set, the rows that do not fit it are skipped.",
                        in_quotes(column.name()),
                        cell_in_words(loading, column, census.trials[0].failed_row.value_or(0)),
                        cell_in_words(loading, column, census.trials[1].failed_row.value_or(0))));
    }
    std::vector<std::string> choices;
    std::vector<Fix> fixes;
    for (const OrderName& name : candidates) {
        choices.push_back(fmt::format("\"{}\" ({})", name.setting, name.words));
        fixes.push_back(set_string(fmt::format("Read the dates {}", name.words), "data.date_format",
                                   name.setting));
    }
    refuse("data.date_format", "ambiguous-date",
           fmt::format("The dates in {}, such as {}, can be read in more than one order, and no "
                       "row settles which. Set data.date_format to {}.",
                       in_quotes(column.name()), cell_in_words(loading, column, example),
                       list_in_words(choices, "or")),
           fixes);
}

DateOrder decide_order(Loading& loading, const TableColumn& column, const OrderCensus& census) {
    if (!census.first_row) {
        return DateOrder::YearFirst;
    }
    const std::size_t example = census.telling_row.value_or(*census.first_row);
    const std::vector<OrderName> candidates = census.candidates();
    if (candidates.size() == 2 && candidates[1].order == DateOrder::MonthFirst &&
        census.all_dotted) {
        loading.report(warning_at(
            "data.date_format", "ambiguous-date",
            fmt::format("No row settles the order of dates such as {}. They are read day first, as "
                        "is the custom with points; set data.date_format to \"dmy\" to confirm it.",
                        cell_in_words(loading, column, example))));
        return DateOrder::DayFirst;
    }
    if (candidates.size() != 1) {
        refuse_order(loading, column, census, example);
    }
    if (census.telling_row) {
        loading.settings().date_format = candidates[0].setting;
        loading.assume(fmt::format("Dates such as {} are {}.", in_quotes(column[example]),
                                   candidates[0].words));
    }
    return candidates[0].order;
}

ReportDate report_date(const WrittenDate& date, DateOrder order, bool use_clock) {
    const auto midnight = midnight_of(date, order);
    const bool has_clock = use_clock && date.clock;
    const double instant = midnight.value_or(0) + (has_clock ? *date.clock - date.zone : 0);
    // Programs write the start of 1970 for a date that they do not have.
    return {instant, midnight && instant != 0, has_clock, date.month_only};
}

} // namespace

std::vector<ReportDate> read_dates(Loading& loading, const TableColumn& column) {
    const std::string format = loading.settings().date_format;
    const CellDates date_in(loading.table(), column, format);
    std::vector<ReportDate> dates(loading.table().rows.size());
    OrderCensus census;
    bool use_clock = false;
    std::vector<std::size_t> undecided;
    for (std::size_t row = 0; row < dates.size(); ++row) {
        const auto date = date_in(row);
        if (!date) {
            continue;
        }
        if (date->needs_order) {
            census.add(row, *date);
        }
        use_clock = use_clock || date->clock.value_or(0) != 0;
        if (date->needs_order || !use_clock) {
            undecided.push_back(row);
        } else {
            dates[row] = report_date(*date, DateOrder::YearFirst, true);
        }
    }
    loading.check_cancelled();
    const DateOrder order =
        format.empty() ? decide_order(loading, column, census) : order_in_format(format);
    for (const std::size_t row : undecided) {
        dates[row] = report_date(date_in(row).value_or(WrittenDate{}), order, use_clock);
    }
    if (holds_numbers(column) && !holds_dates(column) && format.empty() && dates[0].readable) {
        loading.assume(fmt::format("The numbers in {} are dates: {} is {}.",
                                   in_quotes(column.name()), column[0],
                                   format_date(dates[0].instant)));
    }
    return dates;
}

} // namespace rpat::data
