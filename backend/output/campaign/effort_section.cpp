#include "output/campaign/campaign_output.h"

#include "assessment/effort_weights.h"
#include "core/effort.h"
#include "core/text.h"
#include "output/chart_tools.h"
#include "output/forecast/phrases.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// Each period's failures are shared among the activities as its length is.
double failures_found_by(const Effort::Activity& activity, const Effort& effort) {
    double found = 0;
    for (std::size_t period = 0; period < activity.spent.size(); ++period) {
        if (const double failures = effort.periods.counts[period]; failures > 0) {
            found += failures * activity.weight * activity.spent[period] / effort.length(period);
        }
    }
    return found;
}

std::size_t idle_periods(const Effort& effort) {
    std::size_t idle = 0;
    for (std::size_t period = 0; period < effort.periods.counts.size(); ++period) {
        idle += static_cast<std::size_t>(
            std::all_of(effort.activities.begin(), effort.activities.end(),
                        [period](const auto& activity) { return activity.spent[period] == 0; }));
    }
    return idle;
}

const Effort::Activity& heaviest(const Effort& effort) {
    return *std::max_element(effort.activities.begin(), effort.activities.end(),
                             [](const auto& a, const auto& b) { return a.weight < b.weight; });
}

double daily_pace(const Effort& effort) {
    return effort.recent_pace() * seconds_per_day / effort.calendar.value().seconds_per_unit;
}

std::string clock_sentence(const Effort& effort, const History& data) {
    std::vector<std::string> names;
    for (const Effort::Activity& activity : effort.activities) {
        names.push_back(fmt::format("\"{}\"", activity.name));
    }
    std::string text = fmt::format("Time is the effort in {}", list_in_words(names));
    const auto idle = static_cast<double>(idle_periods(effort));
    text += idle > 0 ? fmt::format(", which leaves out {}.", count_of(idle, "idle period")) : ".";
    if (effort.calendar) {
        text += fmt::format(" Dates ahead assume the recent {} a day.",
                            forecasting::duration_text(daily_pace(effort), data));
    }
    return text;
}

std::string leader_sentence(const Effort& effort) {
    if (!effort.fitted) {
        return fmt::format("Comparing the activities takes at least {} failures, and more periods "
                           "than activities. Until then each counts for an equal share.",
                           fewest_failures_for_weights);
    }
    return fmt::format("\"{}\" {} the most for each unit spent{}.", heaviest(effort).name,
                       effort.clear_leader ? "finds" : "seems to find",
                       effort.clear_leader ? "" : ", but the data does not show that clearly");
}

ReportTable activities_table(const Effort& effort) {
    ReportTable table{
        .title = "Activities",
        .columns = {{"Activity"},
                    {"Spent", true},
                    {"Yield of a unit", true,
                     "What one unit finds, as a share of what one of the best activity does."},
                    {"Failures found", true, "Estimated from the yields."}}};
    for (const Effort::Activity& activity : effort.activities) {
        table.rows.push_back({{activity.name, format_number(activity.total()),
                               format_percent(activity.weight / heaviest(effort).weight),
                               format_number(std::round(failures_found_by(activity, effort)))},
                              "data.effort"});
    }
    return table;
}

Chart effort_chart(const Effort& effort, const History& data) {
    Chart chart{.id = "effort",
                .title = "Effort in each period",
                .caption = "A period counts for as much as was tested in it.",
                .key = "data.effort",
                .x = {.label = effort.calendar ? "Date" : "Period", .calendar = effort.calendar},
                .y = {.label = "Effort", .unit = data.unit, .min = 0}};
    Series bars{.label = "Effort", .kind = Series::Kind::Bars, .role = Role::Observed};
    for (std::size_t period = 0; period < effort.periods.counts.size(); ++period) {
        bars.x.push_back(effort.calendar ? effort.periods.middle(period)
                                         : effort.periods.period_ends[period]);
        bars.y.push_back(effort.length(period));
    }
    chart.series.push_back(thinned(std::move(bars)));
    return chart;
}

} // namespace

void add_effort_section(Report& report, const Result& result) {
    const History& data = failures_of(result);
    if (!data.effort) {
        return;
    }
    const Effort& effort = *data.effort;
    Section section{"effort", "Effort", "data.effort"};
    report.summary.points.push_back(
        {clock_sentence(effort, data), Paragraph::Tone::Note, "data.effort"});
    if (effort.activities.size() > 1) {
        section.blocks.emplace_back(Paragraph{leader_sentence(effort)});
    }
    if (effort.fitted) {
        report.summary.points.push_back(
            {leader_sentence(effort), Paragraph::Tone::Plain, "data.effort"});
        report.hints.push_back({"data.effort", (effort.clear_leader ? "best: " : "perhaps best: ") +
                                                   heaviest(effort).name});
        section.blocks.emplace_back(activities_table(effort));
    }
    place_chart(report, section, effort_chart(effort, data));
    report.sections.push_back(std::move(section));
}

Json effort_json(const History& data) {
    if (!data.effort) {
        return nullptr;
    }
    const Effort& effort = *data.effort;
    Json activities = Json::array();
    for (const Effort::Activity& activity : effort.activities) {
        activities.push_back({{"name", activity.name},
                              {"spent", activity.total()},
                              {"weight", activity.weight},
                              {"failures", failures_found_by(activity, effort)}});
    }
    return {{"activities", std::move(activities)},
            {"fitted", effort.fitted},
            {"best", effort.fitted ? Json(heaviest(effort).name) : Json()},
            {"best_is_clear", effort.clear_leader.has_value()},
            {"idle_periods", idle_periods(effort)},
            {"recent_per_day", effort.calendar ? Json(daily_pace(effort)) : Json()}};
}

} // namespace rpat
