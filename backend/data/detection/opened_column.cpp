#include "data/detection/opened_column.h"

#include "data/columns.h"
#include "data/detection/tracker_columns.h"
#include "data/formats/grid.h"
#include "data/refusal.h"

#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace rpat::data {
namespace {

std::string_view how_to_export_dates(std::string_view tracker) {
    static const std::map<std::string_view, std::string_view> advice{
        {"Azure DevOps", "Add \"Created Date\" under Column options, and export again."},
        {"Bugzilla", "Add the \"Opened\" column under Change Columns, and export again."},
        {"GitHub", "Add createdAt to the fields after --json, and export again."},
        {"Jira", "Add the \"Created\" column to the search, and export again."},
        {"Mantis", "Add date_submitted to the CSV columns, and export again."},
        {"Redmine", "Add the \"Created\" column, or choose All Columns, and export again."},
    };
    const auto found = advice.find(tracker);
    return found != advice.end() ? found->second
                                 : "Add the \"Opened\" or \"Created\" column, and export again.";
}

[[noreturn]] void refuse_several_dates(const std::vector<const TableColumn*>& columns) {
    std::vector<std::string> names;
    std::vector<Fix> fixes;
    for (const TableColumn* column : columns) {
        names.push_back(column->name());
        fixes.push_back(set_key("Use " + in_quotes(names.back()), "data.dates", names.back()));
    }
    refuse("data.file", "ambiguous-shape",
           fmt::format("The columns {} all hold dates. Set data.dates to the one that says when "
                       "each report was opened, or head it \"Created\".",
                       some_in_quotes(names)),
           fixes);
}

/// With one row a day or week and a number beside it, each row is a period and not a report.
void refuse_if_dated_counts(const Table& table, const TableColumn& dates) {
    const Levels levels = levels_of(table, dates);
    const bool reports_identified =
        column_for(table, Role::Id) != nullptr || column_for(table, Role::FailureNumber) != nullptr;
    if (levels.cells.size() < table.rows.size() || reports_identified) {
        return;
    }
    for (const TableColumn& column : table.columns) {
        const std::vector<double> values = sample_numbers(column);
        const bool consecutive =
            std::adjacent_find(values.begin(), values.end(),
                               [](double a, double b) { return b != a + 1; }) == values.end();
        const auto role = role_of(column.key());
        const bool may_count =
            !consecutive && holds_numbers(column) && (!role || role == Role::Created) && !is_found_in_field(column.key());
        if (&column == &dates || (!may_count && role != Role::Counts)) {
            continue;
        }
        Fix counts = set_key("Count " + in_quotes(column.name()), "data.counts", column.name(),
                             "For periods, head that column \"count\" or");
        counts.assignments.push_back({"data.period_ends", dates.name()});
        refuse("data.file", "ambiguous-shape",
               fmt::format("Each row may be one report, or a period whose failures are counted in "
                           "{}.",
                           in_quotes(column.name())),
               {counts,
                set_key("Take each row as a report", "data.dates", dates.name(), "For reports,")});
    }
}

const TableColumn* find_by_values(Loading& loading) {
    std::vector<const TableColumn*> opening;
    std::vector<const TableColumn*> unknown;
    for (const TableColumn& column : loading.table().columns) {
        // A nested date, such as milestone.created_at, is that of something else.
        const bool nested =
            loading.table().nested_names && column.name().find('.') != std::string::npos;
        if (!nested && !names_later_date(column.key()) && holds_dates(column)) {
            (names_opening_date(column.key()) ? opening : unknown).push_back(&column);
        }
    }
    // `gh issue list` without --json prints no header, and each issue's last update.
    const auto& columns = loading.table().columns;
    if (columns.size() == 5 && columns[1].name() == unnamed_column(1) &&
        is_one_of(columns[1][0], "OPEN|CLOSED")) {
        refuse("data.file", "no-opened-date",
               "The plain output of `gh issue list` has only the date of each last update. Run it "
               "with --state all --limit 100000 --json "
               "number,createdAt,closedAt,state,stateReason,labels.");
    }
    const auto& candidates = opening.empty() ? unknown : opening;
    if (candidates.size() > 1) {
        refuse_several_dates(candidates);
    }
    // A tracker's own name for the date is known, so any other date is not it.
    if (candidates.empty() || (opening.empty() && !loading.tracker().empty())) {
        return nullptr;
    }
    if (opening.empty() && loading.table().columns.size() > 1) {
        loading.report(warning_at(
            "data.file", "uncertain-date-column",
            fmt::format("Column {} is taken as the date on which each report was opened, since no "
                        "other column could be. If it is the date of a later event, the results "
                        "are wrong. Set data.dates to confirm it.",
                        in_quotes(candidates.front()->name()))));
    }
    return candidates.front();
}

} // namespace

const TableColumn* find_opened_column(Loading& loading, bool reports) {
    const Table& table = loading.table();
    const TableColumn* found = column_for(table, Role::Created, loading.tracker());
    if (found == nullptr || (holds_numbers(*found) && !could_hold_dates(*found))) {
        found = column_for(table, Role::Date);
        const bool better_named =
            std::any_of(table.columns.begin(), table.columns.end(), [](const TableColumn& column) {
                return names_opening_date(column.key()) && holds_dates(column);
            });
        const bool described = !loading.settings().date_format.empty();
        if (found == nullptr || better_named || (!described && !could_hold_dates(*found))) {
            found = find_by_values(loading);
        }
    }
    if (found != nullptr && !reports) {
        refuse_if_dated_counts(table, *found);
    }
    return found;
}

void refuse_without_dates(const Loading& loading) {
    const Table& table = loading.table();
    for (const TableColumn& column : table.columns) {
        if (names_later_date(column.key()) && could_hold_dates(column)) {
            refuse("data.file", "no-opened-date",
                   fmt::format("The file does not say when each report was opened: {} is the date "
                               "of something else, and would give a false history. {}",
                               in_quotes(column.name()), how_to_export_dates(loading.tracker())));
        }
    }
    if (!loading.tracker().empty()) {
        refuse("data.file", "no-opened-date",
               fmt::format("The file does not say when each report was opened. {}",
                           how_to_export_dates(loading.tracker())));
    }
    refuse("data.file", "no-failure-column",
           fmt::format("No column holds dates, times or counts of failures. The columns are {}. "
                       "Name the right one in data.dates, intervals, times, counts or cumulative.",
                       some_in_quotes(column_names(table), 15)));
}

} // namespace rpat::data
