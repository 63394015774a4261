// How well a model, fitted to the start of the data, predicted the rest.
#pragma once

#include "assessment/refits.h"

namespace rpat {

/// (predicted - observed) / observed, for one refit. Infinite where it predicted no such value.
struct PredictionError {
    /// The share of the time that the refit had seen.
    double progress = 0;
    /// Of the time to the last failure (hazard-rate) or of the failures by the end (NHPP).
    double of_total = 0;
    /// Of the MTBF, against the last interval.
    double of_mtbf = 0;
};

/// One point for each refit, and a last one for the full fit.
std::vector<PredictionError> relative_errors(const Fit& fit, const std::vector<Refit>& refits,
                                             const std::vector<Step>& steps);

struct Prequential {
    struct Point {
        double time = 0;
        double log_likelihood = 0;
    };

    std::size_t predictions = 0;
    /// Empty if there were no predictions, or one ruled out what then happened.
    std::optional<double> log_likelihood;
    /// The running sum after the predictions of each refit.
    std::vector<Point> history;

    /// For u = 0, 0.01, ... 1, the share of outcomes at or below the prediction's u-quantile.
    std::vector<double> u_plot;
    /// The u-plot's greatest distance from the diagonal.
    std::optional<double> u_distance;
};

/// Scores each step by the latest refit that had not seen it.
Prequential score_predictions(const std::vector<Refit>& refits, const std::vector<Step>& steps,
                              View view);

} // namespace rpat
