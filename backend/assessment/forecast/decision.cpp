#include "assessment/forecast/decision.h"

#include "assessment/forecast/release_outlook.h"
#include "assessment/forecast/target_outlook.h"

#include <cmath>

namespace rpat {

Decision decide(const Forecast& forecast, const FailureData& data,
                const std::optional<TargetSettings>& target,
                const std::optional<CostSettings>& cost, double level) {
    Decision decision{.level = level,
                      .sight = forecast.reason.empty() ? forecast.futures.sight() : 0};

    if (target) {
        decision.target = forecasting::target_outlook(forecast, *target, level);
        if (!decision.target->reason.empty()) {
            decision.diagnostics.push_back(
                warning_at("target", "target-unknown",
                           "The target cannot be judged. " + decision.target->reason));
        }
    }

    if (cost) {
        decision.release =
            forecasting::release_outlook(forecast, data, *cost, decision.target, level);
        const std::optional<Spread>& cost_now = decision.release->cost_now;
        if (cost_now && !std::isfinite(cost_now->high)) {
            decision.diagnostics.push_back(
                info_at("cost", "cost-unbounded",
                        "The data does not rule out that failures go on for ever, so the cost has "
                        "no upper bound. Set `lifetime` to how long the release will be in use."));
        }
    }
    return decision;
}

} // namespace rpat
