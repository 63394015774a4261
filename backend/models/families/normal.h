#pragma once

#include "models/families/axes.h"

#include <numbers>

namespace rpat::models {

/// exp(slope u - precision u^2 / 2). The log-likelihood is concave in these coordinates.
template <class T>
struct Normal {
    T precision;
    T slope;

    static std::vector<Coordinate> coordinates() {
        Coordinate any_slope = rate_coordinate({0.5});
        any_slope.low = -any_slope.high;
        any_slope.low_end = Coordinate::End::Cutoff;
        any_slope.linear_width = 2;
        return {rate_coordinate(grid_from_zero(1, 1e5, 6), "scale"), any_slope};
    }

    static Point locate(double location, double scale) {
        return {1 / (scale * scale), location / (scale * scale)};
    }

    [[nodiscard]] T log_density(double u) const {
        return slope * u - precision * (u * u / 2);
    }

    [[nodiscard]] T log_mass(double from, double to, double width) const {
        if (is_narrow(from, width)) {
            return log_narrow_integral([this](double u) { return log_density(u); }, from, width);
        }
        if (from > -infinity && slope_at(from) < 0) {
            return log_difference(log_tail(from, 1), log_tail(to, 1));
        }
        if (to < infinity && slope_at(to) > 0) {
            return log_difference(log_tail(to, -1), log_tail(from, -1));
        }
        if (value_of(precision) == 0) {
            return width == infinity ? infinity : log(width);
        }
        const T whole = (slope * slope / precision + log(2 * std::numbers::pi / precision)) * 0.5;
        return log_difference(log_difference(whole, log_tail(from, -1)), log_tail(to, 1));
    }

    [[nodiscard]] T location() const {
        return slope / precision;
    }

    [[nodiscard]] T scale() const {
        return 1.0 / sqrt(precision);
    }

    [[nodiscard]] std::optional<double> limiting_slope() const {
        return precision == 0 ? std::optional(slope) : std::nullopt;
    }

private:
    [[nodiscard]] double slope_at(double u) const {
        return value_of(slope) - value_of(precision) * u;
    }

    [[nodiscard]] bool is_narrow(double from, double width) const {
        return std::abs(slope_at(from + width / 2)) * width < 0.7 &&
               value_of(precision) * width * width < 0.1;
    }

    /// The mass beyond `u` in a `direction`, 1 or -1, in which the density falls.
    [[nodiscard]] T log_tail(double u, double direction) const {
        if (std::isinf(u)) {
            return -infinity;
        }
        const T fall = (precision * u - slope) * direction;
        if (value_of(precision) * 144 > value_of(fall) * value_of(fall)) {
            const T standard_deviation = scale();
            const T z = fall * standard_deviation;
            return log_density(u) + log(chain(mills_ratio(value_of(z)), z) * standard_deviation);
        }
        // Twelve standard deviations out, the asymptotic series is exact, even at precision 0.
        const T ratio = precision / (fall * fall);
        T series = 1.0;
        for (int odd = 25; odd > 0; odd -= 2) {
            series = 1.0 - series * ratio * static_cast<double>(odd);
        }
        return log_density(u) + log(series / fall);
    }

    /// The standard normal's tail beyond z, over its density at z.
    static Taylor mills_ratio(double z) {
        const double ratio =
            sqrt(std::numbers::pi / 2) * std::erfc(z / std::numbers::sqrt2) * exp(z * z / 2);
        const double first = z * ratio - 1;
        return {ratio, first, ratio + z * first};
    }
};

} // namespace rpat::models
