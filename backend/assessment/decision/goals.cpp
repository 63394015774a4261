#include "assessment/decision/goals.h"

#include <algorithm>
#include <cmath>

namespace rpat {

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
    return criteria;
}

double clean_run_confidence(const Criterion& criterion, double time) {
    return std::isfinite(criterion.span) ? -std::expm1(-time * criterion.allowed / criterion.span)
                                         : 1;
}

double clean_run_time(const TargetSettings& target) {
    double mtbf = 0;
    for (const Criterion& criterion : criteria_of(target)) {
        if (std::isfinite(criterion.span)) {
            mtbf = std::max(mtbf, criterion.span / criterion.allowed);
        }
    }
    return -std::log1p(-target.confidence) * mtbf;
}

} // namespace rpat
