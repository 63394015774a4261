#pragma once

#include "assessment/stops.h"

namespace rpat {

/// A stop, or the reason that there is none.
struct PlannedStop {
    std::optional<Stop> stop;
    std::string reason;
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

ReleasePlan plan_release(const HazardCurve& curve, double found, const Goals& goals);
ReleasePlan plan_release(const NhppCurve& curve, double end, const Goals& goals);

} // namespace rpat
