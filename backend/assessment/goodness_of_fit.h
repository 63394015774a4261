#pragma once

#include "assessment/steps.h"

namespace rpat {

/// Whether the data could have come from a model, regardless of how the others do.
struct GoodnessOfFit {
    enum class Verdict { Adequate, Poor, Untested };

    Verdict verdict = Verdict::Untested;
    std::optional<double> deviance;
    int degrees_of_freedom = 0;
    std::optional<double> p_value;
};

/// A chi-squared test of observed against expected failures, in stretches of the history that
/// hold about equally many. A p-value below 0.05 is Poor.
GoodnessOfFit test_fit(const Fit& fit, const std::vector<Step>& steps);

std::string_view verdict_name(GoodnessOfFit::Verdict verdict);

} // namespace rpat
