#include "core/text.h"
#include "data/columns.h"
#include "data/detection/value_patterns.h"
#include "data/history/attributes.h"
#include "data/history/filters.h"
#include "data/history/histories.h"
#include "data/history/number_column.h"
#include "data/history/time_axis.h"
#include "data/refusal.h"
#include "data/text/number.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat::data {
namespace {

/// By row of the table.
std::vector<double> values_by_row(const Loading& loading, const NumberColumn& numbers) {
    std::vector<double> values(loading.table().rows.size());
    for (std::size_t i = 0; i < numbers.rows.size(); ++i) {
        values[numbers.rows[i]] = numbers.values[i];
    }
    return values;
}

/// `times` is by row. The history is observed until `observed`, unless `end` says otherwise.
History history_in_window(Loading& loading, const std::vector<double>& times, double observed) {
    const Window window = elapsed_window(loading.settings());
    const double start = window.start.value_or(0);
    const double end = window.end.value_or(observed);

    std::vector<std::size_t> early;
    std::vector<std::size_t> late;
    for (const std::size_t row : loading.kept_rows()) {
        if (times[row] < start && !nearly_equal(times[row], start)) {
            early.push_back(row);
        } else if (times[row] > end && !nearly_equal(times[row], end)) {
            late.push_back(row);
        }
    }
    History data{.end = std::max(end - start, 0.0), .unit = loading.settings().unit};
    data.before_start = loading.cut_off(early, "start");
    if (loading.cut_off(late, "end") > 0) {
        loading.report(
            warning_at("data.end", "end-before-last-failure",
                       fmt::format("`end` comes before the last failure, at {}, which leaves out "
                                   "{}. It counts from time 0, not from the last failure.",
                                   format_number(observed, 6),
                                   count_of(static_cast<double>(late.size()), "failure"))));
    }

    std::vector<std::size_t> rows = loading.kept_rows();
    std::stable_sort(rows.begin(), rows.end(),
                     [&](std::size_t a, std::size_t b) { return times[a] < times[b]; });
    data.times.emplace();
    for (const std::size_t row : rows) {
        data.times->push_back(std::clamp(times[row] - start, 0.0, data.end));
    }
    data.attributes = read_attributes(loading, rows);
    return data;
}

/// The rows whose intervals pass as time. A failure that a filter leaves out still took its time,
/// unless `where` picks one unbroken run of rows: one of several histories in the file.
std::vector<std::size_t> rows_on_the_clock(Loading& loading) {
    std::vector<std::size_t> kept = loading.kept_rows();
    std::vector<std::size_t> all = loading.distinct_rows();
    if (kept.size() == all.size() || kept.empty()) {
        return kept;
    }
    const auto by_severity = [](const Filter& filter) {
        return role_of(field_key(filter.column)) == Role::Severity;
    };
    const std::vector<Filter>& where = loading.settings().where;
    if (std::equal(kept.begin(), kept.end(), std::find(all.begin(), all.end(), kept.front())) &&
        !where.empty() && std::none_of(where.begin(), where.end(), by_severity)) {
        loading.assume("The rows that the filters keep are a history of their own, from time 0.");
        return kept;
    }
    loading.assume("The intervals of the rows that the filters leave out still pass as time.");
    return all;
}

/// Puts rows in the order of their ids, if those number the failures.
void order_by_number(Loading& loading, std::vector<std::size_t>& rows) {
    const std::string& name = loading.settings().id;
    const TableColumn* ids = find_named(loading.table(), name);
    if (ids == nullptr) {
        return;
    }
    std::vector<std::pair<double, std::size_t>> numbered;
    numbered.reserve(rows.size());
    std::optional<std::size_t> unnumbered;
    for (const std::size_t row : rows) {
        if (const auto number = parse_number((*ids)[row])) {
            numbered.emplace_back(*number, row);
        } else {
            unnumbered = unnumbered.value_or(row);
        }
    }
    const bool in_order = std::is_sorted(numbered.begin(), numbered.end());
    const bool failure_numbers = role_of(ids->key()) == Role::FailureNumber;
    if (unnumbered && !in_order && failure_numbers) {
        throw Refusal(loading.at_cell(Severity::Error, "missing-value",
                                      fmt::format("The rows are not in the order of {}, and this "
                                                  "one has no number to place it by. Give it one.",
                                                  in_quotes(name)),
                                      *ids, *unnumbered));
    }
    if (unnumbered) {
        return;
    }
    std::sort(numbered.begin(), numbered.end());
    const auto gap =
        std::adjacent_find(numbered.begin(), numbered.end(),
                           [](const auto& a, const auto& b) { return b.first != a.first + 1; });
    if (gap != numbered.end() && failure_numbers) {
        loading.report(loading.at_cell(
            Severity::Warning, "missing-rows",
            fmt::format("The failure numbers go from {} to {}. If rows are missing, so is their "
                        "time, and every later failure is too early.",
                        gap->first, (gap + 1)->first),
            *ids, (gap + 1)->second));
    }
    if (!in_order && (gap == numbered.end() || failure_numbers)) {
        std::transform(numbered.begin(), numbered.end(), rows.begin(),
                       [](const auto& entry) { return entry.second; });
        loading.assume(fmt::format("The rows are taken in the order of {}.", in_quotes(name)));
    }
}

/// SFRAT's files give both the intervals and the times, which should agree.
void check_against_times(Loading& loading, const std::vector<std::size_t>& rows,
                         const std::vector<double>& sums) {
    const TableColumn* stated = column_for(loading.table(), Role::Times);
    if (stated == nullptr || rows.empty() || rows.back() >= stated->stored_rows()) {
        return;
    }
    const double sum = sums[rows.back()];
    const std::string_view cell = (*stated)[rows.back()];
    const auto agrees = [&](char decimal) {
        return std::abs(parse_number(cell, decimal).value_or(-1) - sum) <= 0.01 * sum;
    };
    if (is_number(cell) && !agrees('.') && !agrees(',')) {
        loading.report(loading.at_cell(
            Severity::Warning, "columns-disagree",
            fmt::format("The intervals add up to {}, but {} ends at {}. The intervals are used; "
                        "if rows are missing from them, use data.times instead.",
                        format_number(sum, 6), in_quotes(stated->name()), cell),
            *stated, rows.back()));
    }
}

} // namespace

