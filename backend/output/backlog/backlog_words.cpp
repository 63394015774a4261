#include "output/backlog/backlog_words.h"

#include "core/text.h"
#include "data/load.h"
#include "output/chart_tools.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>

namespace rpat::backlog {
namespace {

constexpr const char* only_closed =
    "The export has no open bug, so its query may have left them out. Export open and closed "
    "bugs alike. If none really is open, set `reviewed` in [backlog] to the data's last day.";
constexpr const char* only_open =
    "The export has no closed bug, so it shows neither how fast they are closed nor whether it "
    "is whole. Export open and closed bugs alike.";

/// "Blocker or Critical", where a few severities are all that [backlog] selects by.
std::string selection_words(const Result& result) {
    constexpr std::size_t most_named = 3;
    const BacklogSettings& settings = result.spec->settings.backlog;
    if (settings.where.size() != 1 || !settings.exclude.empty()) {
        return "selected";
    }
    const auto& [column, values] = settings.where.front();
    const auto is_name = [](const std::string& value) {
        return !value.empty() && std::isalpha(static_cast<unsigned char>(value.front())) != 0;
    };
    const bool by_name = ascii_lower(column) == ascii_lower(result.data->resolved.severity) &&
                         values.size() <= most_named &&
                         std::all_of(values.begin(), values.end(), is_name);
    return by_name ? list_in_words(values, "or") : "selected";
}

} // namespace

bool has_count(const Result& result) {
    return result.backlog && (result.backlog->census.open() > 0 || !result.backlog->flaw);
}

bool may_be_more(const Backlog& backlog) {
    return backlog.flaw || backlog.census.skipped > 0;
}

bool shows_flow(const Result& result) {
    return tracker_of(result).queue->has_close_dates &&
           result.backlog->missing != NoBacklogForecast::OnlyOpen &&
           result.backlog->missing != NoBacklogForecast::OnlyClosed;
}

bool is_asked_about(const Result& result) {
    const Settings& settings = result.spec->settings;
    return settings.backlog != BacklogSettings{} || (settings.target && settings.target->open);
}

bool is_filtered(const BacklogSettings& settings) {
    return !settings.where.empty() || !settings.exclude.empty();
}

std::string direction_text(const Census& census) {
    constexpr std::array words{"growing", "about steady", "shrinking"};
    return words.at(static_cast<std::size_t>(census.direction));
}

std::string open_clause(const Result& result) {
    const double open = result.backlog->census.open();
    const std::string noun =
        is_filtered(result.spec->settings.backlog) ? selection_words(result) + " bug" : "bug";
    return fmt::format("{} {} open", count_of(open, noun), open == 1 ? "is" : "are");
}

std::string reason_text(const Backlog& backlog) {
    if (!backlog.missing) {
        return "";
    }
    switch (*backlog.missing) {
    case NoBacklogForecast::StatusOnly:
        return "The export says which bugs are closed, but not when. For a forecast, add the "
               "date of closing: \"Resolved\" in Jira, `closedAt` on GitHub, \"Closed At\" on "
               "GitLab, \"Last Resolved\" in Bugzilla.";
    case NoBacklogForecast::OnlyClosed:
        return only_closed;
    case NoBacklogForecast::OnlyOpen:
        return only_open;
    case NoBacklogForecast::NoPace:
        return "No bug was closed on a known date, other than in bulk, so the team's pace is "
               "not known.";
    case NoBacklogForecast::TooFewReports:
        break;
    }
    return "The bugs are too few, or span too little time, to forecast how many more will come.";
}

std::string flaw_text(const Backlog& backlog) {
    const auto bugs = [](std::size_t count) { return count_of(static_cast<double>(count), "bug"); };
    switch (backlog.flaw.value()) {
    case BacklogFlaw::UnknownStatus:
        return fmt::format(
            "The status of {} is not known to be open or closed. List each status in "
            "`open_statuses` or `closed_statuses` in [data], or mend the close dates.",
            bugs(backlog.census.unknown_status));
    case BacklogFlaw::ClosedBeforeOpened:
        return fmt::format("The dates say that {} closed before it was opened. Check that `closed` "
                           "in [data] names the right column, or mend the rows.",
                           backlog.census.closed_before_opened == 1
                               ? "a bug was"
                               : "each of " + bugs(backlog.census.closed_before_opened) + " was");
    case BacklogFlaw::OnlyClosed:
        return only_closed;
    case BacklogFlaw::OnlyOpen:
        break;
    }
    return only_open;
}

std::string bulk_closes_text(const std::vector<BulkClose>& closes, const Result& result) {
    constexpr std::size_t most_named = 3;
    std::vector<std::string> parts;
    for (auto close = closes.rbegin(); close != closes.rend() && parts.size() < most_named;
         ++close) {
        const double noon = (close->day + 0.5) / result.backlog->days_per_unit;
        parts.push_back(fmt::format("{} on {}",
                                    count_of(static_cast<double>(close->reports), "bug"),
                                    format_moment(tracker_of(result), noon)));
    }
    if (closes.size() > most_named) {
        parts.push_back(count_of(static_cast<double>(closes.size() - most_named), "earlier day"));
    }
    return list_in_words(parts);
}

std::string bulk_close_advice(const Result& result) {
    return fmt::format("Bugs were closed in bulk: {}. If a bot or a migration closed them, they "
                       "may not be fixed. Once you have checked them, set `reviewed` in [backlog].",
                       bulk_closes_text(result.backlog->doubted_closes, result));
}

double straggler_wait(const Result& result) {
    const double wait = deadline_of(result).value_or(0) - result.backlog->lead;
    return wait > 0 ? wait : result.backlog->horizons.front().horizon;
}

std::vector<Straggler> named_stragglers(const Result& result) {
    constexpr std::size_t most_named = 20;
    return stragglers_of(*result.backlog, straggler_wait(result), most_named);
}

} // namespace rpat::backlog
