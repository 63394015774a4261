// The global search over a model's shape.
#pragma once

#include "estimation/objective.h"

namespace rpat::estimation {

/// Heights closer than this are a tie, which goes to the simpler model.
inline constexpr double tie = 1e-4;

/// The best height at each seed of the first coordinate, roughly. Seeds far down a slope that
/// leads away from the best are left out.
std::vector<Summit> scan(const SmoothFunction& function, const Space& space,
                         const Position& origin);

/// The tops of the hills that a scan crossed.
std::vector<Summit> peaks_of(const SmoothFunction& function, const Space& space,
                             const std::vector<Summit>& scanned);

/// The highest of the `peaks` and of the faces beside it. A tie goes to a face.
Summit best_of(const SmoothFunction& function, const Space& space,
               const std::vector<Summit>& peaks);

/// The top of the hill that `start` is on.
Summit peak_from(const SmoothFunction& function, const Box& box, const Position& start);

} // namespace rpat::estimation
