#include "models/families/logistic.h"

namespace rpat::models {
namespace {

template <class T>
using InflectionSShaped = Truncated<T, Logistic>;

} // namespace

ModelInfo inflection_s_shaped() {
    return nhpp_model<InflectionSShaped>({
        .name = "inflection-s-shaped",
        .aliases = {"truncated-logistic"},
        .formula = "m(t) = a (G(t) - G(0)) / (1 - G(0)), G(t) = 1 / (1 + e^(-z)), z = (t - "
                   "location) / scale",
        .assumptions = "Some faults hide others, so finding them speeds up before it slows down.",
        .parameters = truncated_parameters(),
    });
}

} // namespace rpat::models
