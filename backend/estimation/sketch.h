#pragma once

#include "models/form.h"

namespace rpat::estimation {

/// A sample of a hundred terms or so that gives nearly the same sums, however large the original.
/// Nothing if the original is about that small itself.
///
/// Every term is a smooth function of its time or its failure number. So the terms are binned, and
/// each bin is replaced by its own Gaussian quadrature rule, which as a rule keeps the
/// log-likelihood to six decimals. Under WaitingTime::Lomax a term also depends on its interval's
/// length, and bins are replaced by their means. That is cruder, but finds the maximum for the full
/// data to refine.
std::optional<models::Sample> sketch_of(const models::Sample& sample, models::WaitingTime wait);

} // namespace rpat::estimation
