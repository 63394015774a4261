#include "estimation/observations.h"

#include "core/limits.h"
#include "core/text.h"
#include "estimation/sketch.h"
#include "models/math/special.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace rpat {
namespace estimation {
namespace {

using models::span_between;
using models::WaitingTime;

constexpr int grouped_periods = 2000;

void set_unit(Observations& observed, double unit, double end, double failures) {
    observed.frame = {.unit = unit, .end = end / unit, .failures = failures};
    observed.sample.observed = span_between(0, observed.frame.end);
}

void add_running_total(Observations& observed, double time, double total) {
    observed.sample.running_totals.push_back({span_between(0, time), total});
    observed.values += 1;
    observed.squares += total * total;
}

/// Some intensities are infinite at time 0, and others 0, so no model could be fitted to a
/// failure there. All NHPP models move it alike, which keeps their likelihoods comparable.
double earliest_failure_time(Observations& observed, const History& data) {
    if (data.times->front() > 0) {
        return 0;
    }
    const double moved = resolution_of(*data.times, data.end) / 2;
    observed.diagnostics.push_back(warning_at(
        "data", "failure-at-time-zero",
        fmt::format("A failure at time 0 cannot be fitted, so NHPP models place it at {}, half "
                    "the data's resolution. If testing began before the first failure, set "
                    "`start` to when it did.",
                    format_duration(moved, data.unit))));
    return moved;
}

void observe_times(Observations& observed, const History& data) {
    const std::vector<double>& times = *data.times;
    const auto failures = static_cast<double>(times.size());
    const double earliest = earliest_failure_time(observed, data);
    const double unit =
        std::max(std::accumulate(times.begin(), times.end(), 0.0) / failures, earliest);
    set_unit(observed, unit, data.end, failures);
    observed.constant = -failures * std::log(unit);

    models::Sample& sample = observed.sample;
    if (sample.least_squares) {
        sample.running_totals.reserve(times.size());
        for (const double time : times) {
            add_running_total(observed, std::max(time, earliest) / unit, observed.values + 1);
        }
        return;
    }
    sample.failures.resize(times.size());
    for (std::size_t i = 0; i < times.size(); ++i) {
        sample.failures[i].at = models::instant_at(std::max(times[i], earliest) / unit);
    }
}

void observe_periods(Observations& observed, const PeriodCounts& periods) {
    const double unit = observed.frame.unit;
    double saturated = 0;
    double from = 0;
    for (std::size_t i = 0; i < periods.counts.size(); ++i) {
        const double count = periods.counts[i];
        const double to = periods.period_ends[i] / unit;
        if (count > 0) {
            observed.sample.periods.push_back({span_between(from, to), count});
            observed.constant -= count == 1 ? 0 : models::log_gamma(count + 1);
            saturated += count * (std::log(count) - 1);
        }
        from = to;
    }
    if (observed.sample.periods.size() < periods.counts.size()) {
        observed.saturated_log_likelihood = saturated + observed.constant;
    }
}

void observe_counts(Observations& observed, const PeriodCounts& periods) {
    const auto& [ends, counts] = periods;
    double failures = 0;
    double total_time = 0;
    for (std::size_t i = 0; i < counts.size(); ++i) {
        failures += counts[i];
        total_time += counts[i] * (ends[i] + periods.start(i)) / 2;
    }
    set_unit(observed, total_time / failures, ends.back(), failures);

    if (!observed.sample.least_squares) {
        observe_periods(observed, periods);
        return;
    }
    double total = 0;
    for (std::size_t i = 0; i < counts.size(); ++i) {
        total += counts[i];
        add_running_total(observed, ends[i] / observed.frame.unit, total);
    }
}

/// The sign of the Laplace statistic.
bool is_worsening(const std::vector<double>& times, double end) {
    const auto counted_end = times.end() - (times.back() < end ? 0 : 1);
    const double sum = std::accumulate(times.begin(), counted_end, 0.0);
    return sum > static_cast<double>(counted_end - times.begin()) * end / 2 * (1 + 1e-12);
}

/// A tie has no finite likelihood where the hazard changes during a wait. Nor has one at the very
/// end, where the hazard may explode. Such intervals count as half the data's resolution.
void lengthen_ties(std::vector<double>& intervals, const History& data, WaitingTime wait,
                   bool may_explode) {
    const bool ends_in_tie = may_explode && intervals.back() == 0 && data.times->back() == data.end;
    const auto first_tie = std::find(intervals.begin(), intervals.end(), 0.0);
    if (first_tie == intervals.end() || (wait == WaitingTime::Exponential && !ends_in_tie)) {
        return;
    }
    std::replace(wait == WaitingTime::Exponential ? intervals.end() - 1 : first_tie,
                 intervals.end(), 0.0, resolution_of(*data.times, data.end) / 2);
}

void observe_intervals(Observations& observed, const History& data, WaitingTime wait) {
    std::vector<double> intervals = intervals_of(*data.times);
    const auto failures = static_cast<double>(intervals.size());
    const double unit = data.end / failures;
    set_unit(observed, unit, data.end, failures);
    observed.frame.worsening = is_worsening(*data.times, data.end);
    observed.constant = -failures * std::log(unit);

    const bool likelihood = !observed.sample.least_squares;
    if (likelihood) {
        lengthen_ties(intervals, data, wait, observed.frame.worsening);
    }
    const bool rayleigh = likelihood && wait == WaitingTime::Rayleigh;
    std::vector<models::IntervalTerm>& terms = observed.sample.intervals;
    terms.reserve(intervals.size() + 1);
    terms.resize(intervals.size());
    observed.values = failures;
    for (std::size_t i = 0; i < intervals.size(); ++i) {
        const double x = intervals[i] / unit;
        observed.squares += x * x;
        observed.constant += rayleigh ? std::log(x) : 0;
        terms[i] = {static_cast<double>(i + 1), 1, rayleigh ? x * x / 2 : x, x};
    }
    if (const double tail = (data.end - data.times->back()) / unit; likelihood && tail > 0) {
        terms.push_back({failures + 1, 0, rayleigh ? tail * tail / 2 : tail, tail});
    }
}

} // namespace

Observations observe(const ModelInfo& model, const History& data, Method method) {
    Observations observed;
    observed.sample.least_squares = method == Method::LeastSquares;
    if (model.family == Family::Hazard) {
        observe_intervals(observed, data, model.form->wait());
    } else if (data.counts) {
        observe_counts(observed, *data.counts);
    } else if (const auto grouped = counts_for_nhpp(data)) {
        observe_counts(observed, *grouped);
        observed.diagnostics.push_back(info_at(
            "data", "failures-grouped",
            fmt::format("There are more than {} failures, so NHPP models use their counts in {} "
                        "equal periods.",
                        format_number(limits::nhpp_failure_times),
                        format_number(grouped_periods))));
    } else {
        observe_times(observed, data);
    }
    observed.sketch = sketch_of(observed.sample, model.form->wait());
    return observed;
}

double resolution_of(const std::vector<double>& times, double end) {
    double gap = end;
    double previous = 0;
    for (const double time : times) {
        gap = time > previous ? std::min(gap, time - previous) : gap;
        previous = time;
    }
    constexpr int finest_division = 100;
    for (int division = 1; division <= finest_division; ++division) {
        const double step = gap / division;
        const auto on_grid = [step](double time) {
            return std::abs(time / step - std::round(time / step)) < 1e-4;
        };
        if (std::all_of(times.begin(), times.end(), on_grid)) {
            return step;
        }
    }
    return gap;
}

} // namespace estimation

std::optional<PeriodCounts> counts_for_nhpp(const History& data) {
    if (data.counts || !data.times || data.times->size() <= limits::nhpp_failure_times) {
        return data.counts;
    }
    return count_in_periods(*data.times, even_ends(data.end, estimation::grouped_periods));
}

} // namespace rpat
