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

struct ProfileEnd {
    /// The farthest point within the drop.
    Position position{};
    /// The profile never dropped that far.
    bool open = false;
};

/// `start` lies on the profile, within `drop`. `span` is a guess at the distance to go, and
/// `limit` the largest value there is.
ProfileEnd follow_profile(const ProfileSolver& solve, const ProfilePoint& start, double drop,
                          double span, double limit);

} // namespace rpat::estimation
