// The portability network of Tamura and Yamada (2010), equation 33. Its root Z is a fault in the
// kernel during a period. Each child is a fault in another component, independent given Z.
#pragma once

#include "core/settings.h"

#include <vector>

namespace rpat {

using Conditional = PortabilitySettings::Conditional;

/// The update sums over 2^n states.
inline constexpr std::size_t most_network_components = 12;

/// The probability of Z after one period in which child i has a fault with probability
/// `evidence[i]`. A state that the conditionals rule out says nothing, and leaves `prior` as it is.
double update_kernel_probability(double prior, const std::vector<Conditional>& conditionals,
                                 const std::vector<double>& evidence);

/// How often a component's faults fell in the same period as the kernel's.
struct Coincidence {
    double kernel_periods = 0;
    double quiet_periods = 0;
    /// Periods with a fault in the component, among each of the two kinds above.
    double with_kernel = 0;
    double without_kernel = 0;
};

/// From each period's faults in the kernel and in the component.
Coincidence count_coincidence(const std::vector<double>& kernel,
                              const std::vector<double>& component);

/// (hits + 1) / (periods + 2)
double smoothed_frequency(double hits, double periods);

Conditional estimate_conditional(const Coincidence& coincidence);

/// Whether the two frequencies differ by more than chance explains, at 5%.
bool is_linked(const Coincidence& coincidence);

} // namespace rpat
