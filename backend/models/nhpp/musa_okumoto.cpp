#include "models/nhpp_model.h"

namespace rpat::models {
namespace {

template <class T>
struct MusaOkumoto {
    static constexpr std::size_t dimensions = 1;
    T slowing;

    MusaOkumoto(const Coordinates<T>& x, const Frame& /*frame*/) : slowing(x[0]) {}

    static std::vector<Coordinate> coordinates(const Frame& /*frame*/) {
        return {slowing_coordinate("b")};
    }

    [[nodiscard]] T log_intensity(const Instant& at) const {
        return -log(1.0 + slowing * at.time);
    }

    [[nodiscard]] T log_expected(const TimeSpan& span) const {
        if (span.width == infinity) {
            return infinity;
        }
        return log(harmonic_integral(slowing, span.width / (1.0 + slowing * span.from.time)));
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        return {1.0 / slowing, slowing / frame.unit};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        return {values[1] * frame.unit};
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        return slowing == 0 ? boundary_cases::constant : BoundaryCase{};
    }
};

} // namespace

ModelInfo musa_okumoto() {
    return nhpp_model<MusaOkumoto>({
        .name = "musa-okumoto",
        .formula = "m(t) = a log(1 + b t)",
        .assumptions = "Early fixes help most, and failures slow down without ever running out.",
        .parameters = {factor_parameter("a",
                                        "The failures it takes to cut the failure rate by 63%"),
                       positive_parameter("b", "The failure rate has halved at time 1 / b")},
    });
}

} // namespace rpat::models
