#include "models/families/extreme.h"

namespace rpat::models {
namespace {

template <class T>
using TruncatedExtremeMin = Truncated<T, ExtremeMin>;

} // namespace

ModelInfo truncated_extreme_min() {
    return nhpp_model<TruncatedExtremeMin>({
        .name = "truncated-extreme-min",
        .formula =
            "m(t) = a (G(t) - G(0)) / (1 - G(0)), G(t) = 1 - exp(-e^z), z = (t - location) / scale",
        .assumptions = "Testing grows ever more effective: the failure rate climbs slowly to a "
                       "peak and then drops sharply.",
        .parameters = truncated_parameters(),
    });
}

} // namespace rpat::models
