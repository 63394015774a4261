#include "core/history.h"

#include <algorithm>
#include <numeric>

namespace rpat {
namespace {

std::ptrdiff_t how_many_until(const std::vector<double>& ascending, double time) {
    return std::upper_bound(ascending.begin(), ascending.end(), time) - ascending.begin();
}

} // namespace

std::size_t failure_count(const History& data) {
    return static_cast<std::size_t>(failures_by(data, data.end));
}

double failures_by(const History& data, double time) {
    if (data.times) {
        return static_cast<double>(how_many_until(*data.times, time));
    }
    if (!data.counts) {
        return 0;
    }
    const auto first = data.counts->counts.begin();
    return std::accumulate(first, first + how_many_until(data.counts->period_ends, time), 0.0);
}

std::vector<double> intervals_of(const std::vector<double>& times) {
    std::vector<double> intervals(times.size());
    std::adjacent_difference(times.begin(), times.end(), intervals.begin());
    return intervals;
}

PeriodCounts count_in_periods(const std::vector<double>& times, std::vector<double> period_ends) {
    PeriodCounts grouped{.period_ends = std::move(period_ends)};
    std::ptrdiff_t counted = 0;
    for (const double period_end : grouped.period_ends) {
        const std::ptrdiff_t total = how_many_until(times, period_end);
        grouped.counts.push_back(static_cast<double>(total - counted));
        counted = total;
    }
    return grouped;
}

History history_until(const History& data, double time) {
    History history{.end = std::min(time, data.end),
                    .unit = data.unit,
                    .calendar = data.calendar,
                    .before_start = data.before_start};
    if (data.counts) {
        const auto& [period_ends, counts] = *data.counts;
        const std::ptrdiff_t kept = how_many_until(period_ends, time);
        history.counts = PeriodCounts{{period_ends.begin(), period_ends.begin() + kept},
                                      {counts.begin(), counts.begin() + kept}};
        history.end = kept == 0 ? 0 : history.counts->period_ends.back();
    }
    if (data.times) {
        const auto first = data.times->begin();
        history.times.emplace(first, first + how_many_until(*data.times, history.end));
    }
    return history;
}

} // namespace rpat
