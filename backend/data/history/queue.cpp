#include "data/history/queue.h"

#include "core/queue.h"
#include "core/text.h"
#include "data/columns.h"
#include "data/history/attributes.h"
#include "data/history/close_dates.h"
#include "data/history/filters.h"
#include "data/history/statuses.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace rpat::data {
namespace {

using QueueState = QueuedReport::State;

QueueState queue_state(StatusVerdict verdict, Closure::Kind closure) {
    using enum Closure::Kind;
    // Whatever its status is today, a report that was closed after `end` was open then.
    if (verdict == StatusVerdict::Open || verdict == StatusVerdict::Unresolved ||
        verdict == StatusVerdict::AwaitsClosing || closure == AfterEnd) {
        return QueueState::Open;
    }
    if (verdict == StatusVerdict::Unknown) {
        return QueueState::UnknownStatus;
    }
    if (closure == Dated || closure == BeforeOpened) {
        return closure == Dated ? QueueState::Closed : QueueState::ClosedBeforeOpened;
    }
    if (verdict == StatusVerdict::Closed || closure == Stray) {
        return QueueState::ClosedUndated;
    }
    // "TBD" or 0000-00-00 may well stand for a report that is still open.
    return closure == Blank ? QueueState::Open : QueueState::UnknownStatus;
}

/// The rows that need a word, by what is wrong with them.
struct QueueDoubts {
    std::vector<std::size_t> unknown;
    std::vector<std::size_t> unresolved;
    std::size_t awaiting = 0;
    std::vector<std::size_t> backwards;
    std::vector<std::size_t> stray;
    std::vector<std::size_t> unreadable;

    void note(std::size_t row, StatusVerdict verdict, Closure::Kind closure, QueueState state) {
        if (verdict == StatusVerdict::Unresolved) {
            unresolved.push_back(row);
        } else if (state == QueueState::Open) {
            awaiting += verdict == StatusVerdict::AwaitsClosing ? 1U : 0U;
        } else if (verdict == StatusVerdict::Unknown) {
            unknown.push_back(row);
        } else if (closure == Closure::Kind::BeforeOpened) {
            backwards.push_back(row);
        } else if (closure == Closure::Kind::Stray) {
            stray.push_back(row);
        } else if (closure == Closure::Kind::Unreadable) {
            unreadable.push_back(row);
        }
    }
};

void warn_of_close_dates(Loading& loading, const TableColumn& column,
                         const std::vector<std::size_t>& rows, std::string code,
                         std::string_view fault, std::string_view advice) {
    if (!rows.empty()) {
        loading.report(
            loading.at_cell(Severity::Warning, std::move(code),
                            fmt::format("{} in {} {} ({}, {}). {}", in_quotes(column[rows.front()]),
                                        in_quotes(column.name()), fault,
                                        count_of(static_cast<double>(rows.size()), "report"),
                                        loading.lines_of(rows), advice),
                            column, rows.front()));
    }
}

void report_doubts(Loading& loading, const QueueDoubts& doubts, const Statuses& statuses,
                   const TableColumn* closed) {
    statuses.report_unknown(loading, doubts.unknown, StatusVerdict::Unknown);
    statuses.report_unknown(loading, doubts.unresolved, StatusVerdict::Unresolved);
    if (doubts.awaiting > 0) {
        loading.assume(fmt::format("As in {}, a resolved report is open until it is closed ({}). "
                                   "data.closed_statuses can change that.",
                                   loading.tracker().name,
                                   count_of(static_cast<double>(doubts.awaiting), "report")));
    }
    if (closed == nullptr) {
        return;
    }
    warn_of_close_dates(loading, *closed, doubts.backwards, "closed-before-opened",
                        "is before the report was opened",
                        "It counts as neither open nor closed. Check the time zones, and the order "
                        "of day and month.");
    warn_of_close_dates(loading, *closed, doubts.stray, "stray-close-date",
                        "is long after all other dates",
                        "It counts as closed on an unknown date. If it is right, set data.end to "
                        "the day of the export.");
    warn_of_close_dates(loading, *closed, doubts.unreadable, "unreadable-close-date",
                        "is no close date",
                        "Write dates as in 2024-03-01, and leave an open report's blank.");
}

/// The place in `reports` of each row that has one. Going by row keeps a large table in the cache.
std::vector<std::optional<std::uint32_t>> places_of_rows(const Table& table,
                                                         const DatedReports& reports) {
    std::vector<std::optional<std::uint32_t>> places(table.rows.size());
    for (std::uint32_t place = 0; place < reports.size(); ++place) {
        places[reports[place].row] = place;
    }
    return places;
}

Queue queue_with_severities(Loading& loading, const DatedReports& reports) {
    std::vector<std::size_t> rows(reports.size());
    std::transform(reports.begin(), reports.end(), rows.begin(),
                   [](const DatedReport& report) { return report.row; });
    Attribute severities = read_severities(loading, rows);
    Queue queue{.severities = std::move(severities.levels)};
    queue.reports.reserve(reports.size());
    for (const std::uint32_t severity : severities.codes) {
        queue.reports.push_back({.severity = severity});
    }
    return queue;
}

/// Damaged lines, and rows without a date or with a repeated id that are not plainly closed.
std::size_t skipped_open_rows(Loading& loading, const Queue& queue, const Statuses& statuses,
                              const TableColumn* closed, const std::vector<bool>& counts) {
    std::size_t skipped = 0;
    for (const auto& [reason, tally] : loading.table().skipped) {
        skipped += is_damage(reason) ? tally.rows : 0;
    }

    const TableColumn* ids = optional_column(loading.table(), loading.settings().id, "data.id");
    std::set<std::string_view> repeated;
    for (const std::size_t row : loading.skipped_rows()) {
        const bool has_date = closed != nullptr && !is_missing((*closed)[row]);
        const StatusVerdict verdict = statuses.of(row, has_date);
        // A status that is no status may mean that the cells have slipped, the filter's among them.
        const bool garbled =
            verdict == StatusVerdict::Unknown || verdict == StatusVerdict::Unresolved;
        const bool is_closed =
            verdict == StatusVerdict::Closed || (verdict == StatusVerdict::Silent && has_date);
        if (is_closed || !(counts[row] || garbled)) {
            continue;
        }
        if (ids == nullptr || (*ids)[row].empty()) {
            ++skipped;
        } else {
            repeated.insert((*ids)[row]);
        }
    }
    for (const QueuedReport& report : queue.reports) {
        if (report.counts && report.state == QueueState::Open) {
            repeated.erase(report.id);
        }
    }
    return skipped + repeated.size();
}

} // namespace

