#pragma once

#include "estimation/fit.h"

namespace rpat {

/// Whether the two fits' scores measure the same thing: AIC within one view of the data, or the
/// MSE of least squares within one family.
bool comparable(const Fit& a, const Fit& b);

/// Indices into `fits`: comparable fits together with the best first, and those without a curve
/// last.
std::vector<std::size_t> rank_fits(const std::vector<const Fit*>& fits);

/// For each fit, whether a report leads with it: the best few of each family, without those that
/// only repeat a simpler model. If the user `named` a handful of models, all of them lead.
std::vector<bool> leading_fits(const std::vector<const Fit*>& fits, bool named);

/// The AIC above that of the best fit to the same view.
std::optional<double> delta_aic(const Fit& fit, const std::vector<const Fit*>& fits);

} // namespace rpat
