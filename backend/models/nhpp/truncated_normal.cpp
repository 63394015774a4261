#include "models/families/normal.h"

namespace rpat::models {
namespace {

template <class T>
using TruncatedNormal = Truncated<T, Normal>;

} // namespace

ModelInfo truncated_normal() {
    return nhpp_model<TruncatedNormal>({
        .name = "truncated-normal",
        .formula = "m(t) = a (G(t) - G(0)) / (1 - G(0)), G(t) = Phi(z), z = (t - location) / scale",
        .assumptions = "The failure rate follows a bell curve: it builds up, peaks and then dies "
                       "away quickly.",
        .parameters = truncated_parameters(),
    });
}

} // namespace rpat::models
