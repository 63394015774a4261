#include "output/backlog/backlog_charts.h"

#include "assessment/backlog/backlog.h"
#include "core/text.h"
#include "output/chart_tools.h"
#include "output/forecast/forecast_charts.h"
#include "output/forecast/phrases.h"
#include "spec/spec.h"

#include <algorithm>

namespace rpat::backlog {
namespace {

template <typename Value>
Series running_series(std::string label, Role role, const Backlog& backlog, const Value& value_at) {
    Series series{.label = std::move(label), .role = role};
    for (const Census::Point& point : backlog.census.totals) {
        series.x.push_back(point.time / backlog.days_per_unit);
        series.y.push_back(value_at(point));
    }
    return series;
}

} // namespace

Chart burn_down_chart(const Result& result) {
    const Backlog& backlog = *result.backlog;
    Chart chart{.id = "burn-down",
                .title = "Open bugs",
                .caption = "If bugs go on being opened and closed as before, the number open "
                           "should stay inside the fan.",
                .key = "backlog",
                .x = time_axis(tracker_of(result)),
                .y = {.label = "Open bugs", .min = 0}};
    chart.series.push_back(running_series("Open", Role::Observed, backlog, [](const auto& point) {
        return point.opened - point.closed;
    }));
    chart.markers.push_back({.label = "End of data", .x = backlog.today});

    const auto& target = result.spec->settings.target;
    if (target && target->open) {
        chart.markers.push_back(
            {.label = "Target " + format_number(*target->open), .y = *target->open});
    }
    if (!backlog.paths) {
        return chart;
    }
    if (const TargetOutlook* outlook = forecasting::judged_target(result);
        outlook != nullptr && outlook->deadline) {
        chart.markers.push_back(
            {.label = "Planned", .x = tracker_of(result).end + *outlook->deadline});
    }
    // Years of history would squeeze the fan into a sliver.
    chart.x.min = std::max(backlog.today - 3 * backlog.fan.back().horizon, 0.0);
    forecasting::add_fan(chart, backlog.fan, backlog.today, 0, backlog.level);
    return chart;
}

Chart flow_chart(const Result& result) {
    const Backlog& backlog = *result.backlog;
    return {.id = "opened-closed",
            .title = "Opened against closed",
            .caption = "Running totals. The gap between the lines is the number open.",
            .key = "backlog",
            .x = time_axis(tracker_of(result)),
            .y = {.label = "Bugs", .min = 0},
            .series = {running_series("Opened", Role::Observed, backlog,
                                      [](const auto& point) { return point.opened; }),
                       running_series("Closed", Role::Fit, backlog,
                                      [](const auto& point) { return point.closed; })}};
}

} // namespace rpat::backlog
