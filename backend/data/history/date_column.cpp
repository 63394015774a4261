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

ReportDate report_date(const WrittenDate& date, DateOrder order, bool use_clock) {
    const auto midnight = midnight_of(date, order);
    const bool has_clock = use_clock && date.clock;
    const double instant = midnight.value_or(0) + (has_clock ? *date.clock - date.zone : 0);
    // Programs write the start of 1970 for a date that they do not have.
    return {instant, midnight && instant != 0, has_clock, date.names_period};
}

} // namespace

std::vector<ReportDate> read_dates(Loading& loading, const TableColumn& column) {
    const std::string format = loading.settings().date_format;
    const CellDates date_in(loading.table(), column, format);
    std::vector<ReportDate> dates(loading.table().rows.size());
    OrderCensus census;
    std::optional<std::size_t> other_spelling;
    bool use_clock = false;
    std::vector<std::size_t> undecided;
    for (std::size_t row = 0; row < dates.size(); ++row) {
        const auto date = date_in(row);
        if (!date) {
            continue;
        }
        if (date->needs_order) {
            census.add(row, *date);
        } else {
            other_spelling = other_spelling.value_or(row);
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
    if (census.telling_row && other_spelling) {
        warn_of_mixed_spellings(loading, column, *census.telling_row, *other_spelling);
    }
    if (holds_numbers(column) && !holds_dates(column) && format.empty() && dates[0].readable) {
        loading.assume(fmt::format("The numbers in {} are dates: {} is {}.",
                                   in_quotes(column.name()), column[0],
                                   format_date(dates[0].instant)));
    }
    return dates;
}

} // namespace rpat::data
