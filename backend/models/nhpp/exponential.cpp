#include "models/nhpp_model.h"

namespace rpat::models {
namespace {

template <class T>
struct Exponential {
    static constexpr std::size_t dimensions = 1;
    T rate;

    Exponential(const Coordinates<T>& x, const Frame& /*frame*/) : rate(x[0]) {}

    static std::vector<Coordinate> coordinates(const Frame& /*frame*/) {
        return {rate_coordinate(grid_from_zero(0.5, 1e4, 3), "b")};
    }

    [[nodiscard]] T log_intensity(const Instant& at) const {
        return rate * -at.time;
    }

    [[nodiscard]] T log_expected(const TimeSpan& span) const {
        return log_intensity(span.from) + log_decay_integral(rate, span.width);
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        return {total_of(*this), rate / frame.unit};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        return {values[1] * frame.unit};
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        return rate == 0 ? boundary_cases::constant : BoundaryCase{};
    }
};

} // namespace

ModelInfo exponential() {
    return nhpp_model<Exponential>({
        .name = "exponential",
        .aliases = {"goel-okumoto"},
        .formula = "m(t) = a (1 - e^(-b t))",
        .assumptions = "Every fault is equally easy to find and testing is steady, so the failure "
                       "rate falls from the start.",
        .parameters = {fault_total_parameter(),
                       positive_parameter("b", "The rate at which each remaining fault is found")},
    });
}

} // namespace rpat::models
