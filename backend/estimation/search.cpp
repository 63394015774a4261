#include "estimation/search.h"

#include <algorithm>

namespace rpat::estimation {
namespace {

constexpr double rough_tolerance = 2e-3;
constexpr int rough_steps = 15;
constexpr double fine_tolerance = 1e-11;
/// A scan towards a cutoff ends this far below its best.
constexpr double hopeless_drop = 60;

const Summit& higher_of(const Summit& a, const Summit& b) {
    return b.height.value > a.height.value ? b : a;
}

Summit rough_peak(const SmoothFunction& function, const Box& box, const Position& start) {
    return climb(function, box, start, rough_tolerance, rough_steps);
}

/// Moves to each face in turn that is no worse, and stays on it.
Summit simplest_tie(const SmoothFunction& function, Box box, const std::vector<Space::Face>& faces,
                    Summit best) {
    const double lowest = best.height.value - tie;
    for (const auto& [axis, position] : faces) {
        if (!box.is_free(axis)) {
            continue;
        }
        const Box face = box.holding(axis, position);
        const Summit rival = peak_from(function, face, best.position);
        if (rival.height.value > lowest) {
            best = rival;
            box = face;
        }
    }
    return best;
}

} // namespace

Summit peak_from(const SmoothFunction& function, const Box& box, const Position& start) {
    return climb(function, box, start, fine_tolerance);
}

std::vector<Summit> scan(const SmoothFunction& function, const Space& space,
                         const Position& origin) {
    const bool endless = space.size() > 0 && space[0].high_end == models::Coordinate::End::Cutoff;
    std::vector<Summit> scanned;
    Position start = origin;
    double best = -HUGE_VAL;
    for (const double seed : space.scan()) {
        const Summit summit = rough_peak(function, space.box().holding(0, seed), start);
        const double height = summit.height.value;
        if (height == -HUGE_VAL) {
            continue;
        }
        const bool falling = !scanned.empty() && height < scanned.back().height.value;
        scanned.push_back(summit);
        best = std::max(best, height);
        if (endless && falling && height < best - hopeless_drop) {
            break;
        }
        // The next slice starts where this one ended, but never beside a face, nor in more than
        // one coordinate: either could leave the climb on ground too flat to cross.
        const double carried = summit.position[1];
        const bool inside =
            carried > space.box().low[1] + 0.01 && carried < space.box().high[1] - 0.01;
        start[1] = inside ? carried : origin[1];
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
    std::vector<Space::Face> close_faces;
    for (const Space::Face& face : space.faces()) {
        const Box held = space.box().holding(face.axis, face.position);
        const Summit rival = rough_peak(function, held, best.position);
        if (rival.height.value > best.height.value - 0.1) {
            close_faces.push_back(face);
            best = higher_of(best, peak_from(function, space.box(), rival.position));
        }
    }
    return simplest_tie(function, space.box(), close_faces, best);
}

} // namespace rpat::estimation
