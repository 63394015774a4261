// C(T) = c1 T + c2 m(T) + c3 (m(T + lifetime) - m(T)), with m(T) the failures already seen plus
// those that a future expects.
#include "assessment/forecast/release_outlook.h"

#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace rpat::forecasting {
namespace {

class ReleaseCosts {
public:
    ReleaseCosts(const Futures& futures, const FailureData& data, const CostSettings& cost,
                 double level)
        : futures_(futures), cost_(cost), end_(data.end), seen_(failures_by(data, data.end)),
          level_(level) {
        for (std::size_t step = 0; cost.lifetime && step <= futures.steps_in_sight; ++step) {
            retirements_.push_back(futures.place(futures.waits[step] + *cost.lifetime));
        }
    }

    /// The wait that will prove to have been the cheapest.
    [[nodiscard]] Spread cheapest_wait() const {
        std::vector<double> waits;
        waits.reserve(futures_.paths.size());
        for (const Future& future : futures_.paths) {
            waits.push_back(cheapest_wait_in(future));
        }
        return spread_of(std::move(waits), level_);
    }

    [[nodiscard]] Spread cost_after(double wait) const {
        const GridPlace release = futures_.place(wait);
        const GridPlace retirement = futures_.place(wait + cost_.lifetime.value_or(0));

        std::vector<double> costs;
        costs.reserve(futures_.paths.size());
        for (const Future& future : futures_.paths) {
            const double found = expected_by(future, release);
            const double ever = cost_.lifetime ? expected_by(future, retirement) : future.total;
            const double in_field =
                cost_.fix_after_release > 0 ? cost_.fix_after_release * (ever - found) : 0;
            costs.push_back(cost_.testing * (end_ + wait) +
                            cost_.fix_before_release * (seen_ + found) + in_field);
        }
        return spread_of(std::move(costs), level_);
    }

    [[nodiscard]] ReleaseOption option(const Spread& wait) const {
        const Spread found = futures_.failures_within(wait.median, level_);
        return {.wait = wait,
                .failures = {seen_ + found.low, seen_ + found.lower_quartile, seen_ + found.median,
                             seen_ + found.upper_quartile, seen_ + found.high},
                .cost = cost_after(wait.median)};
    }

private:
    /// The cost, less the terms that do not depend on the wait. It is finite even where the
    /// failures never run out, so the best time to stop needs no lifetime.
    [[nodiscard]] double varying_cost(const Future& future, std::size_t step) const {
        const double ever = cost_.lifetime ? expected_by(future, retirements_[step]) : 0;
        return cost_.testing * futures_.waits[step] +
               cost_.fix_before_release * future.expected[step] +
               cost_.fix_after_release * (ever - future.expected[step]);
    }

    [[nodiscard]] double cheapest_wait_in(const Future& future) const {
        std::size_t best = 0;
        double lowest = varying_cost(future, 0);
        for (std::size_t step = 1; step <= futures_.steps_in_sight; ++step) {
            if (const double cost = varying_cost(future, step); cost < lowest) {
                best = step;
                lowest = cost;
            }
        }
        if (best == 0 || best == futures_.steps_in_sight) {
            return best == 0 ? 0 : std::numeric_limits<double>::infinity();
        }

        // The slope passes through zero between the middles of the two neighbouring steps.
        const double before = futures_.waits[best] - futures_.waits[best - 1];
        const double after = futures_.waits[best + 1] - futures_.waits[best];
        const double fall = (varying_cost(future, best - 1) - lowest) / before;
        const double rise = (varying_cost(future, best + 1) - lowest) / after;
        return futures_.waits[best] + std::lerp(-before, after, fall / (fall + rise)) / 2;
    }

    const Futures& futures_;
    CostSettings cost_;
    double end_;
    double seen_;
    double level_;
    std::vector<GridPlace> retirements_;
};

/// Both waits grow with the failure rate, so their quantiles go together. The plan waits until the
/// target is met at its confidence, which is later than it most likely first holds.
Spread wait_under_target(const Spread& cheapest, const TargetOutlook& target) {
    const double planned = std::max(cheapest.median, target.confident_wait);
    return {.low = std::min(std::max(cheapest.low, target.wait.low), planned),
            .lower_quartile =
                std::min(std::max(cheapest.lower_quartile, target.wait.lower_quartile), planned),
            .median = planned,
            .upper_quartile =
                std::max({cheapest.upper_quartile, target.wait.upper_quartile, planned}),
            .high = std::max({cheapest.high, target.wait.high, planned})};
}

std::string why_not_under_target(const std::optional<TargetOutlook>& target) {
    if (!target) {
        return "No target is set.";
    }
    if (!target->reason.empty() || std::isfinite(target->confident_wait)) {
        return target->reason;
    }
    return fmt::format("Meeting the target with {} confidence is not in sight.",
                       format_percent(target->confidence));
}

} // namespace

ReleaseOutlook release_outlook(const Forecast& forecast, const FailureData& data,
                               const CostSettings& cost, const std::optional<TargetOutlook>& target,
                               double level) {
    if (!forecast.reason.empty()) {
        return {.optimum_reason = forecast.reason, .with_target_reason = forecast.reason};
    }

    const ReleaseCosts costs(forecast.futures, data, cost, level);
    const Spread cheapest = costs.cheapest_wait();
    ReleaseOutlook outlook{.with_target_reason = why_not_under_target(target),
                           .cost_now = costs.cost_after(0)};

    if (!std::isfinite(cheapest.median)) {
        outlook.optimum_reason = fmt::format(
            "The cheapest release is not in sight: testing is likely to pay for itself for more "
            "than another {}.",
            format_duration(forecast.futures.sight(), data.unit));
        if (outlook.with_target_reason.empty()) {
            outlook.with_target_reason = outlook.optimum_reason;
        }
        return outlook;
    }

    outlook.optimum = costs.option(cheapest);
    if (target && outlook.with_target_reason.empty()) {
        outlook.with_target = costs.option(wait_under_target(cheapest, *target));
    }
    return outlook;
}

} // namespace rpat::forecasting
