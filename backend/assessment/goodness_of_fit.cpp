#include "assessment/goodness_of_fit.h"

#include <boost/math/special_functions/gamma.hpp>

#include <cmath>

namespace rpat {
namespace {

struct FitStretch {
    double observed = 0;
    double expected = 0;
};

/// About 2 n^0.4 stretches, with at least five failures in each. Periods are joined by the failures
/// expected in them: joining by those observed would pair each lull with a burst and hide both.
std::vector<FitStretch> stretches_of(const Fit& fit, const std::vector<Step>& steps) {
    const double failures = steps.back().before + steps.back().failures;
    const double size = std::max(5.0, std::floor(std::pow(failures, 0.6) / 2));
    const auto weight = fit.view == View::Counts ? &FitStretch::expected : &FitStretch::observed;

    std::vector<FitStretch> stretches(1);
    for (const Step& step : steps) {
        if (stretches.back().*weight >= size) {
            stretches.emplace_back();
        }
        stretches.back().observed += step.failures;
        stretches.back().expected += expected_in(fit, step);
    }
    if (const FitStretch last = stretches.back(); last.*weight < size && stretches.size() > 1) {
        stretches.pop_back();
        stretches.back().observed += last.observed;
        stretches.back().expected += last.expected;
    }
    return stretches;
}

} // namespace

GoodnessOfFit test_fit(const Fit& fit, const std::vector<Step>& steps) {
    if (steps.empty()) {
        return {};
    }
    const std::vector<FitStretch> stretches = stretches_of(fit, steps);
    const int freedom = static_cast<int>(stretches.size()) - fit.free_parameters;
    if (freedom < 1 || stretches.size() < 3) {
        return {};
    }

    double deviance = 0;
    for (const auto& [observed, expected] : stretches) {
        const double log_ratio = observed > 0 ? std::log(observed / expected) : 0;
        deviance += 2 * (observed * log_ratio - observed + expected);
    }
    if (!std::isfinite(deviance)) {
        // The model rules out failures that happened.
        return {GoodnessOfFit::Verdict::Poor, std::nullopt, freedom, 0.0};
    }

    constexpr double significance = 0.05;
    const double p_value = boost::math::gamma_q(freedom / 2.0, std::max(deviance, 0.0) / 2);
    const auto verdict =
        p_value < significance ? GoodnessOfFit::Verdict::Poor : GoodnessOfFit::Verdict::Adequate;
    return {verdict, deviance, freedom, p_value};
}

std::string_view verdict_name(GoodnessOfFit::Verdict verdict) {
    switch (verdict) {
    case GoodnessOfFit::Verdict::Adequate:
        return "adequate";
    case GoodnessOfFit::Verdict::Poor:
        return "poor";
    case GoodnessOfFit::Verdict::Untested:
        break;
    }
    return "untested";
}

} // namespace rpat
