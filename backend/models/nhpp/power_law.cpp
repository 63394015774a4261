#include "models/nhpp_model.h"

namespace rpat::models {
namespace {

template <class T>
struct PowerLaw {
    static constexpr std::size_t dimensions = 1;
    T power;

    PowerLaw(const Coordinates<T>& x, const Frame& /*frame*/) : power(x[0]) {}

    static std::vector<Coordinate> coordinates(const Frame& /*frame*/) {
        Coordinate only = power_coordinate("b");
        only.grid = {0.3, 1, 3};
        return {only};
    }

    [[nodiscard]] T log_intensity(const Instant& at) const {
        return (power - 1.0) * at.log_time;
    }

    [[nodiscard]] T log_expected(const TimeSpan& span) const {
        return power * span.to.log_time + log_decay_integral(power, span.log_ratio);
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        return {exp(power * -log(frame.unit)) / power, power};
    }

    static Point locate(const Parameters<double>& values, const Frame& /*frame*/) {
        return {values[1]};
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        return {};
    }
};

} // namespace

ModelInfo power_law() {
    return nhpp_model<PowerLaw>({
        .name = "power-law",
        .aliases = {"crow-amsaa"},
        .formula = "m(t) = a t^b",
        .assumptions = "The failure rate falls (b below 1) or rises (above 1) as a power of time, "
                       "and failures never run out.",
        .parameters = {factor_parameter("a", "The failures expected in the first unit of time"),
                       positive_parameter("b", "Below 1, reliability is growing")},
    });
}

} // namespace rpat::models
