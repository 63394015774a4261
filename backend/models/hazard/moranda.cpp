#include "models/hazard_model.h"

namespace rpat::models {
namespace {

template <class T>
struct Moranda {
    static constexpr std::size_t dimensions = 1;
    static constexpr WaitingTime wait = WaitingTime::Exponential;
    /// -n log c: how far the log of the hazard falls over the whole data.
    T fall;
    double failures;

    Moranda(const Coordinates<T>& x, const Frame& frame) : fall(x[0]), failures(frame.failures) {}

    static std::vector<Coordinate> coordinates(const Frame& /*frame*/) {
        return {{.high = 300, .grid = grid_from_zero(1, 256, 2), .parameter = "c"}};
    }

    [[nodiscard]] T rate(double k) const {
        return exp(fall * (0.5 - (k - 1) / failures));
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        return {rate(1) / frame.unit, exp(fall / -failures)};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        return {frame.failures * log(1 / values[1])};
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        return fall == 0 ? boundary_cases::constant : BoundaryCase{};
    }
};

} // namespace

ModelInfo moranda() {
    return hazard_model<Moranda>({
        .name = "moranda",
        .formula = "z(k) = D c^(k - 1)",
        .assumptions = "Each fix cuts the failure rate by the same share, so early fixes help most "
                       "and faults never run out.",
        .parameters = {factor_parameter("D", "The failure rate at the start"),
                       {"c", "The share of the failure rate that is left after each fix", {0, 1}}},
    });
}

} // namespace rpat::models
