#pragma once

#include "assessment/decision/release_plan.h"

namespace rpat {

/// In plain words, why `planned`, a part of `plan`, has no stop. Empty if it has one.
std::string reason_text(const PlannedStop& planned, const ReleasePlan& plan, const Goals& goals);

} // namespace rpat
