#pragma once

#include "estimation/constraints.h"

namespace rpat::estimation {

/// The best solution under settings that do not fit a box of coordinates, such as a fixed fault
/// total. NLopt searches the published parameters themselves, from each of the `starts` moved into
/// range. Nothing if no values in range give the data a chance.
std::optional<models::Solution> search_parameters(const ModelInfo& model,
                                                  const Objective& objective,
                                                  const Constraints& constraints,
                                                  const models::Frame& frame,
                                                  const std::vector<Iterate>& starts);

} // namespace rpat::estimation
