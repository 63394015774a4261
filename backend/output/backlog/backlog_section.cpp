#include "data/load.h"
#include "output/backlog/backlog_output.h"

#include "core/text.h"
#include "output/backlog/backlog_charts.h"
#include "output/backlog/backlog_words.h"
#include "output/chart_tools.h"
#include "output/forecast/forecast_charts.h"
#include "output/forecast/forecast_tables.h"
#include "output/forecast/phrases.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat {
namespace backlog {
namespace {

using forecasting::count_text;
using forecasting::estimate_text;
using forecasting::range_text;
using Tone = Paragraph::Tone;

std::string whole(std::size_t count) {
    return format_number(static_cast<double>(count));
}

std::string_view direction_words(Census::Direction direction) {
    constexpr std::array words{"growing", "about steady", "shrinking"};
    return words.at(static_cast<std::size_t>(direction));
}

bool shows_flow(const Result& result) {
    return tracker_of(result).queue->has_close_dates &&
           result.backlog->missing != NoBacklogForecast::OnlyOpen &&
           result.backlog->missing != NoBacklogForecast::OnlyClosed;
}

/// Leaves out the count where the headline has given it.
std::string standing_sentence(const Result& result) {
    const Census& census = result.backlog->census;
    const TargetOutlook* target = forecasting::judged_target(result);
    const bool stated = target != nullptr && (census.open() > 0 || target->is_on_open_reports());
    if (!shows_flow(result)) {
        return stated ? "" : open_clause(result) + " in this export.";
    }
    return fmt::format("{} is {}: {} opened and {} closed in the last {}.",
                       stated ? "The number open" : open_clause(result) + ", and the number",
                       direction_words(census.direction), format_number(census.recently_opened),
                       format_number(census.recently_closed),
                       format_duration(census.recent_days, "days"));
}

std::string outlook_sentence(const Backlog& backlog, const History& tracker) {
    const auto& [horizon, closed, open] = backlog.horizons.front();
    const std::string closing =
        backlog.census.open() == 0
            ? ""
            : fmt::format("about {} of them to be closed, and ", count_text(closed));
    return fmt::format("In the next {}, expect {}about {} to be open with the new ones.",
                       format_duration(horizon, tracker.unit), closing, count_text(open));
}

std::string cleared_sentence(const Backlog& backlog, const History& tracker) {
    const Quantiles wait = backlog.cleared.map([&](double each) { return backlog.lead + each; });
    if (!std::isfinite(wait.median)) {
        return "The day when all of today's open reports are closed is not in sight: the older a "
               "report, the less likely anyone is to close it.";
    }
    return fmt::format(
        "There is an even chance that all of today's open reports are closed by {} ({} range {}).",
        forecasting::wait_text(tracker, wait.median), format_percent(backlog.level),
        forecasting::wait_range_text(tracker, wait));
}

std::string account_sentence(const Census& census) {
    std::vector<std::string> parts{whole(census.open_reports.size()) + " open",
                                   whole(census.closed) + " closed"};
    std::size_t counted = census.open_reports.size() + census.closed;
    for (const auto& [count, words] :
         {std::pair(census.closed_undated, "closed on an unknown date"),
          std::pair(census.unknown_status, "with an unknown status"),
          std::pair(census.closed_before_opened, "closed before opened")}) {
        counted += count;
        if (count > 0) {
            parts.push_back(fmt::format("{} {}", whole(count), words));
        }
    }
    const std::string others =
        counted == census.all_reports
            ? ""
            : fmt::format(" [backlog] leaves out {} more, of which {} are open.",
                          whole(census.all_reports - counted),
                          whole(census.all_open - census.open_reports.size()));
    return fmt::format("Of {}: {}.{}", count_of(static_cast<double>(counted), "report"),
                       list_in_words(parts), others);
}

ReportTable outlook_table(const Backlog& backlog, const History& tracker) {
    const ReportTable::Heading range = forecasting::level_heading(backlog.level);
    ReportTable table{.title = "If work goes on as before",
                      .columns = {{"In the next"},
                                  {"Closed", true, "Of the reports that are open today."},
                                  range,
                                  {"Open then", true, "With the new reports that will have come."},
                                  range}};
    if (backlog.pace != 1) {
        table.title =
            fmt::format("If reports are closed {} times as fast", format_number(backlog.pace));
    }
    for (const auto& [horizon, closed, open] : backlog.horizons) {
        table.rows.push_back({{fmt::format("{}, to {}", format_duration(horizon, tracker.unit),
                                           format_moment(tracker, backlog.today + horizon)),
                               estimate_text(closed.median), range_text(closed.low, closed.high),
                               estimate_text(open.median), range_text(open.low, open.high)},
                              "backlog"});
    }
    return table;
}

ReportTable severity_table(const Census& census) {
    constexpr std::size_t most_shown = 6;
    ReportTable table{.title = "Open reports by severity and age",
                      .columns = {{"Severity"},
                                  {"Open", true},
                                  {"Under a week", true},
                                  {"To a month", true},
                                  {"To a year", true},
                                  {"Older", true}}};
    for (const Census::Severity& severity : census.severities) {
        const char* unnamed = census.severities.size() == 1 ? "(any)" : "(none)";
        ReportTable::Row row{
            .cells = {severity.name.empty() ? unnamed : severity.name, whole(severity.open)},
            .key = "backlog",
            .minor = table.rows.size() >= most_shown};
        for (const std::size_t count : severity.by_age) {
            row.cells.push_back(whole(count));
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

ReportTable straggler_table(const Result& result) {
    constexpr std::size_t most_shown = 5;
    const History& tracker = tracker_of(result);
    const std::optional<double> deadline = deadline_of(result);
    const std::string until =
        deadline > result.backlog->lead
            ? forecasting::deadline_text(result)
            : format_moment(tracker, result.backlog->today + straggler_wait(result));
    ReportTable table{
        .title = "Least likely to be closed by " + until,
        .columns = {{"Report"},
                    {"Line", true, "In the data file."},
                    {"Severity"},
                    {"Opened"},
                    {"Chance", true, "That it is closed by then, going by its age alone."}}};
    for (const Straggler& straggler : named_stragglers(result)) {
        const QueuedReport& report = *straggler.report;
        const std::vector<std::string>& severities = tracker.queue->severities;
        table.rows.push_back(
            {.cells = {report.id.empty() ? "(no id)" : report.id,
                       report.line > 0 ? line_in_words(result.data->files, report.line) : "",
                       report.severity < severities.size() ? severities[report.severity] : "",
                       format_moment(tracker, report.opened),
                       forecasting::chance_text(straggler.chance_closed)},
             .minor = table.rows.size() >= most_shown,
             .data_line = report.line});
    }
    return table;
}

void add_backlog_summary(Report& report, const Result& result) {
    const Backlog& backlog = *result.backlog;
    const History& tracker = tracker_of(result);
    Summary& summary = report.summary;
    if (summary.status == Verdict::Pending || summary.status == Verdict::Invalid) {
        return;
    }

    std::string text = standing_sentence(result);
    if (backlog.paths) {
        text += " " + outlook_sentence(backlog, tracker);
    }
    if (backlog.flaw && summary.status != Verdict::Unknown) {
        text += (text.empty() ? "" : " ") + flaw_text(backlog);
    }
    if (!text.empty()) {
        summary.points.insert(summary.points.begin(), {text, Tone::Plain, "backlog"});
    }
    if (backlog.paths && backlog.pace != 1) {
        summary.points.insert(
            summary.points.begin() + 1,
            {fmt::format(
                 "This is a what-if: the forecast has reports closed {} times as fast as so far.",
                 format_number(backlog.pace)),
             Tone::Warning, "backlog.pace"});
    }

    const auto& target = result.spec->settings.target;
    if (target && target->open) {
        summary.chart = shows_flow(result) ? "burn-down" : summary.chart;
    } else {
        summary.figures.push_back(
            {"Open reports", format_number(backlog.census.open()),
             shows_flow(result) ? std::string(direction_words(backlog.census.direction)) : "",
             "backlog"});
    }
}

void add_backlog_hints(Report& report, const Result& result) {
    const Backlog& backlog = *result.backlog;
    const Settings& settings = result.spec->settings;
    std::string text = format_number(backlog.census.open()) + " open";
    if (backlog.paths) {
        const BacklogHorizon& first = backlog.horizons.front();
        const std::string span = format_duration(first.horizon, tracker_of(result).unit);
        text += fmt::format("; {} in {}", count_text(first.open), span);
        if (backlog.pace != 1) {
            report.hints.push_back(
                {"backlog.pace", fmt::format("{} closed in {}", count_text(first.closed), span)});
        }
    }
    report.hints.push_back(
        {settings.backlog == BacklogSettings{} ? "data" : "backlog", text, "", true});
    if (!settings.data.closed.empty() || !settings.data.status.empty()) {
        report.hints.push_back({settings.data.status.empty() ? "data.closed" : "data.status",
                                fmt::format("{} of {} open", whole(backlog.census.all_open),
                                            whole(backlog.census.all_reports))});
    }
}

} // namespace
} // namespace backlog

void add_backlog_section(Report& report, const Result& result) {
    using namespace backlog;
    if (!result.backlog) {
        return;
    }
    const Backlog& open = *result.backlog;
    const History& tracker = tracker_of(result);
    add_backlog_summary(report, result);
    add_backlog_hints(report, result);

    Section section{"backlog", "Open reports", "backlog"};
    if (shows_flow(result)) {
        place_chart(report, section, burn_down_chart(result));
    }
    if (const TargetOutlook* target = forecasting::judged_target(result);
        target != nullptr && !target->no_dates && target->is_on_open_reports()) {
        place_chart(report, section, forecasting::target_chart(*target, failures_of(result)));
    }
    if (open.paths) {
        section.blocks.emplace_back(outlook_table(open, tracker));
    }
    if (open.census.open() > 0) {
        section.blocks.emplace_back(severity_table(open.census));
    }
    if (open.paths && open.census.open() > 0) {
        section.blocks.emplace_back(Paragraph{cleared_sentence(open, tracker)});
        section.blocks.emplace_back(straggler_table(result));
    }
    if (shows_flow(result)) {
        place_chart(report, section, flow_chart(result));
    }
    if (result.backlog_record) {
        forecasting::add_track_record(section, "Track record of the number open",
                                      *result.backlog_record, tracker);
    }

    section.blocks.emplace_back(Paragraph{account_sentence(open.census), Tone::Note});
    if (!open.bulk_closes.empty()) {
        section.blocks.emplace_back(
            Paragraph{fmt::format("Bulk closes do not count towards the team's pace: {}.",
                                  bulk_closes_text(open.bulk_closes, result)),
                      Tone::Note});
    }
    report.sections.push_back(std::move(section));
}

} // namespace rpat
