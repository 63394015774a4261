#include "models/math/gamma_density.h"
#include "models/nhpp_model.h"

namespace rpat::models {
namespace {

template <class T>
struct Gamma {
    static constexpr std::size_t dimensions = 2;
    GammaDensity<T> density;

    Gamma(const Coordinates<T>& x, const Frame& /*frame*/) : density{x[1], x[0]} {}

    static std::vector<Coordinate> coordinates(const Frame& /*frame*/) {
        return {rate_coordinate({0, 1, 6}, "rate"), power_coordinate("shape")};
    }

    [[nodiscard]] T log_intensity(const Instant& at) const {
        return density.log_density(at);
    }

    [[nodiscard]] T log_expected(const TimeSpan& span) const {
        return density.log_mass(span);
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        return {total_of(*this), density.shape, density.rate / frame.unit};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        return {values[2] * frame.unit, values[1]};
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        return density.rate == 0 ? boundary_cases::power_law : BoundaryCase{};
    }
};

} // namespace

ModelInfo gamma_curve() {
    return nhpp_model<Gamma>({
        .name = "gamma",
        .formula = "m(t) = a P(shape, rate t), P the regularised incomplete gamma function",
        .assumptions = "Covers both exponential (shape 1) and delayed-s-shaped (shape 2), and lets "
                       "the data choose.",
        .parameters = {fault_total_parameter(),
                       positive_parameter("shape",
                                          "Above 1, the failure rate rises before it falls"),
                       positive_parameter("rate", "The rate at which the last faults are found")},
    });
}

} // namespace rpat::models
