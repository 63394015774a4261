// What the words, the section and the JSON all say of the effort.
#pragma once

#include "core/effort.h"

namespace rpat {

/// Each period's failures are shared among the activities as its length is.
double failures_found_by(const Effort::Activity& activity, const Effort& effort);

std::size_t idle_periods(const Effort& effort);

const Effort::Activity& heaviest(const Effort& effort);

/// The effort has a calendar.
double daily_pace(const Effort& effort);

} // namespace rpat
