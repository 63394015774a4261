#pragma once

#include "models/families/axes.h"

namespace rpat::models {

/// The distribution 1 - exp(-e^z), whose hazard is `hazard` e^(rate u). At any one rate, the
/// log-likelihood is concave in the other coordinate.
template <class T>
struct ExtremeMin {
    T rate;
    T hazard;

    static std::vector<Coordinate> coordinates() {
        return {rate_coordinate(grid_from_zero(0.2, 300, 2.5), "scale"), rate_coordinate({0.5})};
    }

    static Point locate(double location, double scale) {
        return {1 / scale, exp(-location / scale) / scale};
    }

    [[nodiscard]] T log_density(double u) const {
        return rate * u - cumulative_hazard(u);
    }

    [[nodiscard]] T log_mass(double from, double to, double width) const {
        const T log_exposure =
            to == infinity ? T(infinity) : rate * to + log_decay_integral(rate, width);
        return log_decay_integral_to_exp(hazard, log_exposure) - cumulative_hazard(from);
    }

    [[nodiscard]] T location() const {
        return log(rate / hazard) / rate;
    }

    [[nodiscard]] T scale() const {
        return 1.0 / rate;
    }

    [[nodiscard]] std::optional<double> limiting_slope() const {
        return rate == 0 || hazard == 0 ? std::optional(rate - hazard) : std::nullopt;
    }

private:
    /// From 0 to u. No hazard adds up to nothing, even where its growth overflows.
    [[nodiscard]] T cumulative_hazard(double u) const {
        if (value_of(hazard) == 0 && value_of(rate) * u > 300) {
            return 0.0;
        }
        return hazard * growth_integral(rate, u);
    }
};

/// The distribution exp(-e^(-z)): the mirror image of ExtremeMin.
template <class T>
struct ExtremeMax {
    ExtremeMin<T> mirror;

    ExtremeMax(const T& rate, const T& hazard) : mirror{rate, hazard} {}

    static std::vector<Coordinate> coordinates() {
        return ExtremeMin<T>::coordinates();
    }

    static Point locate(double location, double scale) {
        return ExtremeMin<T>::locate(-location, scale);
    }

    [[nodiscard]] T log_density(double u) const {
        return mirror.log_density(-u);
    }

    [[nodiscard]] T log_mass(double from, double to, double width) const {
        if (to == infinity && value_of(mirror.rate) == 0) {
            return infinity;
        }
        return mirror.log_mass(-to, -from, width);
    }

    [[nodiscard]] T location() const {
        return -mirror.location();
    }

    [[nodiscard]] T scale() const {
        return mirror.scale();
    }

    [[nodiscard]] std::optional<double> limiting_slope() const {
        const std::optional<double> slope = mirror.limiting_slope();
        return slope ? std::optional(-*slope) : std::nullopt;
    }
};

} // namespace rpat::models