std::shared_ptr<const Queue> queue_of(Loading& loading, const DatedReports& reports,
                                      const History& history, double last_opened) {
    const DataSettings& settings = loading.settings();
    if (settings.closed.empty() && settings.status.empty() && settings.resolution.empty()) {
        return nullptr;
    }
    const Calendar calendar = history.calendar.value_or(Calendar{});
    const CloseDates close_dates(loading, last_opened);
    const Statuses statuses(loading);
    const std::vector<bool> counts = backlog_rows(loading);
    const TableColumn* ids = optional_column(loading.table(), settings.id, "data.id");
    Queue queue = queue_with_severities(loading, reports);
    queue.now = history.end;
    queue.has_close_dates = close_dates.column() != nullptr;
    loading.check_cancelled();

    QueueDoubts doubts;
    const auto places = places_of_rows(loading.table(), reports);
    for (std::size_t row = 0; row < places.size(); ++row) {
        if (!places[row]) {
            continue;
        }
        const DatedReport& opening = reports[*places[row]];
        const Closure closure = close_dates.of(opening);
        const StatusVerdict verdict = statuses.of(row, closure.kind != Closure::Kind::Blank);
        QueuedReport& report = queue.reports[*places[row]];
        report.opened = calendar.time_of(opening.instant);
        report.state = queue_state(verdict, closure.kind);
        report.counts = counts[row];
        report.line = loading.table().rows[row].line;
        report.id = ids != nullptr ? (*ids)[row] : "";
        doubts.note(row, verdict, closure.kind, report.state);
        if (report.state == QueueState::Closed) {
            report.closed = calendar.time_of(closure.instant);
            if (!settings.end) {
                queue.now = std::max(
                    queue.now, calendar.time_of(day_start(closure.instant) + seconds_per_day));
            }
        }
    }
    queue.skipped = skipped_open_rows(loading, queue, statuses, close_dates.column(), counts);
    report_doubts(loading, doubts, statuses, close_dates.column());
    return std::make_shared<const Queue>(std::move(queue));
}

} // namespace rpat::data
