#include "assessment/tamura_yamada/bayesian_network.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// One assignment s of faults to the children.
struct ChildState {
    /// B(s)
    double belief = 1;
    /// P(s, Z) and P(s, not Z)
    double with_kernel = 0;
    double without_kernel = 0;
};

} // namespace

double update_kernel_probability(double prior, const std::vector<Conditional>& conditionals,
                                 const std::vector<double>& evidence) {
    std::vector<ChildState> states(std::size_t{1} << conditionals.size());
    states[0] = {1, prior, 1 - prior};
    for (std::size_t child = 0; child < conditionals.size(); ++child) {
        const auto [with, without] = conditionals[child];
        const std::size_t known = std::size_t{1} << child;
        for (std::size_t s = 0; s < known; ++s) {
            const ChildState state = states[s];
            states[known + s] = {state.belief * evidence[child], state.with_kernel * with,
                                 state.without_kernel * without};
            states[s] = {state.belief * (1 - evidence[child]), state.with_kernel * (1 - with),
                         state.without_kernel * (1 - without)};
        }
    }

    double probability = 0;
    for (const ChildState& state : states) {
        const double chance = state.with_kernel + state.without_kernel;
        probability += state.belief * (chance > 0 ? state.with_kernel / chance : prior);
    }
    return std::min(probability, 1.0);
}

Coincidence count_coincidence(const std::vector<double>& kernel,
                              const std::vector<double>& component) {
    Coincidence counts;
    for (std::size_t period = 0; period < kernel.size(); ++period) {
        const double hit = component[period] > 0 ? 1 : 0;
        if (kernel[period] > 0) {
            counts.kernel_periods += 1;
            counts.with_kernel += hit;
        } else {
            counts.quiet_periods += 1;
            counts.without_kernel += hit;
        }
    }
    return counts;
}

double smoothed_frequency(double hits, double periods) {
    return (hits + 1) / (periods + 2);
}

Conditional estimate_conditional(const Coincidence& coincidence) {
    return {smoothed_frequency(coincidence.with_kernel, coincidence.kernel_periods),
            smoothed_frequency(coincidence.without_kernel, coincidence.quiet_periods)};
}

// The two-proportion test, with Yates's correction because the counts are often small.
bool is_linked(const Coincidence& coincidence) {
    const auto [busy, quiet, with, without] = coincidence;
    if (busy == 0 || quiet == 0) {
        return false;
    }
    const double pooled = (with + without) / (busy + quiet);
    const double inverse_sizes = 1 / busy + 1 / quiet;
    const double difference = std::abs(with / busy - without / quiet) - inverse_sizes / 2;
    return difference > 1.96 * std::sqrt(pooled * (1 - pooled) * inverse_sizes);
}

} // namespace rpat
