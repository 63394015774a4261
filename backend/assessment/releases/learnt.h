// The constants learnt from public trackers. `npm run bench -- releases` learns them again, and
// prints what belongs here. The effects are {level, slope}, in the order of `Predictor`.
#pragma once

#include "assessment/releases/rate_law.h"

namespace rpat::releases {

inline constexpr Learnt learnt{
    .starting = {.effects = {{{-0.24, -1.1},
                              {-0.83, 0.39},
                              {0, 0},
                              {0, 0},
                              {0, 0},
                              {0, 0},
                              {-1.15, -0.68},
                              {0, 0},
                              {0, 0},
                              {0, 0}}},
                 .log_sd = 0.08,
                 .log_sd_per_scarcity = 0,
                 .log_sd_growth = -0.26,
                 .skew = -0.18,
                 .even_credibility = -0.31},
    .under_way = {.effects = {{{-0.82, -1.51},
                               {0.16, -0.14},
                               {0.21, -0.12},
                               {-0.32, 0.02},
                               {0.27, 0.44},
                               {0.19, -0.06},
                               {-1.63, -1.02},
                               {0.71, 0.67},
                               {-0.61, -0.31},
                               {0.79, 0.44}}},
                  .log_sd = -0.55,
                  .log_sd_per_scarcity = 0.43,
                  .log_sd_growth = -0.61,
                  .skew = -0.1,
                  .even_credibility = -2.39},
};

} // namespace rpat::releases
