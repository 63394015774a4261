#include "models/nhpp_model.h"

namespace rpat::models {
namespace {

/// Each fault is found at the rate hazard / (1 + slowing t).
template <class T>
struct Pareto {
    static constexpr std::size_t dimensions = 2;
    T slowing;
    T hazard;

    Pareto(const Coordinates<T>& x, const Frame& /*frame*/) : slowing(x[0]), hazard(x[1]) {}

    static std::vector<Coordinate> coordinates(const Frame& /*frame*/) {
        return {slowing_coordinate("s"), rate_coordinate({0.5})};
    }

    [[nodiscard]] T log_intensity(const Instant& at) const {
        return -((hazard + slowing) * harmonic_integral(slowing, at.time));
    }

    [[nodiscard]] T log_expected(const TimeSpan& span) const {
        const double from = span.from.time;
        const T exposure = span.width == infinity
                               ? T(infinity)
                               : harmonic_integral(slowing, span.width / (1.0 + slowing * from));
        return log_decay_integral(hazard, exposure) - hazard * harmonic_integral(slowing, from);
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        return {total_of(*this), hazard / slowing, frame.unit / slowing};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        return {frame.unit / values[2], values[1] * frame.unit / values[2]};
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        if (hazard > 0) {
            return slowing == 0 ? boundary_cases::exponential : BoundaryCase{};
        }
        if (slowing == 0) {
            return boundary_cases::constant;
        }
        return {BoundaryKind::SlowsWithoutEnd, "musa-okumoto"};
    }
};

} // namespace

ModelInfo pareto() {
    return nhpp_model<Pareto>({
        .name = "pareto",
        .formula = "m(t) = a (1 - (1 + t / s)^(-k))",
        .assumptions = "Faults differ in how easy they are to find. The easy ones go first, "
                       "leaving a long tail.",
        .parameters = {fault_total_parameter(),
                       positive_parameter(
                           "k", "How alike the faults are: the smaller, the longer the tail"),
                       duration_parameter(
                           "s", "The time by which a remaining fault is half as easy to find")},
    });
}

} // namespace rpat::models
