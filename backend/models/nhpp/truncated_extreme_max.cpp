#include "models/families/extreme.h"

namespace rpat::models {
namespace {

template <class T>
using TruncatedExtremeMax = Truncated<T, ExtremeMax>;

} // namespace

ModelInfo truncated_extreme_max() {
    return nhpp_model<TruncatedExtremeMax>({
        .name = "truncated-extreme-max",
        .formula =
            "m(t) = a (G(t) - G(0)) / (1 - G(0)), G(t) = exp(-e^(-z)), z = (t - location) / scale",
        .assumptions = "The Gompertz growth curve: the failure rate climbs quickly to a peak and "
                       "falls more slowly.",
        .parameters = truncated_parameters(),
    });
}

} // namespace rpat::models
