#include "models/families/ramp.h"

namespace rpat::models {
namespace {

template <class T>
using SchickWolverton = FaultCounting<T, WaitingTime::Rayleigh>;

} // namespace

ModelInfo schick_wolverton() {
    return hazard_model<SchickWolverton>({
        .name = "schick-wolverton",
        .formula = "z(k, x) = phi (N - k + 1) x, x the time since the last failure",
        .assumptions = "As jelinski-moranda, but a failure grows likelier the longer testing has "
                       "gone without one. Suits evenly spaced failures.",
        .parameters = {factor_parameter("phi",
                                        "How fast each fault's failure rate grows during a wait"),
                       fault_count_parameter()},
    });
}

} // namespace rpat::models
