#include "output/forecast/forecast_charts.h"

#include "core/text.h"
#include "output/chart_tools.h"
#include "output/forecast/phrases.h"
#include "output/words.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat::forecasting {

void add_fan(Chart& chart, const std::vector<HorizonForecast>& fan, double from, double base,
             double level) {
    Series median{.label = "Forecast", .role = Role::Forecast};
    Band outer{.label = median.label, .level = level};
    Band inner{.label = median.label, .level = 0.5};
    for (const auto& [horizon, count] : fan) {
        median.x.push_back(from + horizon);
        median.y.push_back(base + count.median);
        outer.low.push_back(base + count.low);
        outer.high.push_back(base + count.high);
        inner.low.push_back(base + count.lower_quartile);
        inner.high.push_back(base + count.upper_quartile);
    }
    outer.x = median.x;
    inner.x = median.x;

    chart.series.push_back(std::move(median));
    chart.bands.push_back(std::move(outer));
    if (level > 0.5) {
        chart.bands.push_back(std::move(inner));
    }
}

Chart fan_chart(const Result& result) {
    const ForecastDetail& detail = *result.forecast_detail;
    const History& data = failures_of(result);
    const std::string nouns = noun_of(result) + 's';
    Chart chart{.id = "forecast",
                .title = capitalised(nouns) + " so far, and the forecast",
                .caption = fmt::format("If {} goes on as before, the total should stay inside the "
                                       "fan. A fan that flattens means that {} are running out.",
                                       is_tracker(result) ? "work" : "testing", nouns),
                .key = "forecast",
                .x = time_axis(data),
                .y = {.label = capitalised(nouns), .min = 0}};

    chart.series.push_back(observed_total(data));
    add_fan(chart, detail.fan, data.end, failures_by(data, data.end), result.forecast->level);
    chart.markers.push_back({.label = "End of data", .x = data.end});
    if (detail.regime_change) {
        chart.markers.push_back({.label = "Abrupt change", .x = detail.regime_change->time});
    }
    return chart;
}

Chart target_chart(const TargetOutlook& target, const History& data) {
    Chart chart{.id = "target-chance",
                .title = "Chance of reaching the target",
                .caption = "By the time testing stops. A target holds for a while before the data "
                           "can show it with confidence.",
                .key = "target",
                .x = time_axis(data),
                .y = {.label = "Chance", .min = 0, .max = 1, .percent = true}};

    if (target.is_on_open_reports()) {
        chart.caption = "That few enough bugs are open on each day, new ones included.";
    }

    const double expected = std::isfinite(target.met_wait.median) ? target.met_wait.median : 0;
    const double reach = std::max({2 * expected, data.end / 2, 1.5 * target.deadline.value_or(0)});
    Series holds{.label = target.is_on_open_reports() ? "Few enough open" : "Truly holds",
                 .role = Role::Forecast};
    Series shown{.label = fmt::format("Met with {} confidence", format_percent(target.confidence)),
                 .role = Role::Reference};
    for (std::size_t step = 0; step < target.waits.size() && target.waits[step] <= reach; ++step) {
        holds.x.push_back(data.end + target.waits[step]);
        holds.y.push_back(target.holds_chances[step]);
        shown.y.push_back(target.met_chances[step]);
    }
    shown.x = holds.x;

    chart.series.push_back(std::move(holds));
    if (target.deadline > 0) {
        chart.markers.push_back({.label = "Planned", .x = data.end + *target.deadline});
    }
    if (!target.met && shown.y != chart.series.front().y) {
        chart.series.push_back(std::move(shown));
    }
    if (const double wait = target.met_wait.median; !target.met && std::isfinite(wait)) {
        chart.markers.push_back(
            {.label = "Expected " + rough_wait_text(data, target.met_wait), .x = data.end + wait});
    }
    return chart;
}

} // namespace rpat::forecasting
