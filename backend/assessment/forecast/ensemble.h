#pragma once

#include "assessment/forecast/explanation.h"
#include "assessment/forecast/futures.h"
#include "estimation/fit.h"

#include <memory>
#include <vector>

namespace rpat::forecasting {

using Fits = std::vector<std::shared_ptr<const Fit>>;

/// Every model's explanations of a history, weighed against each other and carried forward.
struct Ensemble {
    /// One for each fit, summing to 1.
    std::vector<double> weights;
    /// Averaged over the explanations.
    Noise noise;
    /// Has no paths when no fit has a usable curve.
    Futures futures;
};

/// The data must hold a failure and have a length.
Ensemble make_ensemble(const History& data, const Fits& fits, const Tuning& tuning,
                       const Cancellation& cancellation);

} // namespace rpat::forecasting
