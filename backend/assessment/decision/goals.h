// The definitions of the target and of the cost. The forecast's decision and each model's own plan
// both go by these.
#pragma once

#include "core/settings.h"

namespace rpat {

struct Goals {
    std::optional<CostSettings> cost;
    std::optional<TargetSettings> target;

    bool operator==(const Goals&) const = default;
};

enum class Measure { Reliability, Mtbf, RemainingFaults, Failures, Open };

/// One condition of a target. Each comes to this: at most `allowed` failures within `span`. For
/// an MTBF or a reliability they are expected ones, and otherwise counted. Open reports have no
/// span.
struct Criterion {
    Measure measure = Measure::Reliability;
    /// As the file gives it.
    double required = 0;
    double span = 0;
    double allowed = 0;
};

/// Those that a single model's plan can pursue: a model knows nothing of open reports.
Goals model_goals(const Settings& settings);

/// All of them must hold.
std::vector<Criterion> criteria_of(const TargetSettings& target);

/// Whether it is an MTBF or a reliability.
bool is_on_rate(const Criterion& criterion);

/// The time between failures that the criterion asks for at a constant rate. 0 if it asks for none.
double mtbf_asked(const Criterion& criterion);
/// The longer of those of its MTBF and its reliability.
double mtbf_asked(const TargetSettings& target);

/// The confidence that `time` without a failure gives in the criterion, at a constant rate. No
/// history of that length can give more.
double clean_run_confidence(const Criterion& criterion, double time);

/// The time without a failure that shows the criterion, or the whole target, at that confidence.
double clean_run_time(const Criterion& criterion, double confidence);
double clean_run_time(const TargetSettings& target);

/// Of testing for `time`, fixing the faults `found` by then, and fixing those that have `escaped`.
inline double total_cost(const CostSettings& cost, double time, double found, double escaped) {
    return cost.testing * time + cost.fix_before_release * found + cost.fix_after_release * escaped;
}

} // namespace rpat
