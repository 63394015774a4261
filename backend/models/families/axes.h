// Eight models are one of four location-scale distributions, laid either along time and cut off
// at 0, or along the logarithm of time. A distribution `Density<T>` over u has two coordinates:
//
//     static std::vector<Coordinate> coordinates();
//     static Point locate(double location, double scale);
//     T log_density(double u) const;
//     T log_mass(double from, double to, double width) const;    // either end may be infinite
//     T location() const;
//     T scale() const;
//     std::optional<double> limiting_slope() const;    // at a bound, the density is e^(slope u)
//
// u is 0 at the mean failure time, which keeps the coordinates moderate for any data.
#pragma once

#include "models/nhpp_model.h"

namespace rpat::models {

template <class T, template <class> class Density>
struct Truncated {
    static constexpr std::size_t dimensions = 2;
    Density<T> density;

    Truncated(const Coordinates<T>& x, const Frame& /*frame*/) : density{x[0], x[1]} {}

    static std::vector<Coordinate> coordinates(const Frame& /*frame*/) {
        return Density<T>::coordinates();
    }

    [[nodiscard]] T log_intensity(const Instant& at) const {
        return density.log_density(at.time - 1);
    }

    [[nodiscard]] T log_expected(const TimeSpan& span) const {
        return density.log_mass(span.from.time - 1, span.to.time - 1, span.width);
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        return {total_of(*this), (density.location() + 1.0) * frame.unit,
                density.scale() * frame.unit};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        return Density<T>::locate(values[1] / frame.unit - 1, values[2] / frame.unit);
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        const std::optional<double> slope = density.limiting_slope();
        if (!slope) {
            return {};
        }
        if (*slope == 0) {
            return boundary_cases::constant;
        }
        return *slope < 0 ? boundary_cases::exponential : boundary_cases::accelerating;
    }
};

template <class T, template <class> class Density>
struct Logarithmic {
    static constexpr std::size_t dimensions = 2;
    Density<T> density;

    Logarithmic(const Coordinates<T>& x, const Frame& /*frame*/) : density{x[0], x[1]} {}

    static std::vector<Coordinate> coordinates(const Frame& /*frame*/) {
        return Density<T>::coordinates();
    }

    [[nodiscard]] T log_intensity(const Instant& at) const {
        return density.log_density(at.log_time) - at.log_time;
    }

    [[nodiscard]] T log_expected(const TimeSpan& span) const {
        return density.log_mass(span.from.log_time, span.to.log_time, span.log_ratio);
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        return {total_of(*this), density.location() + log(frame.unit), density.scale()};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        return Density<T>::locate(values[1] - log(frame.unit), values[2]);
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        return density.limiting_slope() ? boundary_cases::power_law : BoundaryCase{};
    }
};

} // namespace rpat::models
