// The constants learnt from public trackers. `npm run bench -- releases` learns them again, and
// prints what belongs here. The effects are {level, slope}, in the order of `Predictor`.
#pragma once

#include "assessment/releases/rate_law.h"

namespace rpat::releases {

// clang-format off
inline constexpr Learnt learnt{};
// clang-format on

} // namespace rpat::releases
