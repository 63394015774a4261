#pragma once

#include "core/limits.h"
#include "models/curve.h"

#include <cstdint>
#include <limits>
#include <vector>

namespace rpat {

/// A simulation stops at whichever comes first: `end`, `failures`, or the last fault.
struct SimulationLimits {
    double end = std::numeric_limits<double>::infinity();
    std::size_t failures = limits::data_rows;
};

/// Ascending failure times. The same seed gives the same times, and wider limits only add more.
std::vector<double> simulate_failures(const NhppCurve& curve, const SimulationLimits& until,
                                      std::uint64_t seed);
std::vector<double> simulate_failures(const HazardCurve& curve, const SimulationLimits& until,
                                      std::uint64_t seed);

} // namespace rpat
