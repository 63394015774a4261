#pragma once

#include "estimation/fit.h"
#include "models/form.h"

namespace rpat::estimation {

/// Failure data made ready for one model and one method.
struct Observations {
    models::Frame frame;
    models::Sample sample;
    /// See sketch.h.
    std::optional<models::Sample> sketch;

    /// Likelihood: the part of the log-likelihood that no parameter changes.
    double constant = 0;
    /// Likelihood, where some period has no failures: the log-likelihood of a curve that put each
    /// period's own count in it. Only a curve that has collapsed to a step comes close.
    std::optional<double> saturated_log_likelihood;

    /// Least squares: how many values are observed, and the sum of their squares.
    double values = 0;
    double squares = 0;

    Diagnostics diagnostics;
};

/// `data` has at least one failure, a positive end, and times if the model is a hazard-rate one.
Observations observe(const ModelInfo& model, const History& data, Method method);

/// The step that the times were recorded in: 1 for whole numbers, say. If there is no such step,
/// the smallest gap between two of them.
double resolution_of(const std::vector<double>& times, double end);

} // namespace rpat::estimation
