// What a test shows if the failure rate is constant. Times are in units of the MTBF asked for,
// unless that is a parameter.
#pragma once

#include "core/history.h"

namespace rpat {

/// The confidence that the MTBF is at least 1, after `failures` in `time`: P(Poisson(time) > r).
double exact_confidence(double failures, double time);

/// The time in which `failures` give that confidence: chi2(confidence; 2r + 2) / 2.
double exact_time(double failures, double confidence);

/// One way to show a target.
struct TestPlan {
    int failures_allowed = 0;
    double time = 0;
    /// That a product with twice the MTBF asked for passes.
    double chance_twice_as_good = 0;
};

TestPlan test_plan(int failures_allowed, double mtbf, double confidence);

/// The lines of Musa's demonstration chart, for a discrimination ratio of 2 and both risks 0.1. It
/// accepts from the first time on, and rejects up to the second.
double musa_accept_time(double failures);
double musa_reject_time(double failures);

/// What of a history limits the confidence in any MTBF, whatever a forecast says.
struct Exposure {
    /// Failures within a span.
    struct Stretch {
        double time = 0;
        double failures = 0;
    };

    Stretch whole;
    /// From each of the last few failures on, without that one.
    std::vector<Stretch> last;
    /// From the start to each failure from the tenth on, before the last quarter. Empty if there
    /// are too few to show that they are thinning out.
    std::vector<Stretch> early;

    /// Those of the failures that cannot be put down to growth.
    [[nodiscard]] double failures_held_against(double mtbf) const;

    /// The lower confidence bound on the MTBF.
    [[nodiscard]] double mtbf_at_least(double confidence) const;

    /// Whether the last failures came too close together for a product with that MTBF.
    [[nodiscard]] bool ends_in_burst(double mtbf) const;

    [[nodiscard]] double most_confidence(double mtbf) const;

    /// The time without a failure after which `most_confidence` would be enough.
    [[nodiscard]] double shortfall(double mtbf, double confidence) const;
};

Exposure exposure_of(const History& data);

/// The same, of a history that is its own `observed_part`.
Exposure exposure_of_observed(const History& observed);

} // namespace rpat
