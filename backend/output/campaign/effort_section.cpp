#include "output/campaign/campaign_output.h"

#include "core/text.h"
#include "output/campaign/campaign_words.h"
#include "output/campaign/effort_figures.h"
#include "output/chart_tools.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace rpat {
namespace {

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
    if (effort.activities.size() > 1) {
        section.blocks.emplace_back(Paragraph{leader_sentence(effort)});
    }
    if (effort.fitted) {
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
