#pragma once

#include "data/loading.h"

namespace rpat::data {

/// Sets the shape, its column and any period ends, or refuses with the candidates.
void detect_shape(Loading& loading);

} // namespace rpat::data
