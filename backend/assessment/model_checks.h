#pragma once

#include "assessment/goodness_of_fit.h"
#include "assessment/prediction_checks.h"

namespace rpat {

/// The evidence on one fit. None of it depends on costs or targets.
struct ModelChecks {
    GoodnessOfFit goodness;
    std::vector<Refit> refits;
    std::vector<PredictionError> relative_errors;
    Prequential prequential;
    /// See refit_across_totals.
    std::vector<Fit> other_totals;
};

/// `fit` is usable and has its intervals.
ModelChecks check_model(const Fit& fit, const History& data, const FitOptions& options);

} // namespace rpat
