// Failure data as the terms of a sum, in a model's own time scale. The terms are weighted, so a
// few dozen can stand in for thousands.
#pragma once

#include <cmath>
#include <vector>

namespace rpat::models {

struct Instant {
    double time = 0;
    double log_time = 0;
};

inline Instant instant_at(double time) {
    return {time, std::log(time)};
}

/// A span of time. It may start at 0 and may be endless.
struct TimeSpan {
    Instant from;
    Instant to;
    double width = 0;
    /// log(to / from)
    double log_ratio = 0;
};

inline TimeSpan span_between(double from, double to) {
    if (from == 0) {
        return {{0, -HUGE_VAL}, instant_at(to), to, HUGE_VAL};
    }
    return {instant_at(from), instant_at(to), to - from, std::log1p((to - from) / from)};
}

struct FailureTerm {
    Instant at;
    double weight = 1;
};

struct PeriodTerm {
    TimeSpan period;
    double failures = 0;
};

struct RunningTotalTerm {
    TimeSpan since_start;
    double total = 0;
    double weight = 1;
};

/// The wait for the k-th failure.
struct IntervalTerm {
    double k = 0;
    /// How many failures end such a wait: 0 for the failure-free tail.
    double failures = 0;
    /// What the hazard is multiplied by: as a rule, the time waited.
    double exposure = 0;
    /// The length of one such wait.
    double length = 0;
};

/// Only the terms that the model's family and the method call for are filled in.
struct Sample {
    bool least_squares = false;
    TimeSpan observed;
    std::vector<FailureTerm> failures;
    std::vector<PeriodTerm> periods;
    std::vector<RunningTotalTerm> running_totals;
    std::vector<IntervalTerm> intervals;
    /// Added to the log-likelihood, where periods stand in for others of different lengths.
    double correction = 0;
};

} // namespace rpat::models
