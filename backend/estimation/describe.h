// From the point where a search ended to what users are told of it.
#pragma once

#include "estimation/constraints.h"

namespace rpat::estimation {

/// Fills in the status, the reasons, the parameters, the remaining faults and the curve.
void describe(Fit& fit, const models::Solution& solution, const Constraints& constraints);

/// Warns of an exploding hazard, of N = n and of a stalled interval. Called again once there are
/// intervals, it brings the warnings up to date.
void add_warnings(Fit& fit, const ParameterSettings& settings);

/// The largest fault total that is an estimate rather than a way of saying "no end in sight".
double largest_credible_total(const ModelInfo& model, const Constraints& constraints,
                              const models::Frame& frame);

/// Whether a parameter's value is neither infinite nor a number standing in for 0 or infinity.
bool is_reportable(double value);

} // namespace rpat::estimation
