// The few functions that the models' formulas are built from. Each stays exact as its rate
// reaches 0, which is where a model turns into a simpler one. `T` is double or a Jet.
#pragma once

#include "models/math/jet.h"

#include <limits>

namespace rpat::models {

inline constexpr double infinity = std::numeric_limits<double>::infinity();
/// A parameter's value where it has no effect on the model.
inline constexpr double undetermined = std::numeric_limits<double>::quiet_NaN();

/// (e^x - 1) / x
double exprel(double x);
Taylor exprel_taylor(double x);

/// log(1 + x) / x, for x > -1.
double logrel(double x);
Taylor logrel_taylor(double x);

double log_gamma(double x);
Taylor log_gamma_taylor(double x);

template <std::size_t N>
Jet<N> exprel(const Jet<N>& x) {
    return chain(exprel_taylor(x.value), x);
}

template <std::size_t N>
Jet<N> logrel(const Jet<N>& x) {
    return chain(logrel_taylor(x.value), x);
}

template <std::size_t N>
Jet<N> log_gamma(const Jet<N>& x) {
    return chain(log_gamma_taylor(x.value), x);
}

/// The integral of e^(rate v) from 0 to `limit`, which may be negative or minus infinity.
template <class T>
T growth_integral(const T& rate, double limit) {
    return limit == -infinity ? -1.0 / rate : exprel(rate * limit) * limit;
}

/// The integral of 1 / (1 + rate v) from 0 to a finite `limit`.
template <class T, class Limit>
T harmonic_integral(const T& rate, const Limit& limit) {
    return logrel(rate * limit) * limit;
}

/// The log of the integral of e^(-rate v) from 0 to `limit`, which may be infinite.
template <class T, class Limit>
T log_decay_integral(const T& rate, const Limit& limit) {
    if (value_of(limit) == infinity) {
        return -log(rate);
    }
    return log(exprel(-(rate * limit)) * limit);
}

/// The same, for a limit too large or too small to be held except as its log.
template <class T>
T log_decay_integral_to_exp(const T& rate, const T& log_limit) {
    constexpr double largest_log = 300;
    constexpr double fully_decayed = 50;
    const bool overflows = value_of(log_limit) > largest_log;
    if (overflows && value_of(rate) == 0) {
        return log_limit;
    }
    const T decay = overflows ? exp(log(rate) + log_limit) : rate * exp(log_limit);
    return value_of(decay) > fully_decayed ? -log(rate) : log_limit + log(exprel(-decay));
}

/// log(e^larger - e^smaller)
template <class T>
T log_difference(const T& larger, const T& smaller) {
    if (value_of(smaller) == -infinity) {
        return larger;
    }
    return larger + log(1.0 - exp(smaller - larger));
}

/// The log of the integral of exp(log_density) over a span in which `log_density` is nearly
/// straight and changes by at most 1. Four Gauss-Legendre points then give nine digits or more,
/// where a difference of two tails would cancel.
template <class Function>
auto log_narrow_integral(const Function& log_density, double from, double width) {
    constexpr std::array<double, 4> nodes{0.06943184420297371, 0.33000947820757187,
                                          0.66999052179242813, 0.93056815579702629};
    constexpr std::array<double, 4> weights{0.17392742256872693, 0.32607257743127307,
                                            0.32607257743127307, 0.17392742256872693};
    const auto first = log_density(from + nodes[0] * width);
    decltype(log_density(from)) sum = weights[0];
    for (std::size_t i = 1; i < nodes.size(); ++i) {
        sum = sum + exp(log_density(from + nodes[i] * width) - first) * weights[i];
    }
    return first + log(sum * width);
}

} // namespace rpat::models
