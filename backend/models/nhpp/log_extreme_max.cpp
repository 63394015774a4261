#include "models/families/extreme.h"

namespace rpat::models {
namespace {

template <class T>
using LogExtremeMax = Logarithmic<T, ExtremeMax>;

} // namespace

ModelInfo log_extreme_max() {
    return nhpp_model<LogExtremeMax>({
        .name = "log-extreme-max",
        .formula = "m(t) = a exp(-e^(-z)), z = (log t - location) / scale",
        .assumptions = "After a quiet start and an early peak, the failure rate falls very slowly.",
        .parameters = logarithmic_parameters(),
    });
}

} // namespace rpat::models
