#include "assessment/forecast/release_costs.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace rpat::forecasting {
namespace {

/// The mean of the middle tenth. Unlike the plain median, it is smooth enough to minimise.
double smoothed_median(std::vector<double> values) {
    const auto outside = static_cast<std::ptrdiff_t>(values.size() * 9 / 20);
    const auto first = values.begin() + outside;
    const auto last = values.end() - outside;
    std::nth_element(values.begin(), first, values.end());
    std::nth_element(first, last - 1, values.end());
    return std::accumulate(first, last, 0.0) / static_cast<double>(last - first);
}

} // namespace

ReleaseCosts::ReleaseCosts(const Futures& futures, const History& data, const CostSettings& cost)
    : futures_(futures), cost_(cost),
      spent_(cost.testing * data.end + cost.fix_before_release * failures_by(data, data.end)) {
    for (std::size_t step = 0; step <= futures.steps_in_sight; ++step) {
        steps_.push_back(moments_of(futures.waits[step]));
        medians_.push_back(smoothed_median(costs_at(steps_.back())));
    }
}

Spread ReleaseCosts::after(double wait, double level) const {
    const std::vector<double> costs = costs_at(moments_of(wait));
    Spread spread = spread_of(costs, level);
    spread.median =
        std::clamp(smoothed_median(costs), spread.lower_quartile, spread.upper_quartile);
    return spread;
}

double ReleaseCosts::cheapest_wait(double earliest) const {
    const auto median_after = [this](double wait) {
        return smoothed_median(costs_at(moments_of(wait)));
    };
    const double lowest = std::max(lowest_point(medians_, futures_.place(earliest).step), earliest);
    return std::isfinite(lowest) && median_after(earliest) <= median_after(lowest) ? earliest
                                                                                   : lowest;
}

Spread ReleaseCosts::hindsight_wait(double level) const {
    std::vector<double> waits;
    waits.reserve(futures_.paths.size());
    std::vector<double> costs(steps_.size());
    for (const Future& future : futures_.paths) {
        std::transform(steps_.begin(), steps_.end(), costs.begin(),
                       [&](const Moments& moments) { return varying_cost(future, moments); });
        waits.push_back(lowest_point(costs, 0));
    }
    return spread_of(std::move(waits), level);
}

ReleaseCosts::Moments ReleaseCosts::moments_of(double wait) const {
    return {wait, futures_.place(wait), futures_.place(wait + cost_.lifetime.value_or(0))};
}

/// The cost, less the terms that do not depend on the wait. It is finite even where the failures
/// never run out.
double ReleaseCosts::varying_cost(const Future& future, const Moments& moments) const {
    const double found = expected_by(future, moments.release);
    const double by_retirement = cost_.lifetime ? expected_by(future, moments.retirement) : 0;
    return cost_.testing * moments.wait + cost_.fix_before_release * found +
           cost_.fix_after_release * (by_retirement - found);
}

std::vector<double> ReleaseCosts::costs_at(const Moments& moments) const {
    const bool counts_total = !cost_.lifetime && cost_.fix_after_release > 0;
    std::vector<double> costs;
    costs.reserve(futures_.paths.size());
    for (const Future& future : futures_.paths) {
        costs.push_back(spent_ + varying_cost(future, moments) +
                        (counts_total ? cost_.fix_after_release * future.total : 0));
    }
    return costs;
}

/// The wait at the lowest of `costs`, one for each step in sight, from the step `first` on.
double ReleaseCosts::lowest_point(const std::vector<double>& costs, std::size_t first) const {
    const auto lowest =
        std::min_element(costs.begin() + static_cast<std::ptrdiff_t>(first), costs.end());
    const auto best = static_cast<std::size_t>(lowest - costs.begin());
    const std::vector<double>& waits = futures_.waits;
    if (best == first) {
        return waits[best];
    }
    if (best + 1 == costs.size()) {
        return std::numeric_limits<double>::infinity();
    }

    // The slope passes through zero between the middles of the two neighbouring steps.
    const double before = waits[best] - waits[best - 1];
    const double after = waits[best + 1] - waits[best];
    const double fall = (costs[best - 1] - *lowest) / before;
    const double rise = (costs[best + 1] - *lowest) / after;
    return waits[best] + std::lerp(-before, after, fall / (fall + rise)) / 2;
}

} // namespace rpat::forecasting
