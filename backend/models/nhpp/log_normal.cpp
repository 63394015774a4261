#include "models/families/normal.h"

namespace rpat::models {
namespace {

template <class T>
using LogNormal = Logarithmic<T, Normal>;

} // namespace

ModelInfo log_normal() {
    return nhpp_model<LogNormal>({
        .name = "log-normal",
        .formula = "m(t) = a Phi(z), z = (log t - location) / scale",
        .assumptions = "Faults differ by orders of magnitude in how hard they are to find. The "
                       "failure rate peaks early and has a long tail.",
        .parameters = logarithmic_parameters(),
    });
}

} // namespace rpat::models
