// What one fitted model says of the software as it stands at the end of the data.
#pragma once

#include "estimation/fit.h"

namespace rpat {

/// Infinite for an MTBF of over a million times the history. Such a figure only says that the
/// fitted curve has run out of failures.
double capped_mtbf(double mtbf, const History& data);

/// The mean time to the next failure: MTBF_(n+1), or 1 / intensity for an NHPP. Capped likewise.
double next_mtbf(const Fit& fit, const History& data);

/// The intensity `ahead` of the end, if no failure comes in between.
double intensity_ahead(const Fit& fit, const History& data, double ahead);

/// The chance of no failure during a mission that starts at the end.
double reliability_ahead(const Fit& fit, const History& data, double mission);

/// m'(t) / (a - m(t)). Only an NHPP with a finite total has one.
std::optional<double> detection_rate(const Fit& fit, double time);

/// Whether a plan must not rest on the estimate of N: it sits at the failures already found, or
/// the model has a second term that can explain the failures whatever N is.
bool total_is_doubtful(const Fit& fit, double failures);

} // namespace rpat
