// Forward differentiation to second order. A formula written once as a template gives its value
// when run on doubles, and its exact gradient and Hessian as well when run on jets.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>

namespace rpat::models {

using std::exp;
using std::log;
using std::sqrt;

/// A function of one variable at a point, with its first two derivatives.
struct Taylor {
    double value = 0;
    double first = 0;
    double second = 0;
};

/// A value with its derivatives by `N` variables.
template <std::size_t N>
struct Jet {
    static constexpr std::size_t pairs = N * (N + 1) / 2;

    double value = 0;
    std::array<double, N> gradient{};
    /// The lower triangle, row by row.
    std::array<double, pairs> hessian{};

    Jet() = default;
    /// Constants convert silently, so that formulas read alike for both number types.
    Jet(double constant) : value(constant) {} // NOLINT(google-explicit-constructor)
};

/// The two variables of each entry of Jet::hessian.
inline constexpr std::array<std::size_t, 10> hessian_row{0, 1, 1, 2, 2, 2, 3, 3, 3, 3};
inline constexpr std::array<std::size_t, 10> hessian_column{0, 0, 1, 0, 1, 2, 0, 1, 2, 3};

/// The variable of a function of one variable.
inline Jet<1> variable_at(double value) {
    Jet<1> variable(value);
    variable.gradient[0] = 1;
    return variable;
}

inline double value_of(double x) {
    return x;
}

template <std::size_t N>
double value_of(const Jet<N>& x) {
    return x.value;
}

/// The size of a number together with its slopes, to tell when a series has converged in both.
inline double magnitude(double x) {
    return std::abs(x);
}

template <std::size_t N>
double magnitude(const Jet<N>& x) {
    double sum = std::abs(x.value);
    for (const double slope : x.gradient) {
        sum += std::abs(slope);
    }
    return sum;
}

/// The same jet as a function of more variables.
template <std::size_t Wide, std::size_t N>
Jet<Wide> widen(const Jet<N>& x) {
    Jet<Wide> wide(x.value);
    for (std::size_t i = 0; i < N; ++i) {
        wide.gradient[i] = x.gradient[i];
    }
    for (std::size_t k = 0; k < Jet<N>::pairs; ++k) {
        wide.hessian[k] = x.hessian[k];
    }
    return wide;
}

// The loops below are the innermost of every fit. Unrolled and inlined, a jet stays in registers.

/// f(x) by the chain rule, given f at x's value.
template <std::size_t N>
[[gnu::always_inline]] inline Jet<N> chain(const Taylor& f, const Jet<N>& x) {
    Jet<N> result(f.value);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < N; ++i) {
        result.gradient[i] = f.first * x.gradient[i];
    }
#pragma GCC unroll 10
    for (std::size_t k = 0; k < Jet<N>::pairs; ++k) {
        result.hessian[k] = f.first * x.hessian[k] +
                            f.second * x.gradient[hessian_row[k]] * x.gradient[hessian_column[k]];
    }
    return result;
}

inline double chain(const Taylor& f, double /*x*/) {
    return f.value;
}

template <std::size_t N>
[[gnu::always_inline]] inline Jet<N> operator+(const Jet<N>& a, const Jet<N>& b) {
    Jet<N> sum(a.value + b.value);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < N; ++i) {
        sum.gradient[i] = a.gradient[i] + b.gradient[i];
    }
#pragma GCC unroll 10
    for (std::size_t k = 0; k < Jet<N>::pairs; ++k) {
        sum.hessian[k] = a.hessian[k] + b.hessian[k];
    }
    return sum;
}

template <std::size_t N>
[[gnu::always_inline]] inline Jet<N> operator*(const Jet<N>& a, double factor) {
    Jet<N> product(a.value * factor);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < N; ++i) {
        product.gradient[i] = a.gradient[i] * factor;
    }
#pragma GCC unroll 10
    for (std::size_t k = 0; k < Jet<N>::pairs; ++k) {
        product.hessian[k] = a.hessian[k] * factor;
    }
    return product;
}

template <std::size_t N>
[[gnu::always_inline]] inline Jet<N> operator*(const Jet<N>& a, const Jet<N>& b) {
    Jet<N> product(a.value * b.value);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < N; ++i) {
        product.gradient[i] = a.gradient[i] * b.value + a.value * b.gradient[i];
    }
#pragma GCC unroll 10
    for (std::size_t k = 0; k < Jet<N>::pairs; ++k) {
        const std::size_t i = hessian_row[k];
        const std::size_t j = hessian_column[k];
        product.hessian[k] = a.hessian[k] * b.value + a.value * b.hessian[k] +
                             a.gradient[i] * b.gradient[j] + a.gradient[j] * b.gradient[i];
    }
    return product;
}

template <std::size_t N>
Jet<N> operator*(double factor, const Jet<N>& a) {
    return a * factor;
}

template <std::size_t N>
Jet<N> operator+(Jet<N> a, double shift) {
    a.value += shift;
    return a;
}

template <std::size_t N>
Jet<N> operator+(double shift, const Jet<N>& a) {
    return a + shift;
}

template <std::size_t N>
Jet<N> operator-(const Jet<N>& a) {
    return a * -1.0;
}

template <std::size_t N>
[[gnu::always_inline]] inline Jet<N> operator-(const Jet<N>& a, const Jet<N>& b) {
    return a + b * -1.0;
}

template <std::size_t N>
Jet<N> operator-(const Jet<N>& a, double shift) {
    return a + -shift;
}

template <std::size_t N>
Jet<N> operator-(double shift, const Jet<N>& a) {
    return -a + shift;
}

template <std::size_t N>
Jet<N> operator/(double numerator, const Jet<N>& a) {
    const double inverse = 1 / a.value;
    const double quotient = numerator / a.value;
    return chain({quotient, -quotient * inverse, 2 * quotient * inverse * inverse}, a);
}

template <std::size_t N>
Jet<N> operator/(const Jet<N>& a, const Jet<N>& b) {
    return a * (1.0 / b);
}

template <std::size_t N>
Jet<N> operator/(const Jet<N>& a, double divisor) {
    return a * (1 / divisor);
}

template <std::size_t N>
Jet<N> exp(const Jet<N>& x) {
    const double power = std::exp(x.value);
    return chain({power, power, power}, x);
}

template <std::size_t N>
Jet<N> log(const Jet<N>& x) {
    const double inverse = 1 / x.value;
    return chain({std::log(x.value), inverse, -inverse * inverse}, x);
}

template <std::size_t N>
Jet<N> sqrt(const Jet<N>& x) {
    const double root = std::sqrt(x.value);
    return chain({root, 0.5 / root, -0.25 / (root * x.value)}, x);
}

} // namespace rpat::models
