#include "models/nhpp_model.h"

namespace rpat::models {
namespace {

template <class T>
struct DelayedSShaped {
    static constexpr std::size_t dimensions = 1;
    T rate;

    DelayedSShaped(const Coordinates<T>& x, const Frame& /*frame*/) : rate(x[0]) {}

    static std::vector<Coordinate> coordinates(const Frame& /*frame*/) {
        return {rate_coordinate(grid_from_zero(0.7, 1e4, 3), "b")};
    }

    [[nodiscard]] T log_intensity(const Instant& at) const {
        return at.log_time - rate * at.time;
    }

    /// The integral of (from + v) e^(-rate (from + v)) over the span's width.
    [[nodiscard]] T log_expected(const TimeSpan& span) const {
        const double from = span.from.time;
        const double width = span.width;
        if (width == infinity) {
            return log(1.0 + rate * from) - log(rate) * 2.0 - rate * from;
        }
        const T x = rate * width;
        return log((exprel(-x) * from + first_moment(x) * width) * width) - rate * from;
    }

    /// The integral of v e^(-x v) from 0 to 1.
    static T first_moment(const T& x) {
        if (value_of(x) > 0.05) {
            return (exprel(-x) - exp(-x)) / x;
        }
        T series = 0.0;
        for (int j = 8; j >= 0; --j) {
            series = 1.0 / (j + 2) - series * x / (j + 1.0);
        }
        return series;
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        return {total_of(*this), rate / frame.unit};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        return {values[1] * frame.unit};
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        return rate == 0 ? boundary_cases::power_law : BoundaryCase{};
    }
};

} // namespace

ModelInfo delayed_s_shaped() {
    return nhpp_model<DelayedSShaped>({
        .name = "delayed-s-shaped",
        .formula = "m(t) = a (1 - (1 + b t) e^(-b t))",
        .assumptions = "A failure is first noticed and later traced to its fault, so reports start "
                       "slowly, peak and fall.",
        .parameters = {fault_total_parameter(),
                       positive_parameter(
                           "b", "The rate of each of the two steps; reports peak at time 1 / b")},
    });
}

} // namespace rpat::models
