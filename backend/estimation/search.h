// The global search over a model's shape.
#pragma once

#include "estimation/objective.h"

namespace rpat::estimation {

/// Objectives closer than this are a tie, which goes to the simpler model.
inline constexpr double tie = 1e-4;

/// A rough maximum over the other coordinates at each grid point of the first. The scan ends early
/// once the objective is far below its best and still falling.
std::vector<Iterate> scan(const ObjectiveFunction& function, const Space& space,
                          const Position& origin);

/// The local maxima that a scan bracketed.
std::vector<Iterate> local_maxima(const ObjectiveFunction& function, const Space& space,
                                  const std::vector<Iterate>& scanned);

/// The best of the `maxima` and of the solutions at the bounds beside it. A tie goes to a bound.
Iterate best_of(const ObjectiveFunction& function, const Space& space,
                const std::vector<Iterate>& maxima);

/// Newton's method from `start`, to full precision.
Iterate local_maximum_from(const ObjectiveFunction& function, const Box& box,
                           const Position& start);

} // namespace rpat::estimation
