#include "data/history/periods.h"

#include "core/text.h"
#include "data/columns.h"
#include "data/history/date_column.h"
#include "data/history/number_column.h"
#include "data/history/time_axis.h"
#include "data/refusal.h"
#include "data/text/date.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat::data {
namespace {

bool ends_earlier(const CountedPeriod& a, const CountedPeriod& b) {
    return a.end < b.end;
}

/// The gaps between the distinct ends of sorted periods.
std::vector<double> gaps_between(const std::vector<CountedPeriod>& periods) {
    std::vector<double> gaps;
    for (std::size_t i = 1; i < periods.size(); ++i) {
        if (periods[i].end > periods[i - 1].end) {
            gaps.push_back(periods[i].end - periods[i - 1].end);
        }
    }
    return gaps;
}

bool are_even(const std::vector<double>& gaps) {
    return std::all_of(gaps.begin(), gaps.end(),
                       [&](double gap) { return std::abs(gap - gaps[0]) < 1e-6 * gap; });
}

/// Rows may come in any order, but week numbers that start again in January must not be sorted.
void sort_periods(Loading& loading, const TableColumn& column, std::vector<CountedPeriod>& periods,
                  bool dated) {
    const auto fall = std::is_sorted_until(periods.begin(), periods.end(), ends_earlier);
    if (fall == periods.end()) {
        return;
    }
    const std::size_t row = fall->row;
    const bool reversed = std::is_sorted(periods.rbegin(), periods.rend(), ends_earlier);
    const bool two_runs = std::is_sorted(fall, periods.end(), ends_earlier);
    std::stable_sort(periods.begin(), periods.end(), ends_earlier);
    const bool calendar_numbers = !dated && !reversed && two_runs &&
                                  mentions(column.key(), "week|month|週") && periods.size() > 3;
    const bool uneven = !dated && !reversed && !are_even(gaps_between(periods));
    if (!column.setting.empty() || calendar_numbers || uneven) {
        throw Refusal(loading.at_cell(
            Severity::Error, "unsorted-periods",
            fmt::format("The periods must rise, but {} is less than the one before. Give each "
                        "period's end since the start: not its length, and not a number that "
                        "starts again each year.",
                        in_quotes(column[row])),
            column, row));
    }
}

/// The shortest gap between dates, unless they are single days of which some are missing.
double period_length(const std::vector<double>& gaps) {
    if (gaps.empty()) {
        return seconds_per_day;
    }
    const double shortest = *std::min_element(gaps.begin(), gaps.end());
    const bool regular = shortest >= 7 * seconds_per_day || (gaps.size() > 1 && are_even(gaps));
    return regular ? shortest : std::min(shortest, seconds_per_day);
}

/// A date is its period's last day, unless the header or the dates show that it is the first.
PeriodList dated_periods(Loading& loading, const TableColumn& column,
                         std::vector<CountedPeriod> periods) {
    const std::vector<ReportDate> dates = read_dates(loading, column);
    for (CountedPeriod& period : periods) {
        if (!dates[period.row].readable) {
            throw Refusal(loading.at_cell(
                Severity::Error, "unreadable-date",
                fmt::format("{} should be the date of this period.", in_quotes(column[period.row])),
                column, period.row));
        }
        period.end = dates[period.row].instant;
    }
    sort_periods(loading, column, periods, true);
    const auto all = [&periods](auto test) {
        return std::all_of(periods.begin(), periods.end(),
                           [&](const CountedPeriod& period) { return test(period.end); });
    };
    const bool month_starts = all([](double day) { return day == month_start(day); });
    const bool month_ends =
        all([](double day) { return day + seconds_per_day == month_start(day, 1); });
    const bool whole_days = all([](double day) { return day == day_start(day); });
    const bool starts = month_starts || dates[periods.front().row].names_period ||
                        mentions(column.key(), "start|begin|commenc|weekof|from");
    const double length = period_length(gaps_between(periods));

    const double first = periods.front().end;
    const double to_end = starts ? length : (whole_days ? seconds_per_day : 0);
    for (CountedPeriod& period : periods) {
        period.end = month_starts ? month_start(period.end, 1) : period.end + to_end;
    }
    const double origin = month_starts || month_ends ? month_start(first) : first + to_end - length;
    if (length > seconds_per_day) {
        loading.assume(fmt::format("Each date in {} is the {} day of its period, and the first "
                                   "period begins on {}.",
                                   in_quotes(column.name()), starts ? "first" : "last",
                                   format_date(origin)));
    }
    return {std::move(periods), origin, true};
}

/// Where periods numbered from 0, or from week 14, begin: one period before the first end.
double origin_of_numbers(Loading& loading, const TableColumn& column,
                         const std::vector<CountedPeriod>& periods, bool detected) {
    const std::vector<double> gaps = gaps_between(periods);
    const double first = periods.front().end;
    if (gaps.empty()) {
        return 0;
    }
    if (first == 0) {
        const bool marks_start = periods.front().count == 0;
        if (!marks_start) {
            loading.assume("The periods are numbered from 0, and time 0 is when that one begins.");
        }
        return marks_start ? 0 : -gaps[0];
    }
    const auto [shortest, longest] = std::minmax_element(gaps.begin(), gaps.end());
    const double believable = gaps.size() > 1 && are_even(gaps) ? 1.5 * *longest : 20 * *longest;
    if (first < believable || loading.settings().start) {
        return 0;
    }
    const double start = first - *shortest;
    if (detected) {
        loading.settings().start = Moment{Moment::Kind::Number, start};
        loading.assume(fmt::format("The first period is as long as the others, so it begins at {}.",
                                   format_number(start, 6)));
        return 0;
    }
    Diagnostic warning = warning_at(
        "data.period_ends", "long-first-period",
        fmt::format("The first period runs from 0 to {}, though the others in {} are {} long.",
                    first, in_quotes(column.name()), format_number(gaps[0], 6)));
    warning.fixes.push_back(
        set_key("Set start", "data.start", start, "If it is no longer than they are,"));
    loading.report(std::move(warning));
    return 0;
}

bool holds_serial_dates(const TableColumn& column) {
    const auto role = role_of(column.key());
    const bool calendar_header = role == Role::Date || role == Role::Created ||
                                 mentions(column.key(), "day|week|month|ending|starting");
    return calendar_header && could_hold_dates(column);
}

/// Periods such as 202403, written out as the months or weeks that they stand for.
std::optional<TableColumn> spelt_out(const TableColumn& column,
                                     const std::vector<CountedPeriod>& counted) {
    const bool weeks = mentions(column.key(), "week|週");
    if (!weeks && !mentions(column.key(), "month|period|date|月")) {
        return std::nullopt;
    }
    TableColumn dates(column.name());
    dates.position = column.position;

    for (const CountedPeriod& period : counted) {
        const std::string_view cell = column[period.row];
        if (cell.size() != 6 || !is_one_of(cell.substr(0, 2), "19|20")) {
            return std::nullopt;
        }
        dates.add(period.row,
                  fmt::format("{}-{}{}", cell.substr(0, 4), weeks ? "W" : "", cell.substr(4)));
        if (!is_date(dates[period.row])) {
            return std::nullopt;
        }
    }
    return dates;
}

} // namespace

PeriodList read_periods(Loading& loading, const TableColumn& column,
                        std::vector<CountedPeriod> counted, bool detected) {
    if (const auto dates = column.setting.empty() ? spelt_out(column, counted) : std::nullopt) {
        return dated_periods(loading, *dates, std::move(counted));
    }
    if (holds_dates(column) || holds_serial_dates(column)) {
        return dated_periods(loading, column, std::move(counted));
    }
    std::vector<std::size_t> rows;
    rows.reserve(counted.size());
    for (const CountedPeriod& period : counted) {
        rows.push_back(period.row);
    }
    const NumberColumn ends = read_numbers(loading, column, rows, NumberKind::PeriodEnd);
    const double factor = unit_factor(loading, column);
    // Only rows at the end can have been skipped.
    counted.resize(ends.values.size());
    for (std::size_t i = 0; i < counted.size(); ++i) {
        counted[i].end = ends.values[i] * factor;
    }
    sort_periods(loading, column, counted, false);
    const double origin = origin_of_numbers(loading, column, counted, detected);
    for (CountedPeriod& period : counted) {
        period.end -= origin;
    }
    return {std::move(counted)};
}

} // namespace rpat::data
