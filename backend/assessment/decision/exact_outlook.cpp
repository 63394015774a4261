#include "assessment/decision/exact_outlook.h"

#include "assessment/decision/criterion_gauge.h"

#include <boost/math/special_functions/beta.hpp>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// The exact confidence interval. Its upper ends take one failure less, so without any there are
/// none.
Quantiles exact_mtbf(const Exposure& exposure, double level) {
    const auto [time, failures] = exposure.whole;
    const auto at_most = [time = time, failures = failures](double tail) {
        return failures > 0 ? time / exact_time(failures - 1, tail) : INFINITY;
    };
    return {exposure.mtbf_at_least((1 + level) / 2), exposure.mtbf_at_least(0.75),
            exposure.mtbf_at_least(0.5), at_most(0.25), at_most((1 - level) / 2)};
}

CriterionOutlook exact_criterion(const Criterion& criterion, const Exposure& exposure,
                                 double level) {
    const Quantiles mtbf = exact_mtbf(exposure, level);
    const auto reliability = [&criterion](double value) {
        return std::exp(-criterion.span / value);
    };
    return {criterion, criterion.measure == Measure::Mtbf ? mtbf : mtbf.map(reliability),
            exposure.most_confidence(mtbf_asked(criterion))};
}

/// That few enough failures come within `wait`. Their number is negative binomial, for the gamma
/// distribution of the rate that gives the exact bound.
double chance_after(const Exposure& exposure, double wait, double mtbf, double confidence) {
    const auto [time, failures] = exposure.whole;
    double allowed = 0;
    for (double step = std::exp2(40); step >= 1; step /= 2) {
        const double more = failures + allowed + step;
        // The first test keeps the second within the range where it is quick.
        const bool passes = more < 2 * (time + wait) / mtbf + 50 &&
                            exact_confidence(more, (time + wait) / mtbf) >= confidence;
        allowed += passes ? step : 0;
    }
    return boost::math::ibeta(failures + 1, allowed + 1, time / (time + wait));
}

} // namespace

bool suits_exact_bound(const TargetSettings& target) {
    return mtbf_asked(target) > 0 && !target.remaining_faults && !target.failures;
}

TargetOutlook exact_outlook(const Prospects& prospects, const TargetSettings& target,
                            double level) {
    const Exposure& exposure = prospects.exposure.value();
    TargetOutlook outlook{.confidence = target.confidence,
                          .chance = 1,
                          .at_constant_rate = true,
                          .shortfall = prospects.shortfall(target),
                          .no_dates = Undecided::NoForecast,
                          .deadline = prospects.deadline};
    for (const Criterion& criterion : criteria_of(target)) {
        outlook.criteria.push_back(criterion.measure == Measure::Open
                                       ? CriterionGauge(criterion, prospects).outlook(level)
                                       : exact_criterion(criterion, exposure, level));
        outlook.chance = std::min(outlook.chance, outlook.criteria.back().chance);
    }
    outlook.met = outlook.chance >= target.confidence;

    const auto [time, failures] = exposure.whole;
    if (target.reliability && target.mission && time > 0) {
        outlook.mission_success = std::pow(time / (time + *target.mission), failures + 1);
    }
    if (const double wait = outlook.deadline.value_or(0); wait > 0 && time > 0 && !target.open) {
        outlook.chance_by =
            wait < outlook.earliest_wait()
                ? 0
                : chance_after(exposure, wait, mtbf_asked(target), target.confidence);
    }
    return outlook;
}

} // namespace rpat
