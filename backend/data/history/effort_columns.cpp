#include "data/history/effort_columns.h"

#include "core/effort.h"
#include "core/text.h"
#include "data/columns.h"
#include "data/detection/period_column.h"
#include "data/detection/value_patterns.h"
#include "data/history/number_column.h"
#include "data/history/time_axis.h"
#include "data/refusal.h"
#include "data/source_table.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

constexpr std::string_view counted_efforts =
    "runs|session|executed|cases|tests|cycles|reviews|miles";

/// Those of `periods` that come from a row, each with its place among the history's.
struct EffortRows {
    std::vector<std::size_t> rows;
    std::vector<std::size_t> places;
};

EffortRows effort_rows(const std::vector<CountedPeriod>& periods) {
    EffortRows found;
    for (std::size_t i = 0, place = 0; i < periods.size(); ++i) {
        place += i > 0 && periods[i].end > periods[i - 1].end ? 1U : 0U;
        if (!periods[i].is_filler) {
            found.rows.push_back(periods[i].row);
            found.places.push_back(place);
        }
    }
    return found;
}

/// Each severity may have a row of its own, with either its part of the effort or the whole.
void warn_of_repeated_effort(Loading& loading, const TableColumn& column, const EffortRows& source,
                             const std::vector<double>& values) {
    std::optional<std::size_t> repeat;
    for (std::size_t i = 1; i < values.size(); ++i) {
        if (source.places[i] == source.places[i - 1] && values[i] != values[i - 1]) {
            return;
        }
        repeat = !repeat && source.places[i] == source.places[i - 1] ? i : repeat;
    }
    if (repeat) {
        loading.report(loading.at_cell(
            Severity::Warning, "repeated-effort",
            fmt::format("The rows of one period all have the same {}, and it is added up. If each "
                        "gives the whole period's, keep it in one row and write 0 in the others.",
                        in_quotes(column.name())),
            column, source.rows[*repeat]));
    }
}

Effort::Activity read_activity(Loading& loading, const TableColumn& column,
                               const EffortRows& source, std::size_t periods) {
    const std::vector<double> values =
        read_numbers(loading, column, source.rows, NumberKind::Effort).values;
    Effort::Activity activity{column.name(), std::vector<double>(periods)};
    for (std::size_t i = 0; i < values.size(); ++i) {
        activity.spent.at(source.places[i]) += values[i];
    }
    if (activity.total() == 0) {
        refuse("data.effort", "no-effort",
               fmt::format("{} is 0 in every period, so it cannot be the clock. Remove it from "
                           "`effort`.",
                           in_quotes(column.name())));
    }
    const bool headed_as_total = mentions(fold(column.name()), "cum|so far|to date|累");
    if (headed_as_total ? never_falls(values) : looks_like_running_total(values)) {
        Diagnostic problem = warning_at(
            "data.effort", "running-total",
            fmt::format("{} never falls, so it looks like a running total. If it is, name it in "
                        "`period_ends`: `effort` is what was spent within each period.",
                        in_quotes(column.name())));
        problem.severity = headed_as_total ? Severity::Error : Severity::Warning;
        loading.report(std::move(problem));
    }
    warn_of_repeated_effort(loading, column, source, values);
    return activity;
}

void refuse_failures_without_effort(const Loading& loading, const Effort& effort,
                                    const TableColumn& column, const EffortRows& source) {
    for (std::size_t i = 0; i < source.rows.size(); ++i) {
        const double failures = effort.periods.counts[source.places[i]];
        if (failures > 0 && effort.length(source.places[i]) == 0) {
            throw Refusal(loading.at_cell(
                Severity::Error, "failure-without-effort",
                fmt::format("This period has {} but no effort. Give the effort that found {}, or "
                            "move {} to the period in which it was spent.",
                            count_of(failures, "failure"), failures == 1 ? "it" : "them",
                            failures == 1 ? "it" : "them"),
                column, source.rows[i]));
        }
    }
}

