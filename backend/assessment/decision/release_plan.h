#pragma once

#include "assessment/decision/stops.h"

namespace rpat {

enum class NoStop {
    NoCost,
    NoTarget,
    NoFiniteMtbf,
    NeedsLifetime,
    CostTooLarge,
    CostStillFalling,
    FaultsUncountable,
    TargetDoesNotLast,
    /// The fit meets the target, but no run within the plan's reach is long enough to show it.
    TargetNotShown,
    TargetOutOfReach,
};

/// A stop, or the reason that there is none.
struct PlannedStop {
    std::optional<Stop> stop;
    std::optional<NoStop> reason;
};

/// When to stop testing if one model, at its point estimates, is the truth.
///
/// A stop in the past is given only when stopping today is the best choice still open. Otherwise
/// "the optimum has passed" would hide that more testing pays.
struct ReleasePlan {
    std::optional<Stop> today;
    /// The first stop from today on that meets the target.
    PlannedStop target;
    /// The cheapest stop, and the cheapest that meets the target.
    PlannedStop optimum;
    PlannedStop with_target;
    /// The stop that comes nearest to a target that cannot be reached.
    std::optional<Stop> best_reachable;
    /// The stops that were compared, in order of time.
    std::vector<Stop> stops;
};

/// No stop meets the target before the time `observed` has grown to a clean run's.
ReleasePlan plan_release(const HazardCurve& curve, double found, double observed,
                         const Goals& goals);
ReleasePlan plan_release(const NhppCurve& curve, double end, double observed, const Goals& goals);

} // namespace rpat
