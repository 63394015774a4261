#include "estimation/search.h"

#include <algorithm>

namespace rpat::estimation {
namespace {

constexpr double rough_tolerance = 2e-3;
constexpr int rough_steps = 15;
constexpr double fine_tolerance = 1e-11;
/// A scan towards a cutoff ends this far below its best.
constexpr double pruning_drop = 60;

const Iterate& higher_of(const Iterate& a, const Iterate& b) {
    return b.objective.value > a.objective.value ? b : a;
}

Iterate rough_maximum(const ObjectiveFunction& function, const Box& box, const Position& start) {
    return maximise(function, box, start, rough_tolerance, rough_steps);
}

/// Moves to each bound in turn that is no worse, and stays on it.
Iterate simplest_tie(const ObjectiveFunction& function, Box box,
                     const std::vector<Space::Bound>& bounds, Iterate best) {
    const double lowest = best.objective.value - tie;
    for (const auto& [axis, position] : bounds) {
        if (!box.is_free(axis)) {
            continue;
        }
        const Box bound = box.holding(axis, position);
        const Iterate candidate = local_maximum_from(function, bound, best.position);
        if (candidate.objective.value > lowest) {
            best = candidate;
            box = bound;
        }
    }
    return best;
}

} // namespace

Iterate local_maximum_from(const ObjectiveFunction& function, const Box& box,
                           const Position& start) {
    return maximise(function, box, start, fine_tolerance);
}

std::vector<Iterate> scan(const ObjectiveFunction& function, const Space& space,
                          const Position& origin) {
    const bool endless = space.size() > 0 && space[0].high_end == models::Coordinate::End::Cutoff;
    std::vector<Iterate> scanned;
    Position start = origin;
    double best = -HUGE_VAL;
    for (const double grid_point : space.scan()) {
        const Iterate slice = rough_maximum(function, space.box().holding(0, grid_point), start);
        const double value = slice.objective.value;
        if (value == -HUGE_VAL) {
            continue;
        }
        const bool falling = !scanned.empty() && value < scanned.back().objective.value;
        scanned.push_back(slice);
        best = std::max(best, value);
        if (endless && falling && value < best - pruning_drop) {
            break;
        }
        // The next slice starts where this one ended, but never beside a bound, nor in more than
        // one coordinate: either could start Newton's method on a plateau.
        const double carried = slice.position[1];
        const bool inside =
            carried > space.box().low[1] + 0.01 && carried < space.box().high[1] - 0.01;
        start[1] = inside ? carried : origin[1];
    }
    return scanned;
}

std::vector<Iterate> local_maxima(const ObjectiveFunction& function, const Space& space,
                                  const std::vector<Iterate>& scanned) {
    constexpr double level = 1e-7;
    std::vector<Iterate> maxima;
    for (std::size_t i = 0; i < scanned.size(); ++i) {
        const double value = scanned[i].objective.value;
        const bool rose = i == 0 || value > scanned[i - 1].objective.value + level;
        const bool rises_on =
            i + 1 < scanned.size() && scanned[i + 1].objective.value > value + level;
        if (rose && !rises_on) {
            maxima.push_back(local_maximum_from(function, space.box(), scanned[i].position));
        }
    }
    return maxima;
}

Iterate best_of(const ObjectiveFunction& function, const Space& space,
                const std::vector<Iterate>& maxima) {
    Iterate best{.objective = -HUGE_VAL};
    for (const Iterate& maximum : maxima) {
        best = higher_of(best, maximum);
    }
    std::vector<Space::Bound> close_bounds;
    for (const Space::Bound& bound : space.bounds()) {
        const Box held = space.box().holding(bound.axis, bound.position);
        const Iterate candidate = rough_maximum(function, held, best.position);
        if (candidate.objective.value > best.objective.value - 0.1) {
            close_bounds.push_back(bound);
            best = higher_of(best, local_maximum_from(function, space.box(), candidate.position));
        }
    }
    return simplest_tie(function, space.box(), close_bounds, best);
}

} // namespace rpat::estimation
