#pragma once

#include "assessment/tamura_yamada/stochastic_model.h"
#include "core/cancellation.h"

#include <optional>

namespace rpat {

/// Observations of S(t), from S(0) = `initial_faults`. All are positive.
struct FaultPath {
    double initial_faults = 1;
    /// Ascending, and above 0.
    std::vector<double> times;
    std::vector<double> totals;
};

struct StochasticOptions {
    GrowthShape shape = GrowthShape::Exponential;
    Method method = Method::LeastSquares;
    std::vector<double> weights;
    /// One for each weight, or none at all.
    std::vector<std::optional<double>> fixed_alphas;
    std::optional<double> fixed_sigma;
    bool free_scale = false;
    /// Seeded starting points to try besides the five regular ones.
    int random_starts = 12;
    Cancellation cancellation;
};

struct StochasticFit {
    StochasticModel model;
    /// For each alpha, whether the data would take it to 0 or to infinity.
    std::vector<bool> alpha_at_limit;
    /// Of E[S(t)].
    double mse = 0;
    /// Empty when sigma is 0.
    std::optional<double> log_likelihood;
    /// The sigma that the path's own scatter about L(t) suggests.
    double scatter_sigma = 0;

    /// What `method` minimises. The likelihood falls as the scatter grows, whatever sigma is.
    [[nodiscard]] double cost(Method method) const {
        return method == Method::LeastSquares ? mse : scatter_sigma;
    }
};

/// The fewest observations that `fit_stochastic` takes: two more than it has parameters to fit.
std::size_t observations_needed(const StochasticOptions& options);

/// Empty when the path is too short, or when no fit is finite.
std::optional<StochasticFit> fit_stochastic(const FaultPath& path,
                                            const StochasticOptions& options);

} // namespace rpat
