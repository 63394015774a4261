#include "data/detection/opened_column.h"

#include "data/columns.h"
#include "data/detection/event_log.h"
#include "data/detection/evidence.h"
#include "data/detection/value_patterns.h"
#include "data/formats/grid.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

Fix use_as_dates(const TableColumn& column, std::string lead_in = {}) {
    return set_key("Use " + in_quotes(column.name()), "data.dates", column.name(),
                   std::move(lead_in));
}

[[noreturn]] void refuse_several_dates(const std::vector<Candidate>& candidates) {
    std::vector<std::string> names;
    std::vector<Fix> fixes;
    for (const Candidate& candidate : candidates) {
        names.push_back(candidate.column->name());
        fixes.push_back(use_as_dates(*candidate.column));
    }
    refuse("data.file", "ambiguous-shape",
           fmt::format("The columns {} all hold dates. Set data.dates to the one that says when "
                       "each report was opened, or head it \"Created\".",
                       some_in_quotes(names)),
           fixes);
}

/// With one row a day or week and a number beside it, each row is a period and not a report.
void refuse_if_dated_counts(Loading& loading, const TableColumn& dates) {
    const Table& table = loading.table();
    const Levels levels = levels_of(table, dates);
    const bool reports_identified = detected_column(loading, Role::Id) != nullptr ||
                                    column_for(table, Role::FailureNumber) != nullptr;
    if (levels.cells.size() < table.rows.size() || reports_identified ||
        is_event_log(loading, dates)) {
        return;
    }
    for (const TableColumn& column : table.columns) {

        const auto role = role_of(column.key());
        const bool may_count =
            !are_consecutive(sample_numbers(column)) && holds_numbers(column) &&
            (!role || role == Role::Created || (role == Role::Closed && !could_hold_dates(column)));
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

/// `gh issue list` without --json prints no header, and each issue's last update.
void refuse_plain_issue_list(const Table& table) {
    const auto& columns = table.columns;
    if (columns.size() == 5 && columns[1].name() == unnamed_column(1) &&
        is_one_of(columns[1][0], "OPEN|CLOSED")) {
        refuse("data.file", "no-opened-date",
               "The plain output of `gh issue list` has only the date of each last update. Run it "
               "with --state all --limit 100000 --json "
               "number,createdAt,closedAt,state,labels,milestone.");
    }
}

/// Why a column of dates is not that of the openings, or nothing if it holds no dates.
std::string why_not_opened(const Table& table, const TableColumn& column) {
    if (!has_cells(column) ||
        !(role_of(column.key()) || names_later_date(column.key()) ? could_hold_dates(column)
                                                                  : holds_dates(column))) {
        return "";
    }
    if (is_mostly_blank(table, column)) {
        return "is blank for most of them";
    }
    return names_later_date(column.key()) ? "is the date of something else" : "";
}

} // namespace

const TableColumn* find_opened_column(Loading& loading, bool reports) {
    const Table& table = loading.table();
    refuse_plain_issue_list(table);
    const std::vector<Candidate> candidates = candidates_for(loading, Role::Created);
    if (candidates.empty()) {
        return nullptr;
    }
    const Candidate& best = candidates.front();
    const bool known = best.named || role_of(best.column->key()) == Role::Date;
    if (!known && candidates.size() > 1 &&
        (!best.is_enough() || candidates[1].weight == best.weight)) {
        refuse_several_dates(candidates);
    }
    if (!known && !names_opening_date(best.column->key()) && table.columns.size() > 1) {
        // A tracker's own name for the date is known, so another date needs more to speak for it.
        if (!loading.tracker().name.empty() && !best.is_enough()) {
            return nullptr;
        }
        Diagnostic warning =
            warning_at("data.file", "uncertain-date-column",
                       fmt::format("Took {} for the date of opening, since {}. Confirm it in "
                                   "data.dates: a later date would give wrong results.",
                                   in_quotes(best.column->name()),
                                   candidates.size() > 1 ? "it comes first and rises with the ids"
                                                         : "no other column could be"));
        warning.fixes.push_back(use_as_dates(*best.column));
        loading.report(std::move(warning));
    }
    if (!reports) {
        refuse_if_dated_counts(loading, *best.column);
    }
    return best.column;
}

void refuse_without_dates(Loading& loading, bool reports) {
    const Table& table = loading.table();
    const std::string advice = how_to_export(loading.tracker(), {Role::Created});
    std::vector<Fix> fixes;
    for (const Candidate& candidate : candidates_for(loading, Role::Created)) {
        fixes.push_back(use_as_dates(*candidate.column, "If it has another name,"));
    }
    for (const TableColumn& column : table.columns) {
        if (const std::string why = why_not_opened(table, column); !why.empty()) {
            if (!names_later_date(column.key())) {
                fixes.push_back(use_as_dates(column, "To use only the rows that have one,"));
            }
            refuse("data.file", "no-opened-date",
                   fmt::format("The file does not say when each report was opened: {} {}, and "
                               "would give a false history. {}.",
                               in_quotes(column.name()), why, advice),
                   fixes);
        }
    }
    if (reports) {
        refuse("data.file", "no-opened-date",
               fmt::format("The file does not say when each report was opened. {}, or name it in "
                           "data.dates. The columns are {}.",
                           advice, some_in_quotes(column_names(table), 15)),
               fixes);
    }
    refuse("data.file", "no-failure-column",
           fmt::format("No column holds dates, times or counts of failures. The columns are {}. "
                       "Name the right one in data.dates, intervals, times, counts or cumulative.",
                       some_in_quotes(column_names(table), 15)));
}

} // namespace rpat::data
