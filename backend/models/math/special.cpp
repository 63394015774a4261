#include "models/math/special.h"

#include <boost/math/special_functions/digamma.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/special_functions/trigamma.hpp>

namespace rpat::models {
namespace {

namespace policies = boost::math::policies;

/// A search may try any point, and reads a result that is not finite as "not here".
using QuietPolicy = policies::policy<
    policies::promote_double<false>, policies::domain_error<policies::ignore_error>,
    policies::pole_error<policies::ignore_error>, policies::overflow_error<policies::ignore_error>>;

/// Closer to 0 than this, the closed forms cancel and the power series take over.
constexpr double series_radius = 0.03;

constexpr std::array<double, 8> exprel_series{1.0,       1.0 / 2,   1.0 / 6,    1.0 / 24,
                                              1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320};
constexpr std::array<double, 10> logrel_series{1.0,      -1.0 / 2, 1.0 / 3,  -1.0 / 4, 1.0 / 5,
                                               -1.0 / 6, 1.0 / 7,  -1.0 / 8, 1.0 / 9,  -1.0 / 10};

template <std::size_t Terms>
[[gnu::always_inline]] inline Taylor power_series(const std::array<double, Terms>& coefficients,
                                                  double x) {
    Taylor sum{.value = coefficients.back()};
#pragma GCC unroll 10
    for (std::size_t i = Terms - 1; i > 0; --i) {
        sum.second = sum.second * x + 2 * sum.first;
        sum.first = sum.first * x + sum.value;
        sum.value = sum.value * x + coefficients[i - 1];
    }
    return sum;
}

} // namespace

double exprel(double x) {
    if (std::abs(x) < series_radius) {
        return power_series(exprel_series, x).value;
    }
    return (std::exp(x) - 1) / x;
}

Taylor exprel_taylor(double x) {
    if (std::abs(x) < series_radius) {
        return power_series(exprel_series, x);
    }
    const double power = std::exp(x);
    const double inverse = 1 / x;
    const double value = (power - 1) * inverse;
    const double first = (power - value) * inverse;
    return {value, first, (power - 2 * first) * inverse};
}

double logrel(double x) {
    if (std::abs(x) < series_radius) {
        return power_series(logrel_series, x).value;
    }
    return std::log(1 + x) / x;
}

Taylor logrel_taylor(double x) {
    if (std::abs(x) < series_radius) {
        return power_series(logrel_series, x);
    }
    const double slope = 1 / (1 + x);
    const double inverse = 1 / x;
    const double value = std::log(1 + x) * inverse;
    const double first = (slope - value) * inverse;
    return {value, first, (-slope * slope - 2 * first) * inverse};
}

// std::lgamma writes to a global, so it is not safe on several threads.
double log_gamma(double x) {
    return boost::math::lgamma(x, QuietPolicy{});
}

Taylor log_gamma_taylor(double x) {
    return {log_gamma(x), boost::math::digamma(x, QuietPolicy{}),
            boost::math::trigamma(x, QuietPolicy{})};
}

} // namespace rpat::models
