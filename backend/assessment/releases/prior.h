// The other releases in a tracker, as the prior of one release's forecast.
#pragma once

#include "assessment/forecast/forecast.h"
#include "assessment/releases/learnt.h"
#include "assessment/releases/situation.h"

namespace rpat {

/// It holds the whole tracker, but a forecast reads only as far as its own data's end.
struct ReleasePrior {
    /// Empty for an undated tracker.
    std::optional<Calendar> calendar;
    releases::Timeline timeline;
    releases::Learnt learnt = releases::learnt;
};

ReleasePrior release_prior(const History& tracker, std::size_t current);

/// Why `data`, the release's own history, is better forecast by itself.
std::optional<NoPrior> why_no_prior(const ReleasePrior& prior, const History& data,
                                    const ModelSettings& models);

/// A forecast without its horizons, where there is no such reason. The paths go as far as `reach`.
Forecast forecast_with_prior(const ReleasePrior& prior, const History& data, double reach);

/// A month, a quarter and half a year, in the unit of `data`.
std::vector<double> release_horizons(const History& data);

} // namespace rpat