History history_of_intervals(Loading& loading, const TableColumn& column) {
    NumberColumn numbers =
        read_numbers(loading, column, rows_on_the_clock(loading), NumberKind::Interval);
    if (looks_like_running_total(numbers.values) && numbers.values.size() >= 10) {
        loading.report(warning_at("data.intervals", "running-total",
                                  "No interval is shorter than the one before, so these look like "
                                  "times since the start. If they are, use `times` in place of "
                                  "`intervals`."));
    }
    std::vector<double> times = values_by_row(loading, numbers);
    std::vector<bool> was_kept(times.size());
    for (const std::size_t row : loading.kept_rows()) {
        was_kept[row] = true;
    }
    skip_repeated_rows(loading, [&times](std::size_t row) { return times[row]; });
    std::erase_if(numbers.rows,
                  [&](std::size_t row) { return was_kept[row] && !loading.is_kept(row); });
    order_by_number(loading, numbers.rows);

    double elapsed = 0;
    for (const std::size_t row : numbers.rows) {
        times[row] = elapsed += times[row];
    }
    check_against_times(loading, numbers.rows, times);
    const double factor = unit_factor(loading, column);
    for (double& time : times) {
        time *= factor;
    }
    return history_in_window(loading, times, (elapsed + numbers.quiet_tail.value_or(0)) * factor);
}

History history_of_times(Loading& loading, const TableColumn& column) {
    NumberColumn numbers = read_numbers(loading, column, loading.kept_rows(), NumberKind::Time);
    std::vector<double>& values = numbers.values;
    const auto fall = std::is_sorted_until(values.begin(), values.end());
    if (fall != values.end() && !std::is_sorted(values.rbegin(), values.rend())) {
        loading.report(loading.at_cell(
            Severity::Warning, "unsorted-times",
            fmt::format("The failure times are not in order: {} follows {}. They have been sorted. "
                        "If they are the gaps between failures, use `intervals` in place of "
                        "`times`.",
                        *fall, *(fall - 1)),
            column, numbers.rows[static_cast<std::size_t>(fall - values.begin())]));
    }
    const double factor = unit_factor(loading, column);
    double last = numbers.quiet_tail.value_or(0) * factor;
    for (double& value : values) {
        value *= factor;
        last = std::max(last, value);
    }
    const std::vector<double> times = values_by_row(loading, numbers);
    skip_repeated_rows(loading, [&times](std::size_t row) { return times[row]; });
    return history_in_window(loading, times, last);
}

} // namespace rpat::data
