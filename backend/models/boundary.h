#pragma once

#include <string_view>

namespace rpat::models {

/// What a curve has become where a coordinate is at a bound.
enum class BoundaryKind {
    None,
    /// The failure rate does not fall at all.
    SteadyRate,
    /// The rate has no rising phase.
    FallsFromStart,
    /// The rate is a power of time.
    PowerOfTime,
    /// The rate falls, but the fault total is infinite.
    SlowsWithoutEnd,
    ExponentialRise,
    /// A model of a port, with a flat term for the own components and a rising one for upstream.
    UpstreamRise,
    FlatOwnTerm,
    NoUpstreamTerm,
    FlatUpstreamTerm,
    /// The mean interval is the same after each fix.
    NoGainFromFixes,
    /// A Lomax wait has become an exponential one.
    NoFrailty,
    /// The mean interval is proportional to the failures seen.
    ProportionalIntervals,
    /// The hazard is nearly level until the last faults.
    LateFall,
};

struct BoundaryCase {
    BoundaryKind kind = BoundaryKind::None;
    /// The simpler model's name, if it has one.
    std::string_view limit;
};

} // namespace rpat::models
