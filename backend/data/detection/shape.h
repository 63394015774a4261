#pragma once

#include "data/loading.h"

namespace rpat::data {

/// Sets the shape, its column and any period ends, or refuses with the candidates.
void detect_shape(Loading& loading);

/// Whether counts never fall, over so many periods that they are more likely a running total.
bool looks_like_running_total(const std::vector<double>& values);

} // namespace rpat::data
