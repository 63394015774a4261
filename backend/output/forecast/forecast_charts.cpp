#include "output/forecast/forecast_charts.h"

#include "core/text.h"
#include "output/chart_tools.h"
#include "output/forecast/phrases.h"

#include <algorithm>
#include <cmath>

namespace rpat::forecasting {

Chart fan_chart(const Forecast& forecast, const FailureData& data) {
    Chart chart{.id = "forecast",
                .title = "Failures so far, and the forecast",
                .caption = "If testing goes on as before, the total should stay inside the fan. "
                           "A fan that flattens means that failures are running out.",
                .key = "forecast",
                .x = time_axis(data),
                .y = {.label = "Failures", .min = 0}};

    Series median{.label = "Forecast", .role = Role::Forecast};
    Band outer{.label = median.label, .level = forecast.level};
    Band inner{.label = median.label, .level = 0.5};
    const double seen = failures_by(data, data.end);
    for (const auto& [horizon, failures] : forecast.fan) {
        median.x.push_back(data.end + horizon);
        median.y.push_back(seen + failures.median);
        outer.low.push_back(seen + failures.low);
        outer.high.push_back(seen + failures.high);
        inner.low.push_back(seen + failures.lower_quartile);
        inner.high.push_back(seen + failures.upper_quartile);
    }
    outer.x = median.x;
    inner.x = median.x;

    chart.series = {observed_total(data), std::move(median)};
    chart.bands.push_back(std::move(outer));
    if (forecast.level > 0.5) {
        chart.bands.push_back(std::move(inner));
    }
    chart.markers.push_back({.label = "End of data", .x = data.end});
    if (forecast.regime_change) {
        chart.markers.push_back({.label = "Abrupt change", .x = forecast.regime_change->time});
    }
    return chart;
}

Chart target_chart(const TargetOutlook& target, const FailureData& data) {
    Chart chart{.id = "target-chance",
                .title = "Chance that the target holds",
                .caption = "By the time testing stops. The target counts as met once the line "
                           "reaches the confidence asked for.",
                .key = "target",
                .x = time_axis(data),
                .y = {.label = "Chance", .min = 0, .max = 1, .percent = true}};

    const double reach = std::max(1.5 * target.confident_wait, data.end / 4);
    Series chance{.label = "Chance", .role = Role::Forecast};
    for (std::size_t step = 0; step < target.waits.size() && target.waits[step] <= reach; ++step) {
        chance.x.push_back(data.end + target.waits[step]);
        chance.y.push_back(target.chances[step]);
    }
    chart.series.push_back(std::move(chance));

    chart.markers.push_back(
        {.label = format_percent(target.confidence) + " confidence", .y = target.confidence});
    if (!target.met && std::isfinite(target.confident_wait)) {
        chart.markers.push_back({"Met " + wait_text(data, target.confident_wait),
                                 data.end + target.confident_wait, target.confidence, "Chance"});
    }
    return chart;
}

} // namespace rpat::forecasting
