#include "output/sections/model_charts.h"

#include "assessment/measures.h"
#include "output/chart_tools.h"
#include "output/sections/model_cells.h"
#include "spec/spec.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

using DrawnModels = std::vector<const ModelResult*>;

/// Skips time 0, where some intensities are infinite.
std::vector<double> times_through(const History& data) {
    return evenly_spaced(data.end / 100, data.end);
}

/// 1 to n + 1, thinned.
std::vector<double> failure_numbers(const History& data) {
    std::vector<double> numbers;
    for (const std::size_t index : spread_indices(failure_count(data) + 1, curve_points)) {
        numbers.push_back(static_cast<double>(index + 1));
    }
    return numbers;
}

/// A quantity over time. That of a hazard-rate model moves only at a failure.
Series course_of(const ModelResult& model, const History& data,
                 const std::function<double(double)>& value_at) {
    Series series = model_series(model);
    if (model.fit->nhpp) {
        return sampled(std::move(series), times_through(data), value_at);
    }
    std::vector<double> times{0};
    for (const std::size_t index : spread_indices(data.times->size(), 2 * curve_points)) {
        times.push_back((*data.times)[index]);
    }
    times.push_back(data.end);
    series.kind = Series::Kind::Step;
    return sampled(std::move(series), times, value_at);
}

/// A hazard-rate model expects failure l at T(l), the sum of the MTBFs so far.
Series expected_schedule(const ModelResult& model, const History& data) {
    Series series = model_series(model);
    double time = 0;
    for (std::size_t l = 0; l <= failure_count(data) && std::isfinite(time); ++l) {
        series.x.push_back(time);
        series.y.push_back(static_cast<double>(l));
        time += model.fit->hazard->mtbf(static_cast<double>(l + 1));
    }
    return thinned(std::move(series), curve_points);
}

Chart cumulative_chart(const DrawnModels& models, const History& data) {
    Chart chart{"cumulative",
                "Fitted curves",
                "Failures so far. A good model follows the steps, above all the latest ones.",
                "model",
                time_axis(data),
                {.label = "Failures", .min = 0},
                {observed_total(data)}};
    chart.x.max = data.end;
    for (const ModelResult* model : models) {
        const Fit& fit = *model->fit;
        chart.series.push_back(fit.nhpp ? sampled(model_series(*model), evenly_spaced(0, data.end),
                                                  [&](double t) { return fit.nhpp->mean_value(t); })
                                        : expected_schedule(*model, data));
    }
    return chart;
}

/// Failures for each unit of time, in at most 40 stretches.
Series observed_rate(const History& data) {
    constexpr std::size_t most = 40;
    std::vector<double> edges{0};
    if (data.counts) {
        const std::vector<double>& ends = data.counts->period_ends;
        for (const std::size_t index : spread_indices(ends.size() + 1, most + 1)) {
            if (index > 0) {
                edges.push_back(ends[index - 1]);
            }
        }
    } else {
        edges = evenly_spaced(0, data.end,
                              std::clamp<std::size_t>(failure_count(data) / 3, 4, most) + 1);
    }

    Series rate{.label = "Observed", .kind = Series::Kind::Points, .role = Role::Observed};
    double counted = 0;
    for (std::size_t i = 1; i < edges.size(); ++i) {
        const double total = failures_by(data, edges[i]);
        rate.x.push_back((edges[i - 1] + edges[i]) / 2);
        rate.y.push_back((total - counted) / (edges[i] - edges[i - 1]));
        counted = total;
    }
    return rate;
}

/// For a hazard-rate model, the mean rate of the interval that `time` falls in.
double fitted_rate(const Fit& fit, const History& data, double time) {
    return fit.nhpp ? fit.nhpp->intensity(time) : 1 / fit.hazard->mtbf(failures_by(data, time) + 1);
}

Chart intensity_chart(const DrawnModels& models, const History& data) {
    Chart chart{"intensity",
                "Failure rate",
                "How often failures came, and what each model makes of it.",
                "model",
                time_axis(data),
                {.label = "Failures", .unit = per_unit(data), .min = 0},
                {observed_rate(data)}};
    const std::vector<double>& rates = chart.series[0].y;
    chart.y.max = 1.15 * *std::max_element(rates.begin(), rates.end());
    for (const ModelResult* model : models) {
        chart.series.push_back(
            course_of(*model, data, [&](double t) { return fitted_rate(*model->fit, data, t); }));
    }
    return chart;
}

