#include "data/history/date_column.h"

#include "data/columns.h"
#include "data/history/date_order.h"
#include "data/refusal.h"
#include "data/text/date.h"
#include "data/text/number.h"

#include <fmt/core.h>

namespace rpat::data {
namespace {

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

/// A spreadsheet set to the other order converts the dates that it can, wrongly, and leaves the
/// rest.
void warn_of_mixed_spellings(Loading& loading, const TableColumn& column, std::size_t one,
                             std::size_t other) {
    loading.report(loading.at_cell(
        Severity::Warning, "mixed-date-spellings",
        fmt::format("The dates are written in two ways: {} and {}. If a spreadsheet converted some "
                    "of them, it may have swapped their days and months. Check this one against "
                    "the tracker.",
                    loading.cell_in_words(column, one), loading.cell_in_words(column, other)),
        column, other));
}

ReportDate report_date(const WrittenDate& date, DateOrder order, bool midnight_is_no_time) {
    const auto midnight = midnight_of(date, order);
    const bool has_clock = date.clock && (*date.clock != 0 || !midnight_is_no_time);
    const double instant = midnight.value_or(0) + (has_clock ? *date.clock - date.zone : 0);
    // Programs write the start of 1970 for a date that they do not have.
    return {instant, midnight && instant != 0, has_clock, date.names_period};
}

/// What a first reading of a column finds.
struct DateSurvey {
    OrderCensus census;
    /// The rows that depend on the order, or on what midnight means.
    std::vector<std::size_t> undecided;
    /// The first row that does not depend on the order.
    std::optional<std::size_t> plain_row;
    std::size_t midnights = 0;
    std::size_t other_clocks = 0;

    /// Spreadsheets and databases write midnight for a date that has no time.
    [[nodiscard]] bool midnight_is_no_time() const {
        return other_clocks == 0 || (midnights > 3 && midnights * 4 > other_clocks);
    }
};

/// Fills in the dates that need no decision.
DateSurvey survey_dates(const CellDates& date_in, std::vector<ReportDate>& dates) {
    DateSurvey survey;
    for (std::size_t row = 0; row < dates.size(); ++row) {
        const auto date = date_in(row);
        if (!date) {
            continue;
        }
        if (date->needs_order) {
            survey.census.add(row, *date);
        } else {
            survey.plain_row = survey.plain_row.value_or(row);
        }
        const bool at_midnight = date->clock == 0.0;
        survey.midnights += at_midnight ? 1U : 0U;
        survey.other_clocks += date->clock && !at_midnight ? 1U : 0U;
        if (date->needs_order || at_midnight) {
            survey.undecided.push_back(row);
        } else {
            dates[row] = report_date(*date, DateOrder::YearFirst, false);
        }
    }
    return survey;
}

} // namespace

std::vector<ReportDate> read_dates(Loading& loading, const TableColumn& column) {
    const std::string format = loading.settings().date_format;
    const CellDates date_in(loading.table(), column, format);
    std::vector<ReportDate> dates(loading.table().rows.size());
    const DateSurvey survey = survey_dates(date_in, dates);
    loading.check_cancelled();

    const DateOrder order =
        format.empty() ? decide_order(loading, column, survey.census) : order_in_format(format);
    for (const std::size_t row : survey.undecided) {
        dates[row] =
            report_date(date_in(row).value_or(WrittenDate{}), order, survey.midnight_is_no_time());
    }
    if (survey.census.telling_row && survey.plain_row) {
        warn_of_mixed_spellings(loading, column, *survey.census.telling_row, *survey.plain_row);
    }
    if (holds_numbers(column) && !holds_dates(column) && format.empty() && dates[0].readable) {
        loading.assume(fmt::format("The numbers in {} are dates: {} is {}.",
                                   in_quotes(column.name()), column[0],
                                   format_date(dates[0].instant)));
    }
    return dates;
}

} // namespace rpat::data
