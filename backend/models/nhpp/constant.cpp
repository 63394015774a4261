#include "models/nhpp_model.h"

namespace rpat::models {
namespace {

template <class T>
struct Constant {
    static constexpr std::size_t dimensions = 0;

    Constant(const Coordinates<T>& /*x*/, const Frame& /*frame*/) {}

    static std::vector<Coordinate> coordinates(const Frame& /*frame*/) {
        return {};
    }

    [[nodiscard]] T log_intensity(const Instant& /*at*/) const {
        return 0.0;
    }

    [[nodiscard]] T log_expected(const TimeSpan& span) const {
        return log(span.width);
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        return {1 / frame.unit};
    }

    static Point locate(const Parameters<double>& /*values*/, const Frame& /*frame*/) {
        return {};
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        return {};
    }
};

} // namespace

ModelInfo constant() {
    return nhpp_model<Constant>({
        .name = "constant",
        .formula = "m(t) = a t",
        .assumptions = "Reliability does not change. The baseline that a growth model has to beat.",
        .parameters = {factor_parameter("a", "Failures per unit of time")},
    });
}

} // namespace rpat::models
