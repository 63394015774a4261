#include "core/effort.h"

#include <algorithm>
#include <numeric>

namespace rpat {

double Effort::Activity::total() const {
    return std::accumulate(spent.begin(), spent.end(), 0.0);
}

double Effort::length(std::size_t period) const {
    double sum = 0;
    for (const Activity& activity : activities) {
        sum += activity.weight * activity.spent[period];
    }
    return sum;
}

void Effort::share_out(const std::vector<double>& shares) {
    // Counting idle periods would make the unit smaller with every pause, and so the MTBF longer.
    double active = 0;
    for (std::size_t period = 0; period < periods.counts.size(); ++period) {
        active += static_cast<double>(
            std::any_of(activities.begin(), activities.end(),
                        [period](const Activity& activity) { return activity.spent[period] > 0; }));
    }
    for (std::size_t i = 0; i < activities.size(); ++i) {
        activities[i].weight = shares[i] * active / activities[i].total();
    }
}

double Effort::recent_pace() const {
    const double end = periods.period_ends.back();
    double spent = 0;
    std::size_t first = periods.counts.size();
    while (first > 0 && (spent == 0 || periods.start(first) > 0.75 * end)) {
        spent += length(--first);
    }
    return spent / (end - periods.start(first));
}

double Effort::spent_by(double period_time) const {
    double spent = 0;
    for (std::size_t period = 0; period < periods.counts.size(); ++period) {
        const double share = (period_time - periods.start(period)) / periods.width(period);
        spent += std::clamp(share, 0.0, 1.0) * length(period);
    }
    return spent + std::max(period_time - periods.period_ends.back(), 0.0) * recent_pace();
}

double Effort::period_time_at(double spent) const {
    if (spent <= 0) {
        return 0;
    }
    double total = 0;
    std::optional<double> time;
    for (std::size_t period = 0; period < periods.counts.size(); ++period) {
        const double before = total;
        total += length(period);
        if (!time && total >= spent) {
            time =
                periods.start(period) + periods.width(period) * (spent - before) / (total - before);
        }
    }
    // All the effort so far stands for the data's end, even after a pause, so waits count from
    // then.
    return time && spent < total ? *time
                                 : periods.period_ends.back() + (spent - total) / recent_pace();
}

History on_effort_clock(History data, Effort effort) {
    PeriodCounts counted;
    data.end = 0;
    for (std::size_t period = 0; period < effort.periods.counts.size(); ++period) {
        const double end = data.end + effort.length(period);
        if (end > data.end) {
            counted.period_ends.push_back(data.end = end);
            counted.counts.push_back(0);
        }
        if (!counted.counts.empty()) {
            counted.counts.back() += effort.periods.counts[period];
        }
    }
    data.counts = std::move(counted);
    data.calendar.reset();
    data.effort = std::make_shared<const Effort>(std::move(effort));
    return data;
}

} // namespace rpat
