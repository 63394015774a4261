#include "assessment/forecast/release_outlook.h"

#include "assessment/forecast/release_costs.h"
#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat::forecasting {
namespace {

/// `range`, stretched to hold `planned`, which becomes its middle.
Spread around_plan(const Spread& range, double planned) {
    return {std::min(range.low, planned), std::min(range.lower_quartile, planned), planned,
            std::max(range.upper_quartile, planned), std::max(range.high, planned)};
}

/// Both waits grow with the failure rate, so their quantiles go together.
Spread later_wait(const Spread& one, const Spread& other) {
    return {std::max(one.low, other.low), std::max(one.lower_quartile, other.lower_quartile),
            std::max(one.median, other.median), std::max(one.upper_quartile, other.upper_quartile),
            std::max(one.high, other.high)};
}

Spread shifted_spread(const Spread& spread, double shift) {
    return {spread.low + shift, spread.lower_quartile + shift, spread.median + shift,
            spread.upper_quartile + shift, spread.high + shift};
}

std::string why_not_under_target(const std::optional<TargetOutlook>& target) {
    if (!target) {
        return "No target is set.";
    }
    if (!target->reason.empty() || std::isfinite(target->met_wait.median)) {
        return target->reason;
    }
    return fmt::format("Meeting the target with {} confidence is not in sight.",
                       format_percent(target->confidence));
}

} // namespace

ReleaseOutlook release_outlook(const Forecast& forecast, const History& data,
                               const CostSettings& cost, const std::optional<TargetOutlook>& target,
                               double level) {
    if (!forecast.reason.empty()) {
        return {.optimum_reason = forecast.reason, .with_target_reason = forecast.reason};
    }

    const ReleaseCosts costs(forecast.futures, data, cost);
    const auto option = [&](const Spread& range, double wait) {
        const Spread found = forecast.futures.failures_within(wait, level);
        return ReleaseOption{.wait = around_plan(range, wait),
                             .failures = shifted_spread(found, failures_by(data, data.end)),
                             .cost = costs.after(wait, level)};
    };
    const Spread cost_now = costs.after(0, level);
    ReleaseOutlook outlook{.with_target_reason = why_not_under_target(target),
                           .cost_now = cost_now};

    const bool bounded = std::isfinite(cost_now.median);
    const double cheapest = bounded ? costs.cheapest_wait(0) : cost_now.median;
    if (!std::isfinite(cheapest)) {
        outlook.optimum_reason =
            bounded ? fmt::format("The cheapest release is not in sight: testing is likely to pay "
                                  "for itself for more than another {}.",
                                  format_duration(forecast.futures.sight(), data.unit))
                    : "Failures may never run out, so the cost cannot be told. Set `lifetime` to "
                      "how long the release will be in use.";
        if (outlook.with_target_reason.empty()) {
            outlook.with_target_reason = outlook.optimum_reason;
        }
        return outlook;
    }

    const Spread hindsight = costs.hindsight_wait(level);
    outlook.optimum = option(hindsight, cheapest);
    if (target && outlook.with_target_reason.empty()) {
        const double wait = cheapest >= target->met_wait.median
                                ? cheapest
                                : costs.cheapest_wait(target->met_wait.median);
        outlook.with_target = option(later_wait(hindsight, target->met_wait),
                                     std::min(wait, forecast.futures.sight()));
    }
    return outlook;
}

} // namespace rpat::forecasting
