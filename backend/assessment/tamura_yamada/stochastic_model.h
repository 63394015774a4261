// The stochastic differential equation of Tamura and Yamada (2010), whose solution is
// S(t) = v exp(L(t) + sigma W(t)) for a Wiener process W.
#pragma once

#include "core/settings.h"

#include <string_view>
#include <vector>

namespace rpat {

enum class GrowthShape { Exponential, SShaped };

/// As `components.curve` spells it.
std::string_view shape_name(GrowthShape shape);

/// 1 - e^-x, or 1 - (1 + x) e^-x: how far a component has come at x = alpha t.
double shape_value(GrowthShape shape, double x);
double shape_slope(GrowthShape shape, double x);

/// S(t) counts the faults found by time t, the initial ones included.
struct StochasticModel {
    GrowthShape shape = GrowthShape::Exponential;
    /// v = S(0)
    double initial_faults = 1;
    /// p_i, summing to 1.
    std::vector<double> weights;
    std::vector<double> alphas;
    double sigma = 0;
    /// A factor on L, which the paper holds at 1.
    double scale = 1;

    /// L(t)
    [[nodiscard]] double log_growth(double time) const;
    /// E[S(t)]
    [[nodiscard]] double expected_faults(double time) const;
    [[nodiscard]] double variance(double time) const;
    /// The central interval that holds S(t) with probability `level`.
    [[nodiscard]] Bounds band(double time, double level) const;
    /// dE[S(t)]/dt
    [[nodiscard]] double detection_rate(double time) const;
    [[nodiscard]] double instantaneous_mtbf(double time) const;
    [[nodiscard]] double cumulative_mtbf(double time) const;
    /// Pr[S(t) <= faults]
    [[nodiscard]] double transition_probability(double time, double faults) const;
};

} // namespace rpat
