#include "models/families/extreme.h"

namespace rpat::models {
namespace {

/// The log form of ExtremeMin, under its usual parameters.
template <class T>
struct Weibull : Logarithmic<T, ExtremeMin> {
    using Logarithmic<T, ExtremeMin>::Logarithmic;

    static std::vector<Coordinate> coordinates(const Frame& /*frame*/) {
        std::vector<Coordinate> both = ExtremeMin<T>::coordinates();
        both[0].parameter = "shape";
        return both;
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        return {total_of(*this), this->density.rate, exp(this->density.location()) * frame.unit};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        return ExtremeMin<T>::locate(log(values[2] / frame.unit), 1 / values[1]);
    }
};

} // namespace

ModelInfo weibull() {
    return nhpp_model<Weibull>({
        .name = "weibull",
        .formula = "m(t) = a (1 - exp(-(t / scale)^shape))",
        .assumptions =
            "Testing grows steadily more effective (shape above 1) or less so (below 1).",
        .parameters = {fault_total_parameter(),
                       positive_parameter("shape",
                                          "Above 1, the failure rate rises before it falls"),
                       duration_parameter("scale",
                                          "The time by which 63% of the faults are found")},
    });
}

} // namespace rpat::models
