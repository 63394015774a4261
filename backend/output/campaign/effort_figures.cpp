#include "output/campaign/effort_figures.h"

#include <algorithm>

namespace rpat {

double failures_found_by(const Effort::Activity& activity, const Effort& effort) {
    double found = 0;
    for (std::size_t period = 0; period < activity.spent.size(); ++period) {
        if (const double failures = effort.periods.counts[period]; failures > 0) {
            found += failures * activity.weight * activity.spent[period] / effort.length(period);
        }
    }
    return found;
}

std::size_t idle_periods(const Effort& effort) {
    std::size_t idle = 0;
    for (std::size_t period = 0; period < effort.periods.counts.size(); ++period) {
        idle += static_cast<std::size_t>(
            std::all_of(effort.activities.begin(), effort.activities.end(),
                        [period](const auto& activity) { return activity.spent[period] == 0; }));
    }
    return idle;
}

const Effort::Activity& heaviest(const Effort& effort) {
    return *std::max_element(effort.activities.begin(), effort.activities.end(),
                             [](const auto& a, const auto& b) { return a.weight < b.weight; });
}

double daily_pace(const Effort& effort) {
    return effort.recent_pace() * seconds_per_day / effort.calendar.value().seconds_per_unit;
}

} // namespace rpat
