#include "data/history/date_column.h"

#include "core/parallel.h"
#include "data/columns.h"
#include "data/history/date_order.h"
#include "data/history/month_names.h"
#include "data/refusal.h"
#include "data/text/date.h"
#include "data/text/date_words.h"
#include "data/text/number.h"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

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
        auto date = parse_date(cell);
        if (pattern_.empty() || (date && date->needs_order)) {
            return date;
        }
        const auto stated = parse_date(cell, pattern_);
        // The pattern says which number is the year in 24-Mar-01. It knows no zone by its name.
        if (date && stated && midnight_of(*stated, DateOrder::YearFirst)) {
            date->numbers = stated->numbers;
        }
        return date ? date : stated;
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
        fmt::format("Dates are written in two ways, {} and {}. Check that a spreadsheet has not "
                    "swapped day and month in some.",
                    loading.cell_in_words(column, one), loading.cell_in_words(column, other)),
        column, other));
}

/// How often a sequence steps against its main direction.
std::size_t steps_out_of_order(const std::vector<double>& days) {
    std::size_t rises = 0;
    std::size_t falls = 0;
    for (std::size_t i = 1; i < days.size(); ++i) {
        rises += days[i] > days[i - 1] ? 1U : 0U;
        falls += days[i] < days[i - 1] ? 1U : 0U;
    }
    return std::min(rises, falls);
}

/// Such a spreadsheet may also save all the dates in one spelling. The damage then shows only in
/// rows that fall into order once every day and month that can be swapped is swapped back.
void warn_of_swapped_dates(Loading& loading, const TableColumn& column, const CellDates& date_in,
                           DateOrder order) {
    constexpr std::size_t fewest_rows = 10;
    const DateOrder other =
        order == DateOrder::DayFirst ? DateOrder::MonthFirst : DateOrder::DayFirst;
    std::vector<double> as_read;
    std::vector<double> swapped;
    for (std::size_t row = 0; row < std::min(column.stored_rows(), sample_rows); ++row) {
        const WrittenDate date = date_in(row).value_or(WrittenDate{});
        if (const auto day = midnight_of(date, order)) {
            as_read.push_back(*day);
            swapped.push_back(midnight_of(date, other).value_or(*day));
        }
    }
    if (as_read.size() >= fewest_rows && steps_out_of_order(swapped) == 0 &&
        steps_out_of_order(as_read) > 0) {
        loading.report(
            warning_at("data.file", "swapped-dates",
                       fmt::format("A spreadsheet seems to have swapped day and month in some "
                                   "dates in {}. Use the export as the tracker wrote it.",
                                   in_quotes(column.name()))));
    }
}

ReportDate report_date(const WrittenDate& date, DateOrder order, bool midnight_is_no_time) {
    const auto midnight = midnight_of(date, order);
    const bool has_clock = date.clock && (*date.clock != 0 || !midnight_is_no_time);
    const double instant = midnight.value_or(0) + (has_clock ? *date.clock - date.zone : 0);
    // Programs write the start of 1970 for a date that they do not have.
    return {instant, midnight && instant != 0, has_clock, date.names_period,
            static_cast<std::int16_t>(has_clock ? date.zone / 60 : 0)};
}

