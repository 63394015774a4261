#include "estimation/profile.h"

#include <algorithm>
#include <optional>

namespace rpat::estimation {
namespace {

/// Newton's method on the square root of the drop, which is straight if the drop is a parabola.
/// Nothing where the profile is not falling.
std::optional<ProfileAim> aim_from(const ProfilePoint& point, double drop) {
    if (!(point.slope > 1e-9) || !std::isfinite(point.drop)) {
        return std::nullopt;
    }
    if (point.drop < 1e-3 * drop) {
        return ProfileAim{point.reach + (drop - point.drop) / point.slope, point.slope};
    }
    const double growth = std::sqrt(drop / point.drop);
    return ProfileAim{point.reach + 2 * point.drop * (growth - 1) / point.slope,
                      point.slope * growth};
}

ProfileAim aim_between(const ProfilePoint& inside, const ProfilePoint& outside,
                       const ProfilePoint& last, double drop) {
    const double margin = 1e-3 * (outside.reach - inside.reach);
    const auto aim = aim_from(last, drop);
    if (aim && aim->reach > inside.reach + margin && aim->reach < outside.reach - margin) {
        return *aim;
    }
    return {(inside.reach + outside.reach) / 2, inside.slope};
}

ProfileAim aim_beyond(const ProfilePoint& inside, double drop, double stride) {
    const auto aim = aim_from(inside, drop);
    return aim && aim->reach < inside.reach + stride
               ? *aim
               : ProfileAim{inside.reach + stride, inside.slope};
}

} // namespace

ProfileEnd follow_profile(const ProfileSolver& solve, const ProfilePoint& start, double drop,
                          double span, double farthest) {
    constexpr int most_steps = 60;
    constexpr int most_stalls = 4;
    constexpr double widest_step = 4;
    const double tolerance = 5e-4 * drop;

    ProfilePoint inside = start;
    ProfilePoint last = start;
    std::optional<ProfilePoint> outside;
    double stride = span;
    int stalls = 0;
    for (int step = 0; step < most_steps && stalls < most_stalls; ++step) {
        if (std::abs(last.drop - drop) < tolerance && last.slope > 0) {
            return {last.position};
        }
        if (inside.reach >= farthest) {
            return {inside.position, true};
        }
        ProfileAim aim =
            outside ? aim_between(inside, *outside, last, drop) : aim_beyond(inside, drop, stride);
        aim.reach = std::min(aim.reach, farthest);
        // Each stall holds the solver more tightly to its aim.
        aim.span = std::max(span, aim.reach - inside.reach) / std::pow(4, stalls);
        last = solve(aim, inside.position);

        const double room = (outside ? outside->reach : aim.reach) - inside.reach;
        const bool beyond_inside = last.reach > inside.reach + 1e-4 * room;
        if (last.drop <= drop && beyond_inside) {
            inside = last;
            stride = std::min(2.5 * stride, widest_step);
            if (outside && outside->reach <= inside.reach) {
                outside.reset();
            }
        } else if (last.drop > drop && beyond_inside && (!outside || last.reach < outside->reach)) {
            outside = last;
        } else {
            ++stalls;
        }
        if (outside && outside->reach - inside.reach < 1e-5 * span) {
            // A cliff, or else the solver lost the ridge on a long stride: try again from close by.
            outside.reset();
            stride = 0.1 * span;
            stalls += 2;
        }
    }
    return {inside.position};
}

} // namespace rpat::estimation
