#include "output/backlog/backlog_output.h"

#include "core/text.h"
#include "data/load.h"
#include "output/backlog/backlog_charts.h"
#include "output/backlog/backlog_words.h"
#include "output/chart_tools.h"
#include "output/forecast/forecast_charts.h"
#include "output/forecast/forecast_tables.h"
#include "output/forecast/phrases.h"
#include "output/words.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat {
namespace backlog {
namespace {

using forecasting::estimate_text;
using forecasting::range_text;
using Tone = Paragraph::Tone;

std::string cleared_sentence(const Backlog& backlog, const History& tracker) {
    const Quantiles wait = backlog.cleared.map([&](double each) { return backlog.lead + each; });
    if (!std::isfinite(wait.median)) {
        return "The day when all of today's open bugs are closed is not in sight: the older a "
               "bug, the less likely anyone is to close it.";
    }
    return fmt::format(
        "There is an even chance that all of today's open bugs are closed by {} ({} range {}).",
        forecasting::rough_wait_text(tracker, wait), format_percent(backlog.level),
        forecasting::wait_range_text(tracker, wait));
}

std::string account_sentence(const Census& census) {
    std::vector<std::string> parts{whole_number(census.open_reports.size()) + " open",
                                   whole_number(census.closed) + " closed"};
    std::size_t counted = census.open_reports.size() + census.closed;
    for (const auto& [count, words] :
         {std::pair(census.closed_undated, "closed on an unknown date"),
          std::pair(census.unknown_status, "with an unknown status"),
          std::pair(census.closed_before_opened, "closed before opened")}) {
        counted += count;
        if (count > 0) {
            parts.push_back(fmt::format("{} {}", whole_number(count), words));
        }
    }
    const std::string others =
        counted == census.all_reports
            ? ""
            : fmt::format(" [backlog] leaves out {} more, of which {} are open.",
                          whole_number(census.all_reports - counted),
                          whole_number(census.all_open - census.open_reports.size()));
    return fmt::format("Of {}: {}.{}", count_of(static_cast<double>(counted), "bug"),
                       list_in_words(parts), others);
}

ReportTable outlook_table(const Backlog& backlog, const History& tracker) {
    const ReportTable::Heading range = forecasting::level_heading(backlog.level);
    ReportTable table{.title = "If work goes on as before",
                      .columns = {{"In the next"},
                                  {"Closed", true, "Of the bugs that are open today."},
                                  range,
                                  {"Open then", true, "With the new bugs that will have come."},
                                  range}};
    if (backlog.pace != 1) {
        table.title =
            fmt::format("If bugs are closed {} times as fast", format_number(backlog.pace));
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
    ReportTable table{.title = "Open bugs by severity and age",
                      .columns = {{"Severity"},
                                  {"Open", true},
                                  {"Under a week", true},
                                  {"To a month", true},
                                  {"To a year", true},
                                  {"Older", true}}};
    for (const Census::Severity& severity : census.severities) {
        const char* unnamed = census.severities.size() == 1 ? "(any)" : "(none)";
        ReportTable::Row row{
            .cells = {severity.name.empty() ? unnamed : severity.name, whole_number(severity.open)},
            .key = "backlog",
            .minor = table.rows.size() >= most_shown};
        for (const std::size_t count : severity.by_age) {
            row.cells.push_back(whole_number(count));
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
        .columns = {{"Bug"},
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

} // namespace
} // namespace backlog

void add_backlog_section(Report& report, const Result& result) {
    using namespace backlog;
    if (!result.backlog) {
        return;
    }
    const Backlog& open = *result.backlog;
    const History& tracker = tracker_of(result);

    Section section{"backlog", "Open bugs", "backlog"};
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
