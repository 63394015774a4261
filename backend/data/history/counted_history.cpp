#include "core/text.h"
#include "data/columns.h"
#include "data/detection/period_column.h"
#include "data/detection/value_patterns.h"
#include "data/history/effort_columns.h"
#include "data/history/histories.h"
#include "data/history/number_column.h"
#include "data/history/periods.h"
#include "data/history/time_axis.h"
#include "data/refusal.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace rpat::data {
namespace {

void warn_of_unused_periods(Loading& loading, const TableColumn& counts) {
    const TableColumn* periods = period_column(loading, counts);
    if (periods == nullptr) {
        return;
    }
    const std::vector<double> ends = sample_numbers(*periods);
    std::vector<double> defaults(ends.size());
    std::iota(defaults.begin(), defaults.end(), 1.0);
    if (ends != defaults || holds_dates(*periods)) {
        Diagnostic warning = warning_at(
            "data.file", "unused-periods",
            fmt::format("The rows are taken as periods 1, 2, 3, ..., though {} says otherwise.",
                        in_quotes(periods->name())));
        warning.fixes.push_back(set_key("Use " + in_quotes(periods->name()), "data.period_ends",
                                        periods->name(), "To use it,"));
        loading.report(std::move(warning));
    }
}

void take_differences(const Loading& loading, const TableColumn& column,
                      std::vector<CountedPeriod>& periods) {
    double previous = 0;
    for (CountedPeriod& period : periods) {
        if (period.count < previous) {
            throw Refusal(loading.at_cell(
                Severity::Error, "falling-total",
                fmt::format("A running total cannot fall, but {} follows {}. If these are the "
                            "failures in each period, use `counts` in place of `cumulative`.",
                            period.count, previous),
                column, period.row));
        }
        period.count -= std::exchange(previous, period.count);
    }
}

void warn_of_totals(Loading& loading, const TableColumn& column,
                    const std::vector<CountedPeriod>& periods) {
    std::vector<double> counts;
    counts.reserve(periods.size());
    for (const CountedPeriod& period : periods) {
        counts.push_back(period.count);
    }
    const double others = std::accumulate(counts.begin(), counts.end() - 1, 0.0);
    const bool rising = counts.size() >= 4 && others > 0 && counts.back() > counts.front() + 2 &&
                        never_falls(counts);
    if (rising) {
        loading.report(warning_at(
            "data.counts", "running-total",
            fmt::format("The counts never fall, so they look like a running total. If they are, "
                        "use `cumulative` in place of `counts`: there are then {}, not {}.",
                        count_of(counts.back(), "failure"),
                        format_number(others + counts.back()))));
    } else if (counts.size() >= 5 && others >= 10 && counts.back() == others) {
        loading.report(loading.at_cell(Severity::Warning, "total-row",
                                       "The last count equals the sum of all the others. If it is "
                                       "their total, remove it.",
                                       column, periods.back().row));
    }
}

/// Several rows for one period are added up, as when each severity or component has its own.
void warn_of_repeated_periods(Loading& loading, const TableColumn& column,
                              const std::vector<CountedPeriod>& periods) {
    const auto first =
        std::adjacent_find(periods.begin(), periods.end(),
                           [](const auto& a, const auto& b) { return a.end == b.end; });
    if (first == periods.end()) {
        return;
    }
    const Table& table = loading.table();
    const bool summable = loading.settings().shape == DataShape::Counts && column.setting.empty();
    if (summable && (column_for(table, Role::Severity) != nullptr ||
                     column_for(table, Role::Component) != nullptr)) {
        loading.assume("The rows of one period are added up.");
        return;
    }
    const std::size_t row = (first + 1)->row;
    loading.report(loading.at_cell(
        summable ? Severity::Warning : Severity::Error, "repeated-period",
        fmt::format("The period {} appears more than once. {}", in_quotes(column[row]),
                    summable ? "Its counts are added up; if the row is a copy, remove it."
                             : "Each period must end after the one before."),
        column, row));
}

std::string moment_in_words(double moment, bool dated) {
    return dated ? format_date(moment) : format_number(moment, 6);
}

/// Drops the periods up to `start`. Counts cannot be split, so it may not lie inside a later one.
double apply_start(Loading& loading, PeriodList& list, double start) {
    auto& periods = list.periods;
    const auto first = std::find_if(periods.begin(), periods.end(), [&](const auto& period) {
        return period.end > start && !nearly_equal(period.end, start);
    });
    if (first != periods.begin() && first != periods.end() &&
        !nearly_equal((first - 1)->end, start)) {
        refuse("data.start", "start-inside-period",
               fmt::format("`start` falls inside a period, whose failures cannot be split. Use {} "
                           "or {}, where periods begin.",
                           moment_in_words((first - 1)->end, list.dated),
                           moment_in_words(first->end, list.dated)));
    }
    std::vector<std::size_t> rows;
    double failures = 0;
    for (auto period = periods.begin(); period != first; ++period) {
        rows.push_back(period->row);
        failures += period->count;
    }
    loading.filter_out(rows, "start");
    periods.erase(periods.begin(), first);
    return failures;
}

/// Drops the periods that finish after `end`, or adds a period without failures up to it.
void apply_end(Loading& loading, PeriodList& list, double end) {
    auto& periods = list.periods;
    std::vector<std::size_t> rows;
    while (!periods.empty() && periods.back().end > end && !nearly_equal(periods.back().end, end)) {
        rows.push_back(periods.back().row);
        periods.pop_back();
    }
    std::reverse(rows.begin(), rows.end());
    loading.filter_out(rows, "end");
    if (periods.empty()) {
        return;
    }
    if (!rows.empty()) {
        loading.report(warning_at(
            "data.end", "end-before-last-period",
            fmt::format("`end` comes before the last period is over, which leaves out {}. The "
                        "history stops with the last whole period, at {}.",
                        rows_in_words(rows.size()),
                        moment_in_words(periods.back().end, list.dated))));
    } else if (!nearly_equal(periods.back().end, end)) {
        periods.push_back({.end = end, .is_filler = true});
    }
}

History counts_in_window(Loading& loading, PeriodList& list) {
    DataSettings& settings = loading.settings();
    if (list.dated && settings.period) {
        refuse("data.period", "period-for-counts",
               "`period` groups single reports, but this data is counted by period already. "
               "Remove it.");
    }
    const Window window = list.dated ? calendar_window(settings) : elapsed_window(settings);
    const double scale = list.dated ? seconds_per_unit(settings) : 1;
    const double start = window.start.value_or(list.origin);

    History data{.counts = PeriodCounts{}, .unit = settings.unit};
    data.before_start = static_cast<std::size_t>(apply_start(loading, list, start));
    if (window.end) {
        apply_end(loading, list, *window.end);
    }
    if (start < list.origin) {
        list.periods.insert(list.periods.begin(), {.end = list.origin, .is_filler = true});
        if (settings.effort.empty()) {
            loading.report(warning_at(
                "data.start", "start-before-first-period",
                fmt::format("`start` comes before the first period, which begins at {}. The time "
                            "between counts as testing without a failure.",
                            moment_in_words(list.origin, list.dated))));
        }
    }
    auto& [ends, counts] = *data.counts;
    for (const CountedPeriod& period : list.periods) {
        data.end = (period.end - start) / scale;
        if (ends.empty() || data.end > ends.back()) {
            ends.push_back(data.end);
            counts.push_back(0);
        }
        counts.back() += period.count;
    }
    if (list.dated) {
        data.calendar = Calendar{start, scale};
    }
    return data;
}

} // namespace

