#include "data/detection/event_log.h"

#include "core/text.h"
#include "data/columns.h"
#include "data/history/date_column.h"
#include "data/history/filters.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <unordered_map>

namespace rpat::data {
namespace {

/// The rows of each report, among the first that are still in.
using RowsById = std::vector<std::vector<std::size_t>>;

struct EventLog {
    const TableColumn* ids = nullptr;
    /// Only those with several rows.
    RowsById reports;
    /// The value that is on the earliest row of most of them, and on none of their other rows.
    const TableColumn* events = nullptr;
    std::string_view first_event;
    std::size_t begun_by_it = 0;
    /// Of all the reports, those with no row of that event, and those with several.
    std::size_t lacking = 0;
    std::size_t doubled = 0;
};

std::size_t reports_that_vary(const RowsById& reports, const TableColumn& column) {
    return static_cast<std::size_t>(
        std::count_if(reports.begin(), reports.end(), [&](const std::vector<std::size_t>& rows) {
            return std::any_of(rows.begin(), rows.end(),
                               [&](std::size_t row) { return column[row] != column[rows[0]]; });
        }));
}

RowsById rows_by_id(const Loading& loading, const TableColumn& ids, const TableColumn& dates) {
    RowsById reports;
    std::unordered_map<std::string_view, std::size_t> places;
    for (std::size_t row = 0, seen = 0; row < ids.stored_rows() && seen < sample_rows; ++row) {
        if (loading.is_kept(row) && !is_missing(ids[row]) && !is_missing(dates[row])) {
            const std::size_t place = places.try_emplace(ids[row], places.size()).first->second;
            reports.resize(places.size());
            reports[place].push_back(row);
            ++seen;
        }
    }
    return reports;
}

void find_first_event(const Table& table, const std::vector<ReportDate>& dates, EventLog& log) {
    for (const TableColumn& column : table.columns) {
        if (column.cut_short || !words_in(table, column)) {
            continue;
        }
        std::map<std::string_view, std::size_t> begun;
        for (const std::vector<std::size_t>& rows : log.reports) {
            const std::size_t first =
                *std::min_element(rows.begin(), rows.end(), [&](auto a, auto b) {
                    return dates[a].instant < dates[b].instant;
                });
            const auto alike = std::count_if(rows.begin(), rows.end(), [&](std::size_t row) {
                return column[row] == column[first];
            });
            begun[column[first]] += alike == 1 ? 1U : 0U;
        }
        for (const auto& [value, count] : begun) {
            if (count > std::max(log.begun_by_it, log.reports.size() / 2)) {
                log.events = &column;
                log.first_event = value;
                log.begun_by_it = count;
            }
        }
    }
}

/// A few ids with rows of different dates are slips, which get a warning. A fifth make a log.
std::optional<EventLog> log_by(Loading& loading, const TableColumn& ids, const TableColumn& dates) {
    constexpr std::size_t fewest = 3;
    EventLog log{&ids, rows_by_id(loading, ids, dates)};
    const std::size_t logged = reports_that_vary(log.reports, dates);
    if (logged < fewest || logged * 5 < log.reports.size()) {
        return std::nullopt;
    }
    const RowsById all = log.reports;
    std::erase_if(log.reports, [](const auto& rows) { return rows.size() == 1; });
    find_first_event(loading.table(), read_later_dates(loading, dates), log);
    for (const std::vector<std::size_t>& rows : all) {
        const auto times = std::count_if(rows.begin(), rows.end(), [&log](std::size_t row) {
            return log.events != nullptr && fold((*log.events)[row]) == fold(log.first_event);
        });
        log.lacking += times == 0 ? 1U : 0U;
        log.doubled += times > 1 ? 1U : 0U;
    }
    return log;
}

/// With no known id, one of the first columns may be it. As any repeated value could group rows,
/// nearly all of its groups must then begin with one event.
std::optional<EventLog> find_event_log(Loading& loading, const TableColumn* dates) {
    constexpr std::size_t columns_tried = 3;
    constexpr std::size_t fewest_groups = 5;
    const Table& table = loading.table();
    const DataSettings& settings = loading.settings();
    if (dates == nullptr) {
        return std::nullopt;
    }
    if (!settings.id.empty()) {
        return log_by(loading, named_column(table, settings.id, "data.id"), *dates);
    }
    for (std::size_t i = 0; i < std::min(table.columns.size(), columns_tried); ++i) {
        const TableColumn& column = table.columns[i];
        auto log = role_of(column.key()) ? std::nullopt : log_by(loading, column, *dates);
        if (log && log->reports.size() >= fewest_groups &&
            log->begun_by_it * 10 >= log->reports.size() * 9) {
            return log;
        }
    }
    return std::nullopt;
}

std::optional<EventLog> find_event_log(Loading& loading) {
    return find_event_log(loading, find_named(loading.table(), loading.settings().values));
}

/// Whether the first event says that a report was opened, and every report has it once.
bool begins_with_opening(const EventLog& log) {
    const std::string event = fold(log.first_event);
    return log.events != nullptr && (names_opening_date(event) || event == "new") &&
           log.lacking == 0 && log.doubled == 0;
}

Filter first_events(const EventLog& log) {
    return {log.events->name(), {std::string(log.first_event)}};
}

} // namespace

bool is_event_log(Loading& loading, const TableColumn& dates) {
    return find_event_log(loading, &dates).has_value();
}

bool changes_with_events(Loading& loading, const TableColumn& column) {
    const std::optional<EventLog> log = find_event_log(loading);
    return log && reports_that_vary(log->reports, column) > 0;
}

void keep_only_openings(Loading& loading) {
    if (const std::optional<EventLog> log = find_event_log(loading);
        log && begins_with_opening(*log)) {
        loading.assume(fmt::format("Each report has a row for each of its events. Only those where "
                                   "{} is {} are counted.",
                                   in_quotes(log->events->name()), in_quotes(log->first_event)));
        loading.settings().where.push_back(first_events(*log));
    }
}

void ask_about_events(Loading& loading) {
    const std::optional<EventLog> log = find_event_log(loading);
    if (!log) {
        return;
    }
    Diagnostic question = error_at(
        "data.file", "event-log",
        fmt::format("Many values of {} have several rows with different dates, as in a log of "
                    "events. Without a filter in a .rpat file, every row counts as a failure.",
                    in_quotes(log->ids->name())));
    if (log->events == nullptr) {
        question.message +=
            " If they are events, keep only each report's opening, with data.where.";
    } else {
        const Words events = words_in(loading.table(), *log->events).value_or(Words{});
        question.message += fmt::format(" {} holds {}.", in_quotes(log->events->name()),
                                        some_in_quotes(events.list()));
        if (log->lacking > 0) {
            question.message += fmt::format(
                " There is no row of {} for {}, which counting it would leave out.",
                in_quotes(log->first_event), count_of(static_cast<double>(log->lacking), "report"));
        }
        question.fixes.push_back(set_key("Count only " + in_quotes(log->first_event), "data.where",
                                         with_filter(loading.settings().where, first_events(*log)),
                                         "To count each report once,"));
    }
    loading.ask(std::move(question));
}

} // namespace rpat::data