/// What a first reading of a column finds.
struct DateSurvey {
    OrderCensus census;
    MonthCensus months;
    /// The rows that depend on the order, on the language, or on what midnight means.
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

/// The dates of the next rows from `first`. Parsing them is much of the time that a large file
/// takes.
std::vector<std::optional<WrittenDate>> parse_block(const CellDates& date_in, std::size_t first,
                                                    std::size_t rows) {
    constexpr std::size_t rows_in_task = 4096;
    constexpr std::size_t most_tasks = 8;
    std::vector<std::optional<WrittenDate>> block(
        std::min(rows - first, most_tasks * rows_in_task));
    parallel_for((block.size() + rows_in_task - 1) / rows_in_task, [&](std::size_t task) {
        const std::size_t last = std::min((task + 1) * rows_in_task, block.size());
        for (std::size_t i = task * rows_in_task; i < last; ++i) {
            block[i] = date_in(first + i);
        }
    });
    return block;
}

/// Fills in the dates that need no decision.
DateSurvey survey_dates(const CellDates& date_in, std::vector<ReportDate>& dates) {
    DateSurvey survey;
    std::vector<std::optional<WrittenDate>> block;
    for (std::size_t row = 0, first = 0; row < dates.size(); ++row) {
        if (row == first + block.size()) {
            first = row;
            block = parse_block(date_in, first, dates.size());
        }
        const std::optional<WrittenDate>& date = block[row - first];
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
        survey.months.add(row, *date);
        if (date->needs_order || at_midnight || has_ambiguous_month(*date)) {
            survey.undecided.push_back(row);
        } else {
            dates[row] = report_date(*date, DateOrder::YearFirst, false);
        }
    }
    return survey;
}

/// `date_format`, unless it only names a language.
std::string stated_format(Loading& loading) {
    const std::string& format = loading.settings().date_format;
    return language_named(format).any() ? "" : format;
}

} // namespace

std::vector<ReportDate> read_dates(Loading& loading, const TableColumn& column) {
    const std::string format = stated_format(loading);
    const CellDates date_in(loading.table(), column, format);
    std::vector<ReportDate> dates(loading.table().rows.size());
    const DateSurvey survey = survey_dates(date_in, dates);
    loading.check_cancelled();

    const LanguageSet languages = decide_language(loading, column, survey.months);
    const DateOrder order =
        format.empty() ? decide_order(loading, column, survey.census) : order_in_format(format);
    for (const std::size_t row : survey.undecided) {
        const WrittenDate date = in_language(date_in(row).value_or(WrittenDate{}), languages);
        dates[row] = report_date(date, order, survey.midnight_is_no_time());
    }
    if (survey.census.telling_row && format.empty() && order != DateOrder::YearFirst) {
        warn_of_swapped_dates(loading, column, date_in, order);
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

std::vector<ReportDate> read_later_dates(Loading& loading, const TableColumn& column) {
    const std::string format = stated_format(loading);
    const CellDates date_in(loading.table(), column, format);
    std::vector<ReportDate> dates(loading.table().rows.size());
    const DateSurvey survey = survey_dates(date_in, dates);
    loading.check_cancelled();

    const LanguageSet languages = decide_language(loading, column, survey.months);
    const auto order = format.empty() ? likely_order(survey.census) : order_in_format(format);
    for (const std::size_t row : survey.undecided) {
        const WrittenDate date = in_language(date_in(row).value_or(WrittenDate{}), languages);
        if (order || !date.needs_order) {
            dates[row] = report_date(date, order.value_or(DateOrder::YearFirst), true);
        }
    }
    return dates;
}

DatedReports oldest_first(Loading& loading, const std::vector<ReportDate>& dates,
                          const std::vector<std::size_t>& rows) {
    DatedReports reports;
    reports.reserve(rows.size());
    for (const std::size_t row : rows) {
        reports.push_back({dates[row].instant, static_cast<std::uint32_t>(row),
                           dates[row].has_clock, dates[row].zone_minutes});
    }
    const TableColumn* ids = find_named(loading.table(), loading.settings().id);
    const auto tie_break = [ids](const DatedReport& report) {
        const std::string_view id = ids != nullptr ? (*ids)[report.row] : "";
        return std::tuple(report.has_clock, id.size(), id, report.row);
    };
    std::sort(reports.begin(), reports.end(), [&](const DatedReport& a, const DatedReport& b) {
        return a.instant != b.instant ? a.instant < b.instant : tie_break(a) < tie_break(b);
    });
    return reports;
}

} // namespace rpat::data