/// One column gives the unit. Several have none in common.
void set_unit(Loading& loading, const TableColumn& first, Effort& effort, History& data) {
    const std::string& unit = loading.settings().unit;
    if (effort.activities.size() > 1) {
        if (!unit.empty()) {
            refuse("data.unit", "unit-mismatch",
                   "With several columns of effort, the unit of time is an average period's "
                   "effort. Remove `unit`, and give the target and the costs in that.");
        }
        const auto count = static_cast<double>(effort.activities.size());
        effort.share_out(std::vector(effort.activities.size(), 1 / count));
        data.unit = "average periods";
        return;
    }
    // "Device-days" are no days, nor can they be converted.
    const std::string name = fold(first.name());
    const bool per_item = mentions(name, "device|machine|person|man-|man |user|board|unit-");
    if (time_unit_named(unit) && mentions(name, counted_efforts) && !time_unit_of_header(name)) {
        refuse("data.unit", "unit-mismatch",
               fmt::format("With `effort`, time is counted in {}, which are no {}. Remove `unit`.",
                           in_quotes(first.name()), unit));
    }
    effort.activities.front().weight = per_item ? 1 : unit_factor(loading, first);
    const bool plural = name.size() > 3 && name.ends_with('s');
    data.unit = !unit.empty() ? unit : (plural ? name : "units of " + first.name());
}

bool is_headed_as_effort(const TableColumn& column) {
    return role_of(column.key()) == Role::Elapsed || speaks_of_time(column) ||
           mentions(column.key(), counted_efforts) || mentions(column.key(), "effort|device|工数");
}

/// Running totals, other counts of reports and the rows' numbers are not.
bool could_be_effort(const TableColumn& column) {
    const auto role = role_of(column.key());
    const std::vector<double> values = sample_numbers(column);
    const bool unused = !role || role == Role::Elapsed;
    const bool about_reports = mentions(column.key(), "fail|fault|defect|bug|error|open|clos|fix");
    return unused && !about_reports && !values.empty() && !is_row_number(column) &&
           !looks_like_running_total(values) &&
           *std::min_element(values.begin(), values.end()) >= 0 &&
           *std::max_element(values.begin(), values.end()) > 0;
}

} // namespace

History with_effort(Loading& loading, History data, const TableColumn& counts,
                    const std::vector<CountedPeriod>& periods) {
    const EffortRows source = effort_rows(periods);
    Effort effort{.periods = data.counts.value_or(PeriodCounts{}), .calendar = data.calendar};
    std::vector<const TableColumn*> columns;
    for (const Column& setting : loading.settings().effort) {
        const TableColumn& column = column_of_setting(loading.table(), setting, "data.effort");
        if (&column == &counts) {
            refuse("data.effort", "no-effort",
                   fmt::format("{} holds the failures, so it cannot be the effort too.",
                               in_quotes(column.name())));
        }
        if (std::find(columns.begin(), columns.end(), &column) == columns.end()) {
            columns.push_back(&column);
            effort.activities.push_back(
                read_activity(loading, column, source, effort.periods.counts.size()));
        }
    }
    refuse_failures_without_effort(loading, effort, *columns.front(), source);
    if (periods.back().is_filler) {
        loading.report(warning_at("data.end", "end-without-effort",
                                  "`end` comes after the last period, but no effort is known for "
                                  "that time, so it counts as a pause. To count testing without "
                                  "failures, add a row with its effort."));
    }
    set_unit(loading, *columns.front(), effort, data);
    return on_effort_clock(std::move(data), std::move(effort));
}

void offer_effort(Loading& loading, const TableColumn& counts, const TableColumn* periods) {
    constexpr std::size_t most_offered = 3;
    std::vector<std::string> headed;
    std::vector<std::string> others;
    bool pauses = false;
    for (const TableColumn& column : loading.table().columns) {
        if (&column == &counts || &column == periods || loading.table().fixed_layout ||
            !could_be_effort(column)) {
            continue;
        }
        const std::vector<double> values = sample_numbers(column);
        const bool named = is_headed_as_effort(column);
        (named ? headed : others).push_back(column.name());
        pauses = pauses || (named && std::count(values.begin(), values.end(), 0.0) > 0);
    }
    std::vector<std::string> names = headed.empty() ? others : headed;
    if (names.empty() || (periods != nullptr && periods->derived)) {
        return;
    }
    names.resize(std::min(names.size(), most_offered));
    Diagnostic offer{.severity = pauses ? Severity::Warning : Severity::Info,
                     .code = "effort-unused",
                     .message = fmt::format("{} may be the effort of each period. Without it, a "
                                            "lull in testing looks like reliability.",
                                            some_in_quotes(names)),
                     .key = "data.file"};
    offer.fixes.push_back(set_key("Use " + some_in_quotes(names) + " as the clock", "data.effort",
                                  names.size() == 1 ? SettingValue(names.front()) : names,
                                  "To make effort the clock,"));
    loading.report(std::move(offer));
}

} // namespace rpat::data
