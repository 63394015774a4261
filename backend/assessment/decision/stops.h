// The points at which testing could stop, under one model.
#pragma once

#include "assessment/decision/goals.h"
#include "models/curve.h"

#include <vector>

namespace rpat {

/// Plans look this many times the testing so far ahead, and no further.
inline constexpr double planning_reach = 100;

struct Stop {
    /// Found and fixed by then.
    double failures = 0;
    /// Expected testing time from the start.
    double time = 0;
    /// Expected testing time from the end of the data. Negative for a stop in the past.
    double from_today = 0;
    double mtbf = 0;
    /// Over the target's mission, if there is one.
    std::optional<double> reliability;
    std::optional<double> mission_failures;
    std::optional<double> remaining_faults;
    /// Empty without costs, or when failures never run out and there is no lifetime.
    std::optional<double> cost;
};

/// One stop after each whole number l of failures from 0 to N, with T(l) the sum of the first l
/// MTBFs. Far beyond the `found` failures, the numbers thin out. Empty if the model expects never
/// to have reached those.
std::vector<Stop> hazard_stops(const HazardCurve& curve, double found, const Goals& goals);

Stop nhpp_stop(const NhppCurve& curve, double time, double end, const Goals& goals);

/// A grid of stops that includes `end`: even up to twice that, then geometric.
std::vector<Stop> nhpp_stops(const NhppCurve& curve, double end, const Goals& goals);

/// The most by which the stop's failures exceed what a criterion allows, as a factor. At most 1
/// where the target holds.
double excess_at(const Stop& stop, const TargetSettings& target);

} // namespace rpat
