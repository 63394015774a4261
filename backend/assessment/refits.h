#pragma once

#include "assessment/steps.h"

namespace rpat {

/// A model as it would have been fitted earlier.
struct Refit {
    /// How many steps of the data it has seen.
    std::size_t seen = 0;
    Fit fit;
};

/// Fits to growing parts of the data, from about 30% of its failures on. The cuts depend on the
/// steps alone, so models of one view are judged on the same predictions.
std::vector<Refit> refit_history(const Fit& fit, const History& data,
                                 const std::vector<Step>& steps, FitOptions options);

/// Fits with N held at values across its interval, where the data barely determines it.
/// Empty for other fits.
std::vector<Fit> refit_across_totals(const Fit& fit, const History& data, FitOptions options);

} // namespace rpat
