#include "core/history.h"

#include "core/effort.h"

#include <algorithm>
#include <numeric>

namespace rpat {
namespace {

std::ptrdiff_t how_many_until(const std::vector<double>& ascending, double time) {
    return std::upper_bound(ascending.begin(), ascending.end(), time) - ascending.begin();
}

template <typename RunningTotal>
PeriodCounts counts_from_totals(std::vector<double> period_ends, const RunningTotal& total_by) {
    PeriodCounts grouped{.period_ends = std::move(period_ends)};
    double counted = 0;
    for (const double period_end : grouped.period_ends) {
        const double total = total_by(period_end);
        grouped.counts.push_back(total - counted);
        counted = total;
    }
    return grouped;
}

double cut_at_or_before(const History& data, double time) {
    return data.counts ? data.counts->start(static_cast<std::size_t>(
                             how_many_until(data.counts->period_ends, time)))
                       : std::min(time, data.end);
}

History without_failures(const History& data) {
    return {.end = data.end,
            .observed_from = data.observed_from,
            .observed_until = data.observed_until,
            .unit = data.unit,
            .calendar = data.calendar,
            .before_start = data.before_start,
            .untimed = data.untimed};
}

void move_origin(History& history, double origin) {
    const auto move_all = [origin](std::vector<double>& times) {
        for (double& time : times) {
            time -= origin;
        }
    };
    if (history.times) {
        move_all(*history.times);
    }
    if (history.counts) {
        move_all(history.counts->period_ends);
    }
    for (std::optional<double>* bound : {&history.observed_from, &history.observed_until}) {
        if (*bound) {
            **bound -= origin;
        }
    }
    if (history.calendar) {
        history.calendar->origin = history.calendar->instant(origin);
    }
    history.end -= origin;
}

} // namespace

std::size_t failure_count(const History& data) {
    return static_cast<std::size_t>(failures_by(data, data.end));
}

double failures_by(const History& data, double time) {
    if (data.times) {
        return reported_by(*data.times, time);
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

double reported_by(const std::vector<double>& times, double time) {
    return static_cast<double>(how_many_until(times, time));
}

double observed_time(const History& data) {
    return data.observed_until.value_or(data.end) - data.observed_from.value_or(0);
}

bool is_dated(const History& data) {
    return data.calendar || (data.effort && data.effort->calendar);
}

double instant_of(const History& data, double time) {
    return data.effort ? data.effort->calendar.value().instant(data.effort->period_time_at(time))
                       : data.calendar.value().instant(time);
}

double time_of(const History& data, double instant) {
    return data.effort ? data.effort->spent_by(data.effort->calendar.value().time_of(instant))
                       : data.calendar.value().time_of(instant);
}

double in_days(const History& data, double time) {
    return time * data.calendar.value().seconds_per_unit / seconds_per_day;
}

double nearest_cut(const History& data, double time) {
    // Keeps a failure that lies on a cut, or a cut midway between two period ends, on the same
    // side whatever the unit of time does to the rounding.
    time = std::min(time * (1 + 1e-12), data.end);
    if (!data.counts) {
        return time;
    }
    const std::vector<double>& ends = data.counts->period_ends;
    const auto after = std::lower_bound(ends.begin(), ends.end(), time);
    const double before = after == ends.begin() ? 0 : *(after - 1);
    return after == ends.end() || time - before < *after - time ? before : *after;
}

std::vector<double> even_ends(double end, int count) {
    std::vector<double> ends;
    for (int period = 1; period <= count; ++period) {
        ends.push_back(end * (period / static_cast<double>(count)));
    }
    return ends;
}

PeriodCounts count_in_periods(const std::vector<double>& times, std::vector<double> period_ends) {
    return counts_from_totals(std::move(period_ends),
                              [&times](double time) { return reported_by(times, time); });
}

PeriodCounts count_between(const History& data, std::vector<double> cuts) {
    for (double& cut : cuts) {
        cut = nearest_cut(data, cut);
    }
    cuts.push_back(data.end);
    std::erase_if(cuts, [](double cut) { return cut <= 0; });
    std::sort(cuts.begin(), cuts.end());
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
    return counts_from_totals(std::move(cuts),
                              [&data](double time) { return failures_by(data, time); });
}

History history_until(const History& data, double time) {
    History history = without_failures(data);
    history.end = cut_at_or_before(data, time);
    if (data.counts) {
        const auto& [period_ends, counts] = *data.counts;
        const std::ptrdiff_t kept = how_many_until(period_ends, time);
        history.counts = PeriodCounts{{period_ends.begin(), period_ends.begin() + kept},
                                      {counts.begin(), counts.begin() + kept}};
    }
    if (data.times) {
        const auto first = data.times->begin();
        history.times.emplace(first, first + how_many_until(*data.times, history.end));
    }
    if (history.observed_until > history.end) {
        history.observed_until.reset();
    }
    return history;
}

History history_after(const History& data, double time) {
    const double cut = cut_at_or_before(data, time);
    History history = without_failures(data);
    history.observed_from.reset();
    if (data.counts) {
        const auto& [period_ends, counts] = *data.counts;
        const std::ptrdiff_t dropped = how_many_until(period_ends, cut);
        history.counts = PeriodCounts{{period_ends.begin() + dropped, period_ends.end()},
                                      {counts.begin() + dropped, counts.end()}};
    }
    if (data.times) {
        history.times.emplace(data.times->begin() + how_many_until(*data.times, cut),
                              data.times->end());
    }
    move_origin(history, cut);
    return history;
}

History history_of(const History& data, std::vector<double> times) {
    History history = without_failures(data);
    if (data.counts) {
        history.counts = count_in_periods(times, data.counts->period_ends);
    }
    history.times = std::move(times);
    return history;
}

History observed_part(const History& data) {
    History history = without_failures(data);
    history.times = data.times;
    if (!data.observed_from && !data.observed_until) {
        history.counts = data.counts;
    }
    history.end = data.observed_until.value_or(data.end);
    move_origin(history, data.observed_from.value_or(0));
    return history;
}

} // namespace rpat
