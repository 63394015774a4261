#include "models/families/logistic.h"

namespace rpat::models {
namespace {

template <class T>
using LogLogistic = Logarithmic<T, Logistic>;

} // namespace

ModelInfo log_logistic() {
    return nhpp_model<LogLogistic>({
        .name = "log-logistic",
        .formula = "m(t) = a / (1 + e^(-z)), z = (log t - location) / scale",
        .assumptions = "The failure rate may rise at first, and then falls slowly, leaving many "
                       "faults for late.",
        .parameters = logarithmic_parameters(),
    });
}

} // namespace rpat::models
