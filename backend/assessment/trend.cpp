#include "assessment/trend.h"

#include <cmath>

namespace rpat {
namespace {

/// Without a trend, `count` failure times are uniform on [0, span].
double uniform_score(double sum_of_times, double count, double span) {
    return (sum_of_times / count / span - 0.5) * std::sqrt(12 * count);
}

Trend trend_of_times(const std::vector<double>& times, double end) {
    Trend trend;
    double sum = 0;
    double count = 0;
    for (const double time : times) {
        if (count > 0 && time > 0) {
            trend.history.push_back(
                {time, count + 1, uniform_score(sum, count, time), time / (count + 1)});
        }
        sum += time;
        ++count;
    }
    if (count > 0 && end > times.back()) {
        trend.history.push_back({end, count, uniform_score(sum, count, end), end / count});
    }
    return trend;
}

/// Each failure stands at the middle of its period. Without a trend the chance of a period is its
/// share of the time, which covers unequal periods; equal ones give the usual (k^2 - 1) / 12.
Trend trend_of_counts(const PeriodCounts& periods) {
    Trend trend{.grouped = true};
    const double scale = periods.period_ends.back();
    double failures = 0;
    double sum_of_middles = 0;
    double sum_of_cubed_lengths = 0;
    double from = 0;
    for (std::size_t i = 0; i < periods.counts.size(); ++i) {
        const double to = periods.period_ends[i] / scale;
        failures += periods.counts[i];
        sum_of_middles += periods.counts[i] * (from + to) / 2;
        sum_of_cubed_lengths += std::pow(to - from, 3);
        from = to;

        const double variance = (to * to - sum_of_cubed_lengths / to) / 12;
        if (i > 0 && failures > 0 && variance > 0) {
            const double score =
                (sum_of_middles - failures * to / 2) / std::sqrt(failures * variance);
            const double time = periods.period_ends[i];
            trend.history.push_back({time, failures, score, time / failures});
        }
    }
    return trend;
}

Trend trend_of_view(const History& data) {
    if (data.counts && data.counts->counts.size() >= 2) {
        return trend_of_counts(*data.counts);
    }
    return data.times ? trend_of_times(*data.times, data.end) : Trend{};
}

Trend::Verdict verdict_of(const Trend& trend) {
    const double laplace = trend.history.empty() ? 0 : trend.history.back().laplace;
    if (std::abs(laplace) <= laplace_threshold) {
        return Trend::Verdict::None;
    }
    return laplace < 0 ? Trend::Verdict::Growth : Trend::Verdict::Regression;
}

} // namespace

Trend assess_trend(const History& data) {
    constexpr double enough_for_recent = 10;
    Trend trend = observed_time(data) > 0 ? trend_of_view(data) : Trend{};
    if (trend.history.empty()) {
        return trend;
    }

    trend.laplace = trend.history.back().laplace;
    // The hours that pad a short history out to whole days would pass for a trend.
    const History observed = observed_part(data);
    if (verdict_of(trend) == verdict_of(trend_of_view(observed))) {
        trend.verdict = verdict_of(trend);
    }
    const Trend recent = trend_of_view(history_after(data, data.end * 2 / 3));
    if (!recent.history.empty() && recent.history.back().failures >= enough_for_recent) {
        trend.recent_laplace = recent.history.back().laplace;
    }
    return trend;
}

std::string_view verdict_name(Trend::Verdict verdict) {
    switch (verdict) {
    case Trend::Verdict::Growth:
        return "growth";
    case Trend::Verdict::Regression:
        return "regression";
    case Trend::Verdict::None:
        break;
    }
    return "none";
}

} // namespace rpat
