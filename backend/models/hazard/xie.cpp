#include "models/families/ramp.h"

#include <algorithm>

namespace rpat::models {
namespace {

/// As alpha nears 0 the hazard stays level and then drops to nothing at N = n. That explains away
/// any failure-free tail, however short, and would report no faults left in worsening data.
constexpr double least_xie_power = 0.1;

template <class T>
struct Xie {
    static constexpr std::size_t dimensions = 2;
    static constexpr WaitingTime wait = WaitingTime::Exponential;
    Ramp<T> ramp;
    /// How much further the log of the hazard falls over the data than at the least alpha.
    T fall;
    /// alpha times the ramp's steepness, which stays finite as N and alpha grow together.
    T slope;

    Xie(const Coordinates<T>& x, const Frame& frame)
        : ramp{x[0], frame.failures}, fall(x[1]),
          slope(fall / logrel(ramp.steepness) + ramp.steepness * least_xie_power) {}

    static std::vector<Coordinate> coordinates(const Frame& frame) {
        // With alpha < 1 and a failure-free tail, N = n is always a local maximum. Another may lie
        // just above.
        Coordinate steepness = Ramp<T>::coordinate(frame, "N");
        for (const double remaining : {0.4, 0.08}) {
            steepness.grid.push_back(Ramp<T>::locate(frame.failures + remaining, frame));
        }
        std::sort(steepness.grid.begin(), steepness.grid.end());
        return {steepness, {.high = 300, .grid = {1}}};
    }

    [[nodiscard]] T rate(double k) const {
        if (const T faults = ramp.at(k); value_of(faults) == 0) {
            // For alpha < 1 the hazard leaves 0 vertically, which a very large slope stands for.
            return faults * (value_of(slope) < value_of(ramp.steepness) ? 1e9 : 0);
        }
        return exp(slope * harmonic_integral(ramp.steepness, (ramp.failures - k) / ramp.failures));
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        const T& steepness = ramp.steepness;
        const T alpha = fall / (steepness * logrel(steepness)) + least_xie_power;
        const T phi =
            value_of(steepness) == 0 ? T(0.0) : exp(alpha * log(steepness / ramp.failures));
        return {phi / frame.unit, ramp.total(), alpha};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        const double steepness = Ramp<T>::locate(values[1], frame);
        return {steepness, (values[2] - least_xie_power) * std::log1p(steepness)};
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        if (ramp.steepness > 0) {
            return fall == 0 ? BoundaryCase{BoundaryKind::LateFall} : BoundaryCase{};
        }
        if (fall == 0) {
            return boundary_cases::constant;
        }
        return {BoundaryKind::SlowsWithoutEnd, "moranda"};
    }
};

} // namespace

ModelInfo xie() {
    return hazard_model<Xie>({
        .name = "xie",
        .formula = "z(k) = phi (N - k + 1)^alpha",
        .assumptions = "As jelinski-moranda, but the first fixes help more (alpha above 1) or less "
                       "(below 1) than the last.",
        .parameters = {factor_parameter("phi", "The failure rate with one fault left"),
                       fault_count_parameter(),
                       {"alpha",
                        "Above 1, early fixes help more than late ones",
                        {least_xie_power, infinity}}},
    });
}

} // namespace rpat::models
