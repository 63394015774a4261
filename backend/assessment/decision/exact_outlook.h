#pragma once

#include "assessment/decision/decision.h"

namespace rpat {

/// Whether the exact bound can judge every criterion that a count of open reports does not.
bool suits_exact_bound(const TargetSettings& target);

/// The part of `target_outlook` that judges such a target, for a history too short for a forecast.
TargetOutlook exact_outlook(const Prospects& prospects, const TargetSettings& target, double level);

} // namespace rpat
