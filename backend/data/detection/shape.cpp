#include "data/detection/shape.h"

#include "data/columns.h"
#include "data/detection/evidence.h"
#include "data/detection/opened_column.h"
#include "data/detection/period_column.h"
#include "data/detection/readings.h"
#include "data/detection/value_patterns.h"
#include "data/formats/grid.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

[[noreturn]] void refuse_ambiguous(std::string_view cause, const std::vector<Reading>& readings) {
    throw Refusal(question_of_readings(cause, readings));
}

/// A column in that role, unless its values plainly are something else.
const TableColumn* numeric_column(const Table& table, Role role) {
    const TableColumn* column = column_for(table, role);
    if (column == nullptr || holds_dates(*column)) {
        return nullptr;
    }
    // Intervals such as "1h 20m" or 0:45:00 are intervals still, whether or not they can be read.
    const auto is_measured = [column](std::size_t row) {
        return !(*column)[row].empty() && is_digit((*column)[row].front());
    };
    const bool measured = role == Role::Intervals && (is_measured(0) || is_measured(1));
    return measured || !sample_numbers(*column).empty() ? column : nullptr;
}

std::optional<DataShape> shape_in_notes(std::string notes) {
    std::replace(notes.begin(), notes.end(), '-', ' ');
    const bool intervals = mentions(notes, "between failures|interfailure|inter failure");
    const bool counts = mentions(notes, "failure count|fault count|failures per|faults per");
    if (intervals == counts || mentions(notes, "cumulative")) {
        return std::nullopt;
    }
    return intervals ? DataShape::Intervals : DataShape::Counts;
}

/// A column of times whose header, such as "time" or "hours", does not say from when.
Reading times_or_intervals(const Table& table, const TableColumn& column) {
    if (shape_in_notes(table.notes) == DataShape::Intervals) {
        return {DataShape::Intervals, &column};
    }
    const std::vector<double> values = sample_numbers(column);
    const bool constant =
        values.size() > 1 && never_falls(values) && values.front() == values.back();
    if (!constant && (is_in_order(values) || ascends_by_number(table, column))) {
        return {DataShape::Times, &column};
    }
    // Numbered failures are in order, so their times could fall only by a rare slip.
    const bool numbered = failure_numbers(table) != nullptr && falls_often(values);
    if (!numbered && !is_one_of(column.key(), "timetofailure|ttf")) {
        refuse_ambiguous(fmt::format("The values in {} do not rise, so they may be either the "
                                     "gaps between failures or their times, unsorted.",
                                     in_quotes(column.name())),
                         {{DataShape::Intervals, &column}, {DataShape::Times, &column}});
    }
    return {DataShape::Intervals, &column};
}

std::optional<Reading> detect_counts(const Table& table) {
    const TableColumn* counts = numeric_column(table, Role::Counts);
    const TableColumn* totals = numeric_column(table, Role::Cumulative);
    const TableColumn* intervals = numeric_column(table, Role::Intervals);
    const bool timed = intervals != nullptr || numeric_column(table, Role::Times) != nullptr ||
                       numeric_column(table, Role::Elapsed) != nullptr;
    const TableColumn* column = counts != nullptr ? counts : totals;
    // Beside a column of times, "failures" may only number them.
    if (column == nullptr || (timed && is_row_number(*column))) {
        return std::nullopt;
    }
    // Beside intervals, "cumulative" may be their sum.
    if (counts == nullptr && intervals != nullptr && is_sum_of(*totals, *intervals)) {
        return std::nullopt;
    }
    const DataShape shape = counts != nullptr ? DataShape::Counts : DataShape::Cumulative;
    if (intervals != nullptr && !is_in_order(sample_numbers(*intervals))) {
        refuse_ambiguous("The file has both intervals and counts.",
                         {{DataShape::Intervals, intervals}, {shape, column}});
    }
    if (totals == nullptr && !table.fixed_layout &&
        looks_like_running_total(sample_numbers(*column))) {
        refuse_ambiguous(fmt::format("The values in {} never fall, so they look like a running "
                                     "total rather than counts.",
                                     in_quotes(column->name())),
                         {{DataShape::Cumulative, column}, {DataShape::Counts, column}});
    }
    return Reading{shape, column};
}

std::optional<Reading> detect_failure_times(const Table& table) {
    if (const TableColumn* intervals = numeric_column(table, Role::Intervals)) {
        // Intervals that run 1, 2, 3, ... beside other columns number the test intervals.
        if (table.columns.size() == 1 || table.rows.size() < 4 || !is_row_number(*intervals)) {
            return Reading{DataShape::Intervals, intervals};
        }
    }
    if (const TableColumn* times = numeric_column(table, Role::Times)) {
        return Reading{DataShape::Times, times};
    }
    return std::nullopt;
}

/// `readings` are of at least one column whose header is not known.
Reading settle_by_values(Loading& loading, const std::vector<Reading>& readings) {
    const Table& table = loading.table();
    const TableColumn& column = *readings.front().column;
    const bool one_column = std::all_of(readings.begin(), readings.end(), [&](const auto& reading) {
        return reading.column == &column;
    });
    if (table.rows.size() == 1 && !one_column) {
        refuse("data.file", "no-failure-column",
               "The numbers are all in one row. Put each on a line of its own, under a header such "
               "as \"interval\" or \"count\".");
    }
    if (const auto noted = shape_in_notes(table.notes); noted && one_column) {
        return {*noted, &column};
    }
    refuse_rates(table, readings.front());

    // "Total" beside other counts may be their sum, or that of the tests run.
    const std::vector<double> values = sample_numbers(column);
    const bool only_count = std::all_of(readings.begin(), readings.end(), [&](const auto& reading) {
        return reading.column == &column || role_of(reading.column->key()) == Role::Elapsed;
    });
    if (only_count && column.key() == "total" && looks_like_running_total(values)) {
        return {DataShape::Cumulative, &column};
    }

    const bool headless = column.name() == unnamed_column(column.position);
    const Diagnostic question =
        question_of_readings(one_column && !headless ? fmt::format("Nothing says what {} measures.",
                                                                   in_quotes(column.name()))
                                                     : "No header says what the numbers are.",
                             readings);
    // Fractions can only be times, if they are failures at all.
    if (are_whole(values) || !one_column || table.columns.size() > (headless ? 2 : 1)) {
        throw Refusal(question);
    }
    if (!headless && !speaks_of_time(column)) {
        loading.ask(question);
    }
    return {never_falls(values) ? DataShape::Times : DataShape::Intervals, &column};
}

