#include "output/components/component_charts.h"

#include "assessment/tamura_yamada/portability_checks.h"
#include "core/text.h"
#include "output/chart_tools.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace rpat {
namespace {

Marker recent_marker(const History& data) {
    return {.label = "Recent", .x = recent_start(data.end)};
}

/// Neighbouring periods taken together, so that a chart of sparse counts shows their level.
struct PeriodRun {
    std::span<const double> counts;
    double from = 0;
    double to = 0;
};

std::vector<PeriodRun> period_runs(const PortPart& part, const Periods& periods) {
    constexpr std::size_t most_runs = 20;
    constexpr std::size_t shortest_run = 4;
    const std::size_t count = periods.ends.size();
    const std::size_t runs = std::clamp<std::size_t>(count / shortest_run, 1, most_runs);

    std::vector<PeriodRun> result;
    for (std::size_t run = 0; run < runs; ++run) {
        const std::size_t first = run * count / runs;
        const std::size_t past = (run + 1) * count / runs;
        result.push_back({std::span(part.counts).subspan(first, past - first),
                          first == 0 ? 0 : periods.ends[first - 1], periods.ends[past - 1]});
    }
    return result;
}

Series fault_rate_series(const PortPart& part, const Periods& periods) {
    Series series{.label = part.name};
    for (const PeriodRun& run : period_runs(part, periods)) {
        series.x.push_back(std::midpoint(run.from, run.to));
        series.y.push_back(std::accumulate(run.counts.begin(), run.counts.end(), 0.0) /
                           (run.to - run.from));
    }
    return series;
}

} // namespace

Chart component_weights_chart(const ComponentBreakdown& breakdown) {
    Chart chart{.id = "component-weights",
                .title = "Where the faults are",
                .caption = "A component whose recent share is above its share of all faults "
                           "matters more now than it used to.",
                .key = "components.weights",
                .x = {.label = "Component", .scale = Axis::Scale::Category},
                .y = {.label = "Share", .min = 0, .percent = true}};
    std::vector<double> positions;
    std::vector<double> recent;
    for (const ComponentGrowth& component : breakdown.components) {
        positions.push_back(static_cast<double>(positions.size()));
        chart.x.categories.push_back(component.name);
        recent.push_back(component.pace.recent_faults / breakdown.risk.faults);
    }

    const auto add_bars = [&](std::string label, Role role, const std::vector<double>& values) {
        chart.series.push_back({std::move(label), Series::Kind::Bars, role, positions, values});
    };
    if (breakdown.weights.method != ComponentSettings::Weights::Share) {
        add_bars("Weight", Role::Fit, breakdown.weights.values);
    }
    add_bars("All faults", Role::Observed, breakdown.weights.shares);
    if (breakdown.risk.recent) {
        add_bars("Recent faults", Role::Forecast, recent);
    } else {
        chart.caption = "Each component's share of the faults.";
    }
    return chart;
}

Chart component_faults_chart(const ComponentBreakdown& breakdown, const History& data) {
    Chart chart{.id = "component-faults",
                .title = "Faults by component",
                .caption = "Points are each component's running total, and the line is its chosen "
                           "curve. A component that is settling levels off.",
                .key = "components",
                .x = time_axis(data),
                .y = {.label = "Faults", .min = 0},
                .markers = {recent_marker(data)}};
    const std::vector<double> curve_times = evenly_spaced(0, data.end);
    for (const ComponentGrowth& component : breakdown.components) {
        chart.series.push_back(
            sampled({.label = component.name, .kind = Series::Kind::Points}, curve_times,
                    [&](double time) { return reported_by(component.times, time); }));
        if (const Fit* fit = component.chosen()) {
            chart.series.push_back(
                sampled({.label = component.name}, curve_times,
                        [&](double time) { return fit->nhpp->mean_value(time); }));
        }
    }
    return chart;
}

Chart port_pace_chart(const Portability& port, const History& data) {
    Chart chart{.id = "portability-rates",
                .title = "Fault rate of the kernel and its components",
                .caption = "Counted from the reports, with no model. In a port that is settling, "
                           "every line falls.",
                .key = "portability",
                .x = time_axis(data),
                .y = {.label = "Faults", .unit = per_unit(data), .min = 0},
                .series = {fault_rate_series(port.kernel, port.periods)},
                .markers = {recent_marker(data)}};
    for (const PortComponent& component : port.components) {
        chart.series.push_back(fault_rate_series(component, port.periods));
    }
    return chart;
}

Chart kernel_probability_chart(const Portability& port, const History& data) {
    Series observed{.label = "Observed", .kind = Series::Kind::Points, .role = Role::Observed};
    for (const PeriodRun& run : period_runs(port.kernel, port.periods)) {
        observed.x.push_back(std::midpoint(run.from, run.to));
        observed.y.push_back(share_with_faults(run.counts));
    }
    Series network{.label = "Network", .x = port.periods.ends, .y = port.probabilities};

    return {
        .id = "portability-kernel",
        .title = fmt::format("Chance of a fault in {}", name_in_prose(port.kernel.name)),
        .caption = fmt::format("The line is inferred from the other components. The points "
                               "are the share of periods that had such a fault. {}",
                               port.doubts.empty() ? "The closer they lie, the better."
                                                   : "Here, go by the points."),
        .key = "portability.kernel",
        .x = time_axis(data),
        .y = {.label = fmt::format("Chance in {}", format_duration(port.periods.length, data.unit)),
              .min = 0,
              .max = 1,
              .percent = true},
        .series = {std::move(observed), thinned(std::move(network))}};
}

} // namespace rpat
