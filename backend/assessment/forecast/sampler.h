#pragma once

#include "assessment/forecast/posterior.h"
#include "assessment/forecast/sample_paths.h"
#include "assessment/rate_change.h"

namespace rpat::forecasting {

/// Fills in `grid`, with one path for each of `hypotheses`. The n-th path takes
/// the same draws whatever its hypothesis and however far the grid reaches, so a small change in a
/// fit makes only a small change in the forecast.
void draw_paths(SamplePaths& grid, const std::vector<const Hypothesis*>& hypotheses,
                const std::optional<RateChange>& late_change, const Tuning& tuning);

} // namespace rpat::forecasting
