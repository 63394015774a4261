#pragma once

#include "estimation/fit.h"

namespace rpat {

/// Tamura and Yamada's measures, for a model with an OSS term and one for the own components.
struct PortingMeasures {
    /// w1
    double stability = 0;
    /// w1 / (w1 + w2)
    double oss_importance = 0;
    /// The OSS term's share of the next failure's hazard. Unlike the importance, it allows for w2
    /// being a rate for each remaining fault.
    std::optional<double> oss_hazard_share;
};

std::optional<PortingMeasures> porting_measures(const Fit& fit, double failures);

} // namespace rpat
