#pragma once

#include "assessment/decision/demonstration.h"
#include "assessment/decision/goals.h"
#include "assessment/forecast/sample_paths.h"

#include <algorithm>

namespace rpat {

struct Backlog;

// A wait is further testing after the data's end. An infinite one lies beyond the planning horizon.

/// Why part of a decision is missing.
enum class Undecided {
    NoForecast,
    NoTarget,
    NoCriteria,
    /// The export says that reports are missing from it.
    PartialHistory,
    /// No model has a finite number of faults, or too many paths have none.
    FaultsUncountable,
    FaultsUnbounded,
    /// The open reports are few enough only if the data is right, and it has a flaw, skipped rows
    /// or a recent bulk close.
    BacklogFlawed,
    RowsSkipped,
    BulkClosed,
    /// There is no forecast of the open reports to say when they will be few enough.
    NoBacklogForecast,
    /// The target is not met within the planning horizon.
    TargetBeyondHorizon,
    /// Failures may never run out, and there is no lifetime.
    CostUnbounded,
    /// Testing pays for itself beyond the planning horizon.
    OptimumBeyondHorizon,
    /// The history is no single test, so its trend says nothing of when to release.
    ContinuousDevelopment,
    /// The release has too few reports of its own to plan by.
    EarlyForecast,
    /// Reports are assigned by date, and a later release has taken them all since.
    ReleaseEnded,
};

struct CriterionOutlook : Criterion {
    /// The measure at the data's end, and the chance that it is good enough.
    Quantiles now;
    double chance = 0;
};

struct TargetOutlook {
    /// If this is set, only `confidence` is too.
    std::optional<Undecided> undecided;
    double confidence = 0.9;

    /// That every criterion holds now.
    double chance = 0;
    bool met = false;
    /// Whether it is judged by the exact bound, for want of a forecast.
    bool at_constant_rate = false;
    std::vector<CriterionOutlook> criteria;
    /// The chance of no failure in a mission that starts now, averaged over the paths.
    std::optional<double> mission_success;
    /// The observation that even a history without failures would still lack.
    double unobserved = 0;
    /// Likewise with the failures that this one has, where they cannot be put down to growth.
    double shortfall = 0;

    /// Why the waits and chances below are not to be shown.
    std::optional<Undecided> no_dates;
    /// Until the target truly holds.
    Quantiles holds_wait;
    /// Until the data will show that at `confidence`, so that `met` turns true.
    Quantiles met_wait;
    /// The chance of each after each of `waits`, up to the planning horizon.
    std::vector<double> waits;
    std::vector<double> holds_chances;
    std::vector<double> met_chances;

    /// The wait until `by`, which is negative if that has passed, and the chance of `met` then.
    std::optional<double> deadline;
    std::optional<double> chance_by;
    /// Where the open reports put that chance below `confidence`: the value of `backlog.pace` that
    /// would mend it. Infinite if none would.
    std::optional<double> pace_needed;

    /// `met` cannot turn true sooner, whatever the paths say.
    [[nodiscard]] double earliest_wait() const {
        return std::max(unobserved, shortfall);
    }

    /// And on nothing else, so that it is known for sure whether it holds.
    [[nodiscard]] bool is_on_open_reports() const {
        return !criteria.empty() && criteria.front().measure == Measure::Open;
    }
};

struct ReleaseOption {
    /// `wait.median` is the one to plan for, and the other fields assume it. The range is where
    /// the best wait may turn out to lie.
    Quantiles wait;
    /// Found by then, counted from the start of the data.
    Quantiles failures;
    /// Of all testing and fixing, past and future. Infinite where failures never run out.
    Quantiles cost;
};

struct ReleaseOutlook {
    /// The release that costs least, or why there is none.
    std::optional<ReleaseOption> optimum;
    std::optional<Undecided> no_optimum;
    /// The same, but not before the target is met at its confidence.
    std::optional<ReleaseOption> with_target;
    std::optional<Undecided> none_with_target;
    /// Empty without a forecast.
    std::optional<Quantiles> cost_now;
};

/// Each part is present when its settings are.
struct Decision {
    double level = 0.9;
    std::optional<TargetOutlook> target;
    std::optional<ReleaseOutlook> release;
};

/// All that a decision reads.
struct Prospects {
    /// Has no paths where there is no forecast.
    const SamplePaths& failures;
    /// Needed for a target on open reports.
    const Backlog* backlog = nullptr;
    /// The wait until the target's `by`.
    std::optional<double> deadline;
    /// Whether reports are known to be missing.
    bool partial = false;
    /// Limits the confidence in an MTBF or a reliability, and gives it where there are no paths.
    std::optional<Exposure> exposure;
    /// The clean wait, once that is known. The target cannot be met sooner.
    double least_wait = 0;

    /// The time without a failure that the target's MTBF or reliability still needs.
    [[nodiscard]] double shortfall(const TargetSettings& target) const;
};

Decision decide(const Prospects& prospects, const Goals& goals, double level);

/// Drops all dates and costs. Keeps whether the target holds now, unless the release has ended.
Decision without_plans(Decision decision, Undecided reason);

TargetOutlook target_outlook(const Prospects& prospects, const TargetSettings& target,
                             double level);
ReleaseOutlook release_outlook(const SamplePaths& paths, const CostSettings& cost,
                               const std::optional<TargetOutlook>& target, double level);

} // namespace rpat
