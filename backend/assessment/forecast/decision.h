#pragma once

#include "assessment/forecast/forecast.h"

namespace rpat {

// A wait is further testing after the data's end. An infinite one is not in sight.

/// One of the conditions that make up a target.
struct CriterionOutlook {
    enum class Measure { Reliability, Mtbf, RemainingFaults };

    Measure measure = Measure::Reliability;
    double required = 0;
    /// The measure at the data's end, and the chance that it is good enough.
    Spread now;
    double chance = 0;
};

struct TargetOutlook {
    /// Why the target cannot be judged. If it is set, only `confidence` is too.
    std::string reason;
    double confidence = 0.9;

    /// That every criterion holds now.
    double chance = 0;
    bool met = false;
    std::vector<CriterionOutlook> criteria;
    /// The chance of no failure in a mission that starts now, averaged over all doubt.
    std::optional<double> mission_success;

    /// Until the target truly holds.
    Spread holds_wait;
    /// Until the data will show that at `confidence`, so that `met` turns true.
    Spread met_wait;
    /// The chance of each after each of `waits`, as far as is in sight.
    std::vector<double> waits;
    std::vector<double> holds_chances;
    std::vector<double> met_chances;
};

struct ReleaseOption {
    /// `wait.median` is the one to plan for, and the other fields assume it. The range is where
    /// the best wait may turn out to lie.
    Spread wait;
    /// Found by then, counted from the start of the data.
    Spread failures;
    /// Of all testing and fixing, past and future. Infinite where failures never run out.
    Spread cost;
};

struct ReleaseOutlook {
    /// The release that costs least. Empty for `optimum_reason`.
    std::optional<ReleaseOption> optimum;
    std::string optimum_reason;
    /// The same, but not before the target is met at its confidence.
    std::optional<ReleaseOption> with_target;
    std::string with_target_reason;
    /// Empty without a forecast to rely on.
    std::optional<Spread> cost_now;
};

struct Decision {
    double level = 0.9;
    /// The longest wait that counts as in sight.
    double sight = 0;
    /// Each is present when its settings are.
    std::optional<TargetOutlook> target;
    std::optional<ReleaseOutlook> release;

    Diagnostics diagnostics;
};

/// Judges the target and the costs by the forecast's distribution.
Decision decide(const Forecast& forecast, const History& data,
                const std::optional<TargetSettings>& target,
                const std::optional<CostSettings>& cost, double level);

} // namespace rpat
