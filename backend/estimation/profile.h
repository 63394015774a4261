// Following a profile likelihood outwards to where it has dropped by a given amount.
#pragma once

#include "estimation/newton.h"

namespace rpat::estimation {

/// The most likely position at which some quantity has a given value.
struct ProfilePoint {
    Position position{};
    /// The quantity, signed so that outwards is upwards.
    double value = 0;
    /// How far the log-likelihood is below its maximum. Infinite where it has no value.
    double drop = 0;
    /// The slope of `drop` against `value`.
    double slope = 0;
};

struct ProfileTarget {
    double value = 0;
    /// The slope expected there.
    double slope = 0;
    /// The scale on which the profile is being explored.
    double span = 0;
};

/// Gives the profile at or near `target`, starting from a position on it.
using ProfileSolver =
    std::function<ProfilePoint(const ProfileTarget& target, const Position& from)>;

/// Why the search along a profile stopped.
enum class ProfileStop {
    /// The log-likelihood has dropped by the amount asked for.
    Converged,
    /// The quantity reached its limit first, so the interval is open.
    ReachedLimit,
    /// The solver no longer moved outwards.
    NoProgress,
    IterationLimit,
};

/// Whether the end of the interval is still unknown.
inline bool is_stalled(ProfileStop stop) {
    return stop == ProfileStop::NoProgress || stop == ProfileStop::IterationLimit;
}

struct ProfileEnd {
    /// The farthest point found within the drop.
    ProfilePoint point;
    ProfileStop stop = ProfileStop::NoProgress;
};

/// `start` lies on the profile, within `drop`. `span` is a guess at the distance to go, and
/// `limit` the largest value there is.
ProfileEnd follow_profile(const ProfileSolver& solve, const ProfilePoint& start, double drop,
                          double span, double limit);

} // namespace rpat::estimation
