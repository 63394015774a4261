#include "assessment/decision/decision.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rpat {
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

/// The wait at the lowest of `costs`, one for each planning step, from the step `first` on.
double lowest_point(const std::vector<double>& waits, const std::vector<double>& costs,
                    std::size_t first) {
    const auto lowest =
        std::min_element(costs.begin() + static_cast<std::ptrdiff_t>(first), costs.end());
    const auto best = static_cast<std::size_t>(lowest - costs.begin());
    if (best == first) {
        return waits[best];
    }
    if (best + 1 == costs.size()) {
        return INFINITY;
    }

    // The slope passes through zero between the middles of the two neighbouring steps.
    const double before = waits[best] - waits[best - 1];
    const double after = waits[best + 1] - waits[best];
    const double fall = (costs[best - 1] - *lowest) / before;
    const double rise = (costs[best + 1] - *lowest) / after;
    return waits[best] + std::lerp(-before, after, fall / (fall + rise)) / 2;
}

class ReleaseCosts {
public:
    ReleaseCosts(const SamplePaths& paths, const CostSettings& cost) : paths_(paths), cost_(cost) {
        for (std::size_t step = 0; step <= paths.planning_steps; ++step) {
            finite_costs_.push_back(finite_costs_after(paths.waits[step]));
            medians_.push_back(smoothed_median(with_all_escapes(finite_costs_.back())));
        }
    }

    [[nodiscard]] Quantiles after(double wait, double level) const {
        const std::vector<double> costs = with_all_escapes(finite_costs_after(wait));
        Quantiles cost = forecasting::quantiles_of(costs, level);
        cost.median = std::clamp(smoothed_median(costs), cost.lower_quartile, cost.upper_quartile);
        return cost;
    }

    /// The wait from `earliest` on with the lowest median cost.
    [[nodiscard]] double cheapest_wait(double earliest) const {
        const auto median_after = [this](double wait) {
            return smoothed_median(with_all_escapes(finite_costs_after(wait)));
        };
        const std::size_t step = std::min(paths_.step_at(earliest), paths_.planning_steps);
        const double lowest = std::max(lowest_point(paths_.waits, medians_, step), earliest);
        return std::isfinite(lowest) && median_after(earliest) <= median_after(lowest) ? earliest
                                                                                       : lowest;
    }

    /// The wait that will prove, in hindsight, to have been the cheapest.
    [[nodiscard]] Quantiles hindsight_wait(double level) const {
        std::vector<double> waits(paths_.paths.size());
        std::vector<double> costs(finite_costs_.size());
        for (std::size_t path = 0; path < waits.size(); ++path) {
            for (std::size_t step = 0; step < costs.size(); ++step) {
                costs[step] = finite_costs_[step][path];
            }
            waits[path] = lowest_point(paths_.waits, costs, 0);
        }
        return forecasting::quantiles_of(std::move(waits), level);
    }

private:
    /// Without a lifetime every fault not found escapes. This leaves out the cost of a path's
    /// total, which is the same for every wait and may be infinite.
    [[nodiscard]] std::vector<double> finite_costs_after(double wait) const {
        std::vector<double> costs = paths_.expected_by(wait);
        const std::vector<double> by_retirement = cost_.lifetime
                                                      ? paths_.expected_by(wait + *cost_.lifetime)
                                                      : std::vector<double>(costs.size());
        for (std::size_t path = 0; path < costs.size(); ++path) {
            const double found = costs[path];
            costs[path] = total_cost(cost_, paths_.elapsed + wait, paths_.found + found,
                                     by_retirement[path] - found);
        }
        return costs;
    }

    [[nodiscard]] std::vector<double> with_all_escapes(std::vector<double> costs) const {
        if (!cost_.lifetime && cost_.fix_after_release > 0) {
            for (std::size_t path = 0; path < costs.size(); ++path) {
                costs[path] += total_cost(cost_, 0, 0, paths_.paths[path].total);
            }
        }
        return costs;
    }

    const SamplePaths& paths_;
    CostSettings cost_;
    /// For each planning step: by path, and the median of the whole cost.
    std::vector<std::vector<double>> finite_costs_;
    std::vector<double> medians_;
};

/// `range`, stretched to hold `planned`, which becomes its middle.
Quantiles around_plan(const Quantiles& range, double planned) {
    return {std::min(range.low, planned), std::min(range.lower_quartile, planned), planned,
            std::max(range.upper_quartile, planned), std::max(range.high, planned)};
}

/// Both waits grow with the failure rate, so their quantiles go together.
Quantiles later_wait(const Quantiles& one, const Quantiles& other) {
    return {std::max(one.low, other.low), std::max(one.lower_quartile, other.lower_quartile),
            std::max(one.median, other.median), std::max(one.upper_quartile, other.upper_quartile),
            std::max(one.high, other.high)};
}

std::optional<Undecided> why_not_under_target(const std::optional<TargetOutlook>& target) {
    if (!target) {
        return Undecided::NoTarget;
    }
    if (target->undecided || std::isfinite(target->met_wait.median)) {
        return target->undecided;
    }
    return target->no_dates.value_or(Undecided::TargetBeyondHorizon);
}

} // namespace

ReleaseOutlook release_outlook(const SamplePaths& paths, const CostSettings& cost,
                               const std::optional<TargetOutlook>& target, double level) {
    if (paths.paths.empty()) {
        return {.no_optimum = Undecided::NoForecast, .none_with_target = Undecided::NoForecast};
    }

    const ReleaseCosts costs(paths, cost);
    const auto option = [&](const Quantiles& range, double wait) {
        return ReleaseOption{.wait = around_plan(range, wait),
                             .failures =
                                 paths.failures_within(wait, level).map([&paths](double more) {
                                     return paths.found + more;
                                 }),
                             .cost = costs.after(wait, level)};
    };
    const Quantiles cost_now = costs.after(0, level);
    ReleaseOutlook outlook{.none_with_target = why_not_under_target(target), .cost_now = cost_now};

    const bool bounded = std::isfinite(cost_now.median);
    const double cheapest = bounded ? costs.cheapest_wait(0) : cost_now.median;
    if (!std::isfinite(cheapest)) {
        outlook.no_optimum = bounded ? Undecided::OptimumBeyondHorizon : Undecided::CostUnbounded;
        outlook.none_with_target = outlook.none_with_target.value_or(*outlook.no_optimum);
        return outlook;
    }

    const Quantiles hindsight = costs.hindsight_wait(level);
    outlook.optimum = option(hindsight, cheapest);
    if (target && !outlook.none_with_target) {
        const double wait = cheapest >= target->met_wait.median
                                ? cheapest
                                : costs.cheapest_wait(target->met_wait.median);
        outlook.with_target = option(later_wait(hindsight, target->met_wait),
                                     std::min(wait, paths.planning_horizon()));
    }
    return outlook;
}

} // namespace rpat
