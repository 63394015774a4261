#pragma once

#include "models/hazard_model.h"

namespace rpat::models {

/// N - k + 1, the faults left before the k-th failure, as a function of a coordinate that runs
/// from 0, where N is infinite, to n, where N is n: steepness = n / (N - n + 1).
template <class T>
struct Ramp {
    T steepness;
    double failures;
    /// Keeps the ramp near 1 in the middle of the data.
    T level = 1.0 / (1.0 + steepness * 0.5);

    static Coordinate coordinate(const Frame& frame, std::string_view parameter) {
        return {.high = frame.failures,
                .high_end = Coordinate::End::Bound,
                .grid = grid_from_zero(0.5, frame.failures, 3),
                .parameter = parameter};
    }

    static double locate(double total, const Frame& frame) {
        return frame.failures / (total - frame.failures + 1);
    }

    /// Proportional to max(N - k + 1, 0).
    [[nodiscard]] T at(double k) const {
        constexpr double rounding = 1e-13;
        const T relative = 1.0 + steepness * ((failures - k) / failures);
        if (value_of(relative) > rounding) {
            return relative * level;
        }
        // The slope where the ramp reaches 0 tells a search whether to leave N = n.
        return value_of(relative) < -rounding ? T(0.0) : (relative - value_of(relative)) * level;
    }

    /// What each fault adds to `at`.
    [[nodiscard]] T step() const {
        return steepness * level / failures;
    }

    [[nodiscard]] T total() const {
        return failures / steepness + (failures - 1);
    }
};

/// A hazard of phi (N - k + 1) times the way it changes during a wait.
template <class T, WaitingTime Waiting>
struct FaultCounting {
    static constexpr std::size_t dimensions = 1;
    static constexpr WaitingTime wait = Waiting;
    Ramp<T> ramp;

    FaultCounting(const Coordinates<T>& x, const Frame& frame) : ramp{x[0], frame.failures} {}

    static std::vector<Coordinate> coordinates(const Frame& frame) {
        return {Ramp<T>::coordinate(frame, "N")};
    }

    [[nodiscard]] T rate(double k) const {
        return ramp.at(k);
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        const double per_time =
            wait == WaitingTime::Rayleigh ? frame.unit * frame.unit : frame.unit;
        return {ramp.step() / per_time, ramp.total()};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        return {Ramp<T>::locate(values[1], frame)};
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        if (ramp.steepness > 0) {
            return {};
        }
        return wait == WaitingTime::Exponential ? boundary_cases::constant
                                                : BoundaryCase{BoundaryKind::SteadyRate};
    }
};

} // namespace rpat::models
