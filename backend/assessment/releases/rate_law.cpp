#include "assessment/releases/rate_law.h"

#include <algorithm>
#include <cmath>

namespace rpat::releases {
namespace {

/// At 1 the ladder would be weighed by its precision. Projects differ far more than a normal prior
/// allows, so releases that agree closely are believed however unusual they are.
constexpr double credibility_steepness = 2;
/// Even releases that agree exactly leave this share of the variance.
constexpr double irreducible_variance = 0.1;
/// Few releases were seen beyond the last window. Each is taken to retire, so its total is finite.
constexpr double retirement_half_life = 365;

double log_time(double days) {
    return std::log1p(days / 120);
}

/// How far the ladder lies above the regression: linear between windows, and level beyond them.
double ladder_excess(const RateLaw& law, const Situation& situation, double days) {
    const auto excess_in = [&](std::size_t window) {
        return situation.ladder[window] -
               (situation.offset + law[Level] + law[Slope] * log_time(window_middle(window)));
    };
    std::size_t next = 0;
    while (next < situation.ladder.size() && window_middle(next) < days) {
        ++next;
    }
    if (next == 0 || next == situation.ladder.size()) {
        return excess_in(next == 0 ? 0 : next - 1);
    }
    const double share =
        (days - window_middle(next - 1)) / (window_middle(next) - window_middle(next - 1));
    return std::lerp(excess_in(next - 1), excess_in(next), share);
}

} // namespace

RateLaw rate_law(const Coefficients& coefficients, const Situation& situation) {
    RateLaw law{};
    for (std::size_t predictor = 0; predictor < predictor_count; ++predictor) {
        law[Level] += coefficients.effects.at(predictor).level * situation.predictors.at(predictor);
        law[Slope] += coefficients.effects.at(predictor).slope * situation.predictors.at(predictor);
    }
    law[LogSd] = coefficients.log_sd + coefficients.log_sd_per_scarcity * situation.scarcity;
    law[LogSdGrowth] = coefficients.log_sd_growth;
    law[Skew] = coefficients.skew;
    law[EvenCredibility] = coefficients.even_credibility;
    return law;
}

double RateDistribution::at(double normal) const {
    return std::exp(log_median + sd * (normal + skew * normal * normal));
}

RateDistribution rate_after(const RateLaw& law, const Situation& situation, double days) {
    const double learnt_days = std::min(days, window_ends.back());
    const double time = log_time(learnt_days);
    RateDistribution rate{.log_median = situation.offset + law[Level] + law[Slope] * time -
                                        std::log(2) * (days - learnt_days) / retirement_half_life,
                          .sd = std::exp(law[LogSd]) + std::exp(law[LogSdGrowth]) * time,
                          .skew = law[Skew]};
    if (!situation.ladder.empty()) {
        const double credibility =
            1 / (1 + std::exp(credibility_steepness *
                              (situation.log_ladder_variance - law[EvenCredibility])));
        rate.log_median += credibility * ladder_excess(law, situation, days);
        rate.sd *= std::sqrt(1 - (1 - irreducible_variance) * credibility);
    }
    return rate;
}

} // namespace rpat::releases
