// Warnings that come from judging the fits rather than from making them.
#pragma once

#include "assessment/goodness_of_fit.h"
#include "assessment/trend.h"

namespace rpat {

/// Too few failures, or no sign that they are slowing down.
Diagnostics trend_advice(const Trend& trend, const History& data);

struct TestedFit {
    const Fit* fit = nullptr;
    GoodnessOfFit goodness;
};

/// One warning if every model fits poorly. Otherwise one for each that does, if the user `named`
/// the models: among all of them, some are bound to.
Diagnostics goodness_advice(const std::vector<TestedFit>& tested, bool named);

} // namespace rpat