Reading detect_without_known_header(Loading& loading, bool reports) {
    const Table& table = loading.table();
    const TableColumn* elapsed = numeric_column(table, Role::Elapsed);
    if (elapsed == nullptr && table.columns.size() == 1) {
        // "day" alone is the day of each failure, unless it only numbers periods.
        elapsed = numeric_column(table, Role::PeriodEnd);
        elapsed = elapsed != nullptr && is_row_number(*elapsed) ? nullptr : elapsed;
    }
    // Beside "time", an unknown column may hold counts.
    const std::vector<Reading> readings = likely_readings(loading);
    const bool unknown = std::any_of(readings.begin(), readings.end(), [](const Reading& reading) {
        return role_of(reading.column->key()) != Role::Elapsed;
    });
    if (elapsed != nullptr && !unknown) {
        return times_or_intervals(table, *elapsed);
    }
    const bool dated = std::any_of(table.columns.begin(), table.columns.end(), holds_dates);
    if (elapsed == nullptr && (!unknown || reports || dated)) {
        refuse_without_dates(loading, reports);
    }
    return settle_by_values(loading, readings);
}

Reading detect(Loading& loading) {
    const Table& table = loading.table();
    const auto has = [&table](Role role) { return column_for(table, role) != nullptr; };
    const bool single_reports = !loading.tracker().name.empty() || has(Role::Title);
    const bool reports = single_reports || has(Role::Status);

    // In a list of dated reports, a column such as "Count" is just another of their fields.
    if (!single_reports || (!has(Role::Created) && !has(Role::Date))) {
        if (const auto counted = detect_counts(table)) {
            const auto dates =
                std::find_if(table.columns.begin(), table.columns.end(), holds_dates);
            if (dates != table.columns.end() && role_of(dates->key()) != Role::PeriodEnd &&
                (single_reports || has(Role::Id))) {
                refuse_ambiguous("The rows look like single reports, but have counts too.",
                                 {{DataShape::Dates, &*dates}, *counted});
            }
            return *counted;
        }
    }
    if (!reports || !has(Role::Created)) {
        if (const auto timed = detect_failure_times(table)) {
            return *timed;
        }
    }
    if (const TableColumn* opened = find_opened_column(loading, reports)) {
        return {DataShape::Dates, opened};
    }
    return detect_without_known_header(loading, reports);
}

/// "Count" beside "Defects" may count something else.
void ask_about_other_counts(Loading& loading, const Reading& chosen) {
    std::vector<Reading> readings{chosen};
    for (const Candidate& other : candidates_for(loading, Role::Counts)) {
        const std::vector<double> values = sample_numbers(*other.column);
        if (other.named && values != sample_numbers(*chosen.column) && !never_falls(values)) {
            readings.push_back({DataShape::Counts, other.column});
        }
    }
    if (readings.size() > 1) {
        loading.ask(question_of_readings("Several columns could count the failures.", readings));
    }
}

/// Whether labels such as "v1.10", "v1.9" and "v1.8" run backwards.
bool labels_descend(const TableColumn& labels) {
    const auto rank = [&labels](std::size_t row) {
        return std::pair(labels[row].size(), labels[row]);
    };
    for (std::size_t row = 1; row < labels.stored_rows(); ++row) {
        if (rank(row) >= rank(row - 1)) {
            return false;
        }
    }
    return labels.stored_rows() > 2;
}

void warn_of_period_labels(Loading& loading, const TableColumn& counts) {
    const TableColumn* labels = column_for(loading.table(), Role::PeriodEnd);
    const TableColumn& first = loading.table().columns.front();
    if (labels == nullptr && &first != &counts && labels_descend(first)) {
        labels = &first;
    }
    if (labels != nullptr) {
        loading.report(warning_at(
            "data.file", "unused-periods",
            fmt::format("The periods in {} are taken in the order of the file, from {}. Check that "
                        "the rows run from the oldest to the newest, with none missing: the other "
                        "way round, the trend is reversed.",
                        in_quotes(labels->name()), in_quotes((*labels)[0]))));
    }
}

} // namespace

void detect_shape(Loading& loading) {
    const Reading reading = detect(loading);
    refuse_rates(loading.table(), reading);
    if (reading.shape == DataShape::Counts) {
        ask_about_other_counts(loading, reading);
    }
    const DataShape shape = reading.shape;
    const TableColumn* column = reading.column;
    DataSettings& settings = loading.settings();
    settings.shape = shape;
    settings.values = column->name();
    loading.assume(fmt::format("Column {} is {}.", in_quotes(column->name()), meaning_of(shape)));
    if (!is_counted(shape) || settings.period_ends) {
        return;
    }
    if (const TableColumn* periods = period_column(loading, *column)) {
        settings.period_ends = periods->name();
        loading.assume(fmt::format("Column {} gives the periods.", in_quotes(periods->name())));
    } else {
        loading.assume("Each row is one period, in the order of the file.");
        warn_of_period_labels(loading, *column);
    }
}

} // namespace rpat::data
