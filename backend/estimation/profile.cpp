#include "estimation/profile.h"

#include <algorithm>
#include <optional>

namespace rpat::estimation {
namespace {

/// Newton's method on the square root of the drop, which is straight if the drop is a parabola.
/// Nothing where the profile is not falling.
std::optional<ProfileTarget> newton_target(const ProfilePoint& point, double drop) {
    if (!(point.slope > 1e-9) || !std::isfinite(point.drop)) {
        return std::nullopt;
    }
    if (point.drop < 1e-3 * drop) {
        return ProfileTarget{point.value + (drop - point.drop) / point.slope, point.slope};
    }
    const double growth = std::sqrt(drop / point.drop);
    return ProfileTarget{point.value + 2 * point.drop * (growth - 1) / point.slope,
                         point.slope * growth};
}

ProfileTarget target_between(const ProfilePoint& inside, const ProfilePoint& outside,
                             const ProfilePoint& last, double drop) {
    const double margin = 1e-3 * (outside.value - inside.value);
    const auto target = newton_target(last, drop);
    if (target && target->value > inside.value + margin && target->value < outside.value - margin) {
        return *target;
    }
    return {(inside.value + outside.value) / 2, inside.slope};
}

ProfileTarget target_beyond(const ProfilePoint& inside, double drop, double step_length) {
    const auto target = newton_target(inside, drop);
    return target && target->value < inside.value + step_length
               ? *target
               : ProfileTarget{inside.value + step_length, inside.slope};
}

} // namespace

ProfileEnd follow_profile(const ProfileSolver& solve, const ProfilePoint& start, double drop,
                          double span, double limit) {
    constexpr int most_steps = 60;
    constexpr int most_stalls = 4;
    constexpr double widest_step = 4;
    const double tolerance = 5e-4 * drop;

    ProfilePoint inside = start;
    ProfilePoint last = start;
    std::optional<ProfilePoint> outside;
    double step_length = span;
    int stalls = 0;
    for (int step = 0; step < most_steps && stalls < most_stalls; ++step) {
        if (std::abs(last.drop - drop) < tolerance && last.slope > 0) {
            return {last, ProfileStop::Converged};
        }
        if (inside.value >= limit) {
            return {inside, ProfileStop::ReachedLimit};
        }
        ProfileTarget target = outside ? target_between(inside, *outside, last, drop)
                                       : target_beyond(inside, drop, step_length);
        target.value = std::min(target.value, limit);
        // Each stall holds the solver more tightly to its target.
        target.span = std::max(span, target.value - inside.value) / std::pow(4, stalls);
        last = solve(target, inside.position);

        const double room = (outside ? outside->value : target.value) - inside.value;
        const bool beyond_inside = last.value > inside.value + 1e-4 * room;
        if (last.drop <= drop && beyond_inside) {
            inside = last;
            step_length = std::min(2.5 * step_length, widest_step);
            if (outside && outside->value <= inside.value) {
                outside.reset();
            }
        } else if (last.drop > drop && beyond_inside && (!outside || last.value < outside->value)) {
            outside = last;
        } else {
            ++stalls;
        }
        if (outside && outside->value - inside.value < 1e-5 * span) {
            // A discontinuity, or else the solver left the profile on a long step: try again from
            // close by.
            outside.reset();
            step_length = 0.1 * span;
            stalls += 2;
        }
    }
    return {inside, stalls < most_stalls ? ProfileStop::IterationLimit : ProfileStop::NoProgress};
}

} // namespace rpat::estimation