Chart mtbf_chart(const DrawnModels& models, const History& data) {
    Chart chart{
        "mtbf",
        "Mean time between failures",
        "Single waits scatter widely about their mean. Rising lines are reliability growth.",
        "model",
        time_axis(data),
        {.label = "Time between failures", .unit = data.unit, .scale = Axis::Scale::Log}};
    if (!data.times) {
        chart.caption =
            "The inverse of each model's failure rate. Rising lines are reliability growth.";
        for (const ModelResult* model : models) {
            chart.series.push_back(
                sampled(model_series(*model), times_through(data), [&](double t) {
                    return capped_mtbf(1 / fitted_rate(*model->fit, data, t), data);
                }));
        }
        return chart;
    }

    const std::vector<double>& times = *data.times;
    chart.x = {.label = "Failure number"};
    Series waits{.label = "Observed", .kind = Series::Kind::Points, .role = Role::Observed};
    for (const double wait : intervals_of(times)) {
        waits.x.push_back(static_cast<double>(waits.x.size() + 1));
        waits.y.push_back(wait > 0 ? wait : NAN);
    }
    chart.series.push_back(thinned(std::move(waits)));

    for (const ModelResult* model : models) {
        const Fit& fit = *model->fit;
        chart.series.push_back(sampled(model_series(*model), failure_numbers(data), [&](double k) {
            const auto index = static_cast<std::size_t>(k) - 1;
            const double time = index < times.size() ? times[index] : data.end;
            const double mtbf = fit.nhpp ? 1 / fit.nhpp->intensity(time) : fit.hazard->mtbf(k);
            return mtbf > 0 ? capped_mtbf(mtbf, data) : NAN;
        }));
    }
    return chart;
}

Chart remaining_chart(const DrawnModels& models, const History& data) {
    Chart chart{"remaining-faults",
                "Faults remaining",
                "Only models with a finite total appear. Where they disagree, the data does not "
                "settle the number.",
                "model",
                time_axis(data),
                {.label = "Faults", .min = 0}};
    for (const ModelResult* model : models) {
        const Fit& fit = *model->fit;
        if (const auto total = total_faults_of(fit)) {
            chart.series.push_back(course_of(*model, data, [&](double t) {
                return *total - (fit.nhpp ? fit.nhpp->mean_value(t) : failures_by(data, t));
            }));
        }
    }
    return chart;
}

Chart detection_chart(const DrawnModels& models, const History& data) {
    Chart chart{"detection-rate",
                "Detection rate per remaining fault",
                "How quickly testing finds any one fault that is still there.",
                "model",
                time_axis(data),
                {.label = "Rate", .unit = per_unit(data), .min = 0}};
    for (const ModelResult* model : models) {
        if (detection_rate(*model->fit, data.end)) {
            chart.series.push_back(
                sampled(model_series(*model), times_through(data),
                        [&](double t) { return detection_rate(*model->fit, t).value_or(NAN); }));
        }
    }
    return chart;
}

/// Long enough for a typical model's reliability to fall to about 5%.
double span_of_next_wait(const DrawnModels& models, const History& data) {
    std::vector<double> mtbfs;
    for (const ModelResult* model : models) {
        const double mtbf = next_mtbf(*model->fit, data);
        if (model->leading && mtbf > 0 && mtbf < data.end) {
            mtbfs.push_back(mtbf);
        }
    }
    return 3 * (mtbfs.empty() ? data.end : middle_value(mtbfs));
}

void add_next_failure_charts(std::vector<Chart>& charts, const DrawnModels& models,
                             const Result& result) {
    const History& data = failures_of(result);
    const Axis ahead{.label = "Time from the end of the data", .unit = data.unit};
    Chart reliability{"reliability",
                      "Reliability",
                      "Each model's chance of running this long without a failure.",
                      "target",
                      ahead,
                      {.label = "Chance of no failure", .min = 0, .max = 1, .percent = true}};
    Chart density{"density",
                  "When the next failure is likely",
                  "The probability density of the wait for the next failure.",
                  "model",
                  ahead,
                  {.label = "Density", .unit = per_unit(data), .min = 0}};

    double span = span_of_next_wait(models, data);
    if (const auto& target = result.spec->settings.target; target && target->reliability) {
        reliability.markers.push_back({"Target", target->mission, target->reliability});
        span = std::max(span, 1.2 * target->mission.value_or(0));
    }

    const std::vector<double> waits = evenly_spaced(0, span, curve_points / 2);
    for (const ModelResult* model : models) {
        const Fit& fit = *model->fit;
        reliability.series.push_back(sampled(model_series(*model), waits, [&](double x) {
            return reliability_ahead(fit, data, x);
        }));
        density.series.push_back(sampled(model_series(*model), waits, [&](double x) {
            return intensity_ahead(fit, data, x) * reliability_ahead(fit, data, x);
        }));
    }
    charts.push_back(std::move(reliability));
    charts.push_back(std::move(density));
}

} // namespace

std::vector<Chart> model_charts(const Result& result) {
    const DrawnModels models = drawn_models(result);
    std::vector<Chart> charts;
    if (models.empty()) {
        return charts;
    }
    const History& data = failures_of(result);
    for (const auto draw : {cumulative_chart, intensity_chart, mtbf_chart, remaining_chart}) {
        charts.push_back(draw(models, data));
    }
    add_next_failure_charts(charts, models, result);
    charts.push_back(detection_chart(models, data));
    return charts;
}

} // namespace rpat
