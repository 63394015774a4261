// The constants learnt from public trackers. `npm run bench -- releases` learns them again, and
// prints what belongs here. The effects are {level, slope}, in the order of `Predictor`.
#pragma once

#include "assessment/releases/rate_law.h"

namespace rpat::releases {

// clang-format off
inline constexpr Learnt learnt{
    .starting = {
        .effects = {{{-0.12, -1.17}, {-0.79, 0.42}, {0, 0}, {0, 0}, {0, 0},
                     {0, 0}, {-1.25, -0.76}, {0, 0}, {0, 0}, {0, 0}}},
        .log_sd = -0.41, .log_sd_per_scarcity = 0.54, .log_sd_growth = -0.34,
        .skew = -0.19, .even_credibility = -0.38},
    .under_way = {
        .effects = {{{-0.78, -1.53}, {0.15, -0.11}, {0.23, -0.14}, {-0.28, 0.03}, {0.26, 0.44},
                     {0.2, -0.06}, {-1.55, -0.98}, {0.67, 0.66}, {-0.56, -0.31}, {0.73, 0.45}}},
        .log_sd = -0.59, .log_sd_per_scarcity = 0.42, .log_sd_growth = -0.63,
        .skew = -0.1, .even_credibility = -2.77},
};
// clang-format on

} // namespace rpat::releases
