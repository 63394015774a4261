#pragma once

#include "models/math/special.h"
#include "models/sample.h"

namespace rpat::models {

/// t^(shape - 1) e^(-rate (t - 1)) and its integrals. Boost.Math's incomplete gamma function has
/// no derivative by the shape and none at rate 0, and a fit needs both.
template <class T>
struct GammaDensity {
    T shape;
    T rate;

    [[nodiscard]] T log_density(const Instant& at) const {
        return (shape - 1.0) * at.log_time - rate * (at.time - 1);
    }

    [[nodiscard]] T log_mass(const TimeSpan& span) const {
        if (is_narrow(span)) {
            const auto density = [this](double time) { return log_density(instant_at(time)); };
            return log_narrow_integral(density, span.from.time, span.width);
        }
        if (span.from.time == 0) {
            return log_before(span.to);
        }
        if (is_in_tail(span.from)) {
            return log_difference(log_after(span.from), log_after(span.to));
        }
        return log_difference(log_before(span.to), log_before(span.from));
    }

private:
    static constexpr double precision = 1e-15;
    static constexpr int most_terms = 20'000;

    [[nodiscard]] bool is_narrow(const TimeSpan& span) const {
        const double ratio = span.width / span.from.time;
        const double power = value_of(shape) - 1;
        return ratio < 0.15 && std::abs(power * ratio - value_of(rate) * span.width) < 0.7 &&
               power * ratio * ratio < 0.1;
    }

    /// Where the continued fraction converges sooner than the series.
    [[nodiscard]] bool is_in_tail(const Instant& at) const {
        return value_of(rate) * at.time > value_of(shape) + 6;
    }

    [[nodiscard]] T log_whole() const {
        return log_gamma(shape) - shape * log(rate) + rate;
    }

    /// DLMF 8.7.1
    [[nodiscard]] T log_before(const Instant& at) const {
        if (at.time == infinity) {
            return log_whole();
        }
        if (is_in_tail(at)) {
            return log_difference(log_whole(), log_after(at));
        }
        const T x = rate * at.time;
        T term = 1.0;
        T sum = 1.0;
        for (int j = 1; j < most_terms && (j < 3 || magnitude(term) > precision * value_of(sum));
             ++j) {
            term = term * (x / (shape + static_cast<double>(j)));
            sum = sum + term;
        }
        return log_density(at) + at.log_time + log(sum / shape);
    }

    /// Legendre's continued fraction, DLMF 8.9.2, summed forwards by Steed's method.
    [[nodiscard]] T log_after(const Instant& at) const {
        if (at.time == infinity) {
            return -infinity;
        }
        const T base = rate * at.time + 1.0 - shape;
        T ratio = 1.0 / base;
        T term = ratio;
        T sum = term;
        for (int j = 1; j < most_terms && magnitude(term) > precision * value_of(sum); ++j) {
            const auto depth = static_cast<double>(j);
            const T numerator = (shape - depth) * ratio * depth;
            ratio = 1.0 / (base + 2 * depth + numerator);
            term = -(term * numerator * ratio);
            sum = sum + term;
        }
        return log_density(at) + at.log_time + log(sum);
    }
};

} // namespace rpat::models
