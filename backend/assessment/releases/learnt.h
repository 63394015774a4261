// The constants learnt from public trackers. `npm run bench -- releases` learns them again, and
// prints what belongs here. The effects are {level, slope}, in the order of `Predictor`.
#pragma once

#include "assessment/releases/rate_law.h"

namespace rpat::releases {

// clang-format off
inline constexpr Learnt learnt{
    .starting = {
        .effects = {{{-0.12, -1.17}, {-0.79, 0.42}, {0, 0}, {0, 0}, {0, 0},
                     {0, 0}, {-1.25, -0.76}, {0, 0}, {0, 0}, {0, 0}, {0, 0}}},
        .log_sd = -0.41, .log_sd_per_scarcity = 0.54, .log_sd_growth = -0.34,
        .skew = -0.19, .even_credibility = -0.38},
    .under_way = {
        .effects = {{{-0.72, -1.11}, {0.16, -0.08}, {0.23, -0.16}, {-0.25, -0.02}, {0.24, 0.24},
                     {0.22, -0.02}, {-1.42, -0.84}, {0.64, 0.53}, {-0.51, -0.28}, {0, 0.36},
                     {0.61, 0.33}}},
        .log_sd = -0.58, .log_sd_per_scarcity = 0.38, .log_sd_growth = -0.64,
        .skew = -0.1, .even_credibility = 0},
};
// clang-format on

} // namespace rpat::releases
