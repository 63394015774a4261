// The data as a sequence of steps, and what a fitted model expects of each. The checks are
// written against this, so they treat both families and both views alike.
#pragma once

#include "estimation/fit.h"

namespace rpat {

/// The wait for one failure, or one period.
struct Step {
    double from = 0;
    double to = 0;
    /// Failures before this step.
    double before = 0;
    /// 1 for a wait, and 0 for the failure-free tail that may follow the last.
    double failures = 0;
};

std::vector<Step> steps_of(const History& data, View view);

/// The model's intensity integrated over the step.
double expected_in(const Fit& fit, const Step& step);

/// The model's intensity as the step ends.
double intensity_at_end(const Fit& fit, const Step& step);

} // namespace rpat
