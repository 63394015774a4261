#include "assessment/decision/goals.h"

#include <algorithm>
#include <cmath>

namespace rpat {

Goals model_goals(const Settings& settings) {
    Goals goals{settings.cost, settings.target};
    if (goals.target) {
        goals.target->open.reset();
        goals.target->by.reset();
        if (criteria_of(*goals.target).empty()) {
            goals.target.reset();
        }
    }
    return goals;
}

std::vector<Criterion> criteria_of(const TargetSettings& target) {
    std::vector<Criterion> criteria;
    if (target.reliability && target.mission) {
        criteria.push_back({Measure::Reliability, *target.reliability, *target.mission,
                            -std::log(*target.reliability)});
    }
    if (target.mtbf) {
        criteria.push_back({Measure::Mtbf, *target.mtbf, *target.mtbf, 1});
    }
    if (const std::optional<double> faults = target.remaining_faults) {
        criteria.push_back({Measure::RemainingFaults, *faults, INFINITY, *faults});
    }
    if (target.failures && target.mission) {
        criteria.push_back(
            {Measure::Failures, *target.failures, *target.mission, *target.failures});
    }
    if (target.open) {
        criteria.push_back({Measure::Open, *target.open, 0, *target.open});
    }
    return criteria;
}

bool is_on_rate(const Criterion& criterion) {
    return criterion.measure == Measure::Reliability || criterion.measure == Measure::Mtbf;
}

double mtbf_asked(const Criterion& criterion) {
    if (!std::isfinite(criterion.span)) {
        return 0;
    }
    return criterion.span / (criterion.allowed + (is_on_rate(criterion) ? 0 : 1));
}

double mtbf_asked(const TargetSettings& target) {
    double mtbf = 0;
    for (const Criterion& criterion : criteria_of(target)) {
        mtbf = std::max(mtbf, is_on_rate(criterion) ? mtbf_asked(criterion) : 0);
    }
    return mtbf;
}

double clean_run_confidence(const Criterion& criterion, double time) {
    const double mtbf = mtbf_asked(criterion);
    return mtbf > 0 ? -std::expm1(-time / mtbf) : 1;
}

double clean_run_time(const Criterion& criterion, double confidence) {
    return -std::log1p(-confidence) * mtbf_asked(criterion);
}

double clean_run_time(const TargetSettings& target) {
    double time = 0;
    for (const Criterion& criterion : criteria_of(target)) {
        time = std::max(time, clean_run_time(criterion, target.confidence));
    }
    return time;
}

} // namespace rpat
