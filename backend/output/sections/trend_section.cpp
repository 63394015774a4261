#include "output/sections/sections.h"

#include "assessment/trend.h"
#include "output/chart_tools.h"

#include <fmt/core.h>

namespace rpat {
namespace {

/// Periods lie along time; single failures along their number, as the papers draw them.
Chart trend_chart(const Trend& trend, const History& data, double Trend::Point::*statistic) {
    Series series{.label = "Observed", .role = Role::Observed};
    const bool over_time = trend.grouped || data.calendar;
    for (const Trend::Point& point : trend.history) {
        series.x.push_back(over_time ? point.time : point.failures);
        series.y.push_back(point.*statistic);
    }
    return {.key = "data",
            .x = over_time ? time_axis(data) : Axis{.label = "Failure number"},
            .series = {thinned(std::move(series))}};
}

} // namespace

void add_trend_section(Report& report, const Result& result) {
    const Trend& trend = *result.trend;
    if (!trend.laplace || result.estimates_only) {
        return;
    }

    Section section{"trend", "Trend", "data"};
    const std::string recent =
        trend.recent_laplace
            ? fmt::format(", and {:+.2f} over its last third", *trend.recent_laplace)
            : "";
    section.blocks.emplace_back(Paragraph{fmt::format(
        "The Laplace statistic is {:+.2f} over the whole history{}. Below -1.96 is reliability "
        "growth, and above +1.96 regression.",
        *trend.laplace, recent)});

    Chart laplace = trend_chart(trend, failures_of(result), &Trend::Point::laplace);
    laplace.id = "laplace";
    laplace.title = "Laplace trend test";
    laplace.caption = "The test on the data up to each point. Where the line falls, failures were "
                      "slowing down; where it climbs, they were picking up.";
    laplace.y = {.label = "Laplace statistic"};
    laplace.markers = {{.label = "Regression above", .y = laplace_threshold},
                       {.label = "Growth below", .y = -laplace_threshold}};
    place_chart(report, section, std::move(laplace));

    Chart mean = trend_chart(trend, failures_of(result), &Trend::Point::running_mean);
    mean.id = "running-mean";
    mean.title = "Running mean time between failures";
    mean.caption = "The average so far. It climbs while reliability grows.";
    mean.y = {.label = "Mean time between failures", .unit = failures_of(result).unit, .min = 0};
    place_chart(report, section, std::move(mean));

    report.sections.push_back(std::move(section));
}

} // namespace rpat
