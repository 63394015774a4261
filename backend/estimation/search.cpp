#include "estimation/search.h"

#include <algorithm>

namespace rpat::estimation {
namespace {

constexpr double rough_tolerance = 2e-3;
constexpr int rough_steps = 15;
constexpr double fine_tolerance = 1e-11;
/// No second hill has been seen beyond a valley this deep.
constexpr double hopeless_drop = 60;

/// Whether some free coordinate has no effect here, so that a climb could not have chosen it.
bool has_idle_coordinate(const Summit& summit, const Box& box) {
    for (std::size_t i = 0; i < summit.position.size(); ++i) {
        if (box.is_free(i) && std::abs(summit.height.gradient[i]) < 1e-11 &&
            std::abs(summit.height.hessian[i * (i + 3) / 2]) < 1e-11) {
            return true;
        }
    }
    return false;
}

const Summit& higher_of(const Summit& a, const Summit& b) {
    return b.height.value > a.height.value ? b : a;
}

Summit best_on_slice(const SmoothFunction& function, const Space& space, const Box& slice,
                     const Position& start) {
    const Summit continued = climb(function, slice, start, rough_tolerance, rough_steps);
    if (start == space.start() || !has_idle_coordinate(continued, slice)) {
        return continued;
    }
    return higher_of(continued,
                     climb(function, slice, space.start(), rough_tolerance, rough_steps));
}

} // namespace

Summit peak_from(const SmoothFunction& function, const Box& box, const Position& start) {
    return climb(function, box, start, fine_tolerance);
}

std::vector<Summit> scan(const SmoothFunction& function, const Space& space) {
    std::vector<Summit> scanned;
    Position start = space.start();
    double best = -HUGE_VAL;
    for (const double seed : space.scan()) {
        const Summit summit = best_on_slice(function, space, space.box().holding(0, seed), start);
        const double height = summit.height.value;
        if (height == -HUGE_VAL) {
            continue;
        }
        const bool falling = !scanned.empty() && height < scanned.back().height.value;
        scanned.push_back(summit);
        start = has_idle_coordinate(summit, space.box().holding(0, seed)) ? space.start()
                                                                          : summit.position;
        best = std::max(best, height);
        if (falling && height < best - hopeless_drop &&
            space[0].high_end != models::Coordinate::End::Face) {
            break;
        }
    }
    return scanned;
}

std::vector<Summit> peaks_of(const SmoothFunction& function, const Space& space,
                             const std::vector<Summit>& scanned) {
    constexpr double level = 1e-7;
    std::vector<Summit> peaks;
    for (std::size_t i = 0; i < scanned.size(); ++i) {
        const double height = scanned[i].height.value;
        const bool rose = i == 0 || height > scanned[i - 1].height.value + level;
        const bool rises_on =
            i + 1 < scanned.size() && scanned[i + 1].height.value > height + level;
        if (rose && !rises_on) {
            peaks.push_back(peak_from(function, space.box(), scanned[i].position));
        }
    }
    return peaks;
}

Summit best_of(const SmoothFunction& function, const Space& space,
               const std::vector<Summit>& peaks) {
    Summit best{.height = -HUGE_VAL};
    for (const Summit& peak : peaks) {
        best = higher_of(best, peak);
    }
    Box held = space.box();
    for (const auto& [axis, position] : space.faces()) {
        if (!held.is_free(axis)) {
            continue;
        }
        const Box face = held.holding(axis, position);
        Summit rival = climb(function, face, best.position, rough_tolerance, rough_steps);
        if (!(rival.height.value > best.height.value - 0.1)) {
            continue;
        }
        rival = peak_from(function, face, rival.position);
        const Summit released = peak_from(function, space.box(), rival.position);
        if (released.height.value > std::max(rival.height.value, best.height.value) + tie) {
            best = released;
            held = space.box();
        } else if (rival.height.value > best.height.value - tie) {
            best = rival;
            held = face;
        }
    }
    return best;
}

} // namespace rpat::estimation
