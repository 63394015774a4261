#include "assessment/forecast/decision.h"

#include "assessment/forecast/release_outlook.h"
#include "assessment/forecast/target_outlook.h"
#include "assessment/trend.h"

#include <cmath>

namespace rpat {
namespace {

/// A sudden stop may be a pause in testing, until it has lasted as long as the history before it.
bool may_be_paused(const Forecast& forecast, const History& data) {
    return forecast.sudden_stop && data.end < 2 * forecast.sudden_stop->time;
}

bool surge_breaks_target(const LateSurge& surge, const TargetSettings& target) {
    const double rate = surge.failures / surge.span;
    return (target.mtbf && rate * *target.mtbf > 1) ||
           (target.reliability &&
            std::exp(-rate * target.mission.value_or(0)) < *target.reliability) ||
           (target.remaining_faults && surge.failures > *target.remaining_faults);
}

/// The target as it would stand if failures came twice as often.
TargetSettings twice_as_strict(TargetSettings target) {
    for (std::optional<double>* span : {&target.mtbf, &target.mission}) {
        *span = *span ? std::optional(2 * **span) : std::nullopt;
    }
    return target;
}

/// The estimate of a rising rate lags behind it, and a narrow pass would not last anyway.
bool passes_narrowly_while_rising(const Forecast& forecast, const History& data,
                                  const TargetSettings& target, double level) {
    return assess_trend(data).verdict == Trend::Verdict::Regression &&
           !forecasting::target_outlook(forecast, twice_as_strict(target), level).met;
}

/// Withholds a hopeful verdict that the end of the history puts in doubt.
TargetOutlook guarded_outlook(const Forecast& forecast, const History& data,
                              const TargetSettings& target, double level) {
    TargetOutlook outlook = forecasting::target_outlook(forecast, target, level);
    const bool hopeful = outlook.met || outlook.chance > 1 - target.confidence;
    if (hopeful && forecast.sudden_stop && may_be_paused(forecast, data)) {
        return {.reason = sudden_stop_diagnostic(*forecast.sudden_stop, data).message,
                .confidence = target.confidence};
    }
    if (hopeful && forecast.late_surge && surge_breaks_target(*forecast.late_surge, target)) {
        return {.reason = late_surge_diagnostic(*forecast.late_surge, data).message,
                .confidence = target.confidence};
    }
    if (outlook.met && passes_narrowly_while_rising(forecast, data, target, level)) {
        return {.reason = "Failures have been speeding up, and the target would not hold at twice "
                          "today's rate. If they have since turned, set `start` to the turn.",
                .confidence = target.confidence};
    }
    return outlook;
}

} // namespace

Decision decide(const Forecast& forecast, const History& data,
                const std::optional<TargetSettings>& target,
                const std::optional<CostSettings>& cost, double level) {
    Decision decision{.level = level,
                      .sight = forecast.reason.empty() ? forecast.futures.sight() : 0};

    if (target) {
        decision.target = guarded_outlook(forecast, data, *target, level);
        if (!decision.target->reason.empty()) {
            decision.diagnostics.push_back(
                warning_at("target", "target-unknown",
                           "The target cannot be judged. " + decision.target->reason));
        }
    }

    if (cost && may_be_paused(forecast, data)) {
        const std::string reason =
            "Failures stopped abruptly, so the cheapest release cannot be told.";
        decision.release = {.optimum_reason = reason, .with_target_reason = reason};
    } else if (cost) {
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
