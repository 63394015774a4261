#pragma once

#include "assessment/tamura_yamada/portability.h"

#include <span>

namespace rpat {

/// How many of the periods hold a fault, and their share.
double periods_with_faults(std::span<const double> counts);
double share_with_faults(std::span<const double> counts);

/// The network infers the kernel's faults from the other components'. This compares its answer
/// with the kernel's own record, and fills in the scores, the doubts and the diagnostics.
void check_network(Portability& port, const History& data);

} // namespace rpat