History history_of_counts(Loading& loading, const TableColumn& column, const TableColumn* periods,
                          bool periods_detected) {
    const NumberColumn numbers =
        read_numbers(loading, column, loading.kept_rows(), NumberKind::Count);
    if (numbers.rows.empty()) {
        return {};
    }
    PeriodList list;
    for (std::size_t i = 0; i < numbers.rows.size(); ++i) {
        list.periods.push_back({static_cast<double>(i + 1), numbers.values[i], numbers.rows[i]});
    }
    // With effort, `unit` is that of the effort and says nothing of the periods.
    DataSettings& settings = loading.settings();
    const bool by_effort = !settings.effort.empty();
    const std::string effort_unit = by_effort ? std::exchange(settings.unit, "") : "";
    if (periods != nullptr) {
        list = read_periods(loading, *periods, std::move(list.periods), periods_detected);
        warn_of_repeated_periods(loading, *periods, list.periods);
    } else {
        warn_of_unused_periods(loading, column);
    }
    if (loading.settings().shape == DataShape::Cumulative) {
        take_differences(loading, column, list.periods);
    } else {
        warn_of_totals(loading, column, list.periods);
    }
    History data = counts_in_window(loading, list);
    if (!by_effort) {
        offer_effort(loading, column, periods);
        return data;
    }
    settings.unit = effort_unit;
    return loading.account().used > 0 ? with_effort(loading, std::move(data), column, list.periods)
                                      : data;
}

} // namespace rpat::data
