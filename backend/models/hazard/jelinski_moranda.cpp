#include "models/families/ramp.h"

namespace rpat::models {
namespace {

template <class T>
using JelinskiMoranda = FaultCounting<T, WaitingTime::Exponential>;

} // namespace

ModelInfo jelinski_moranda() {
    return hazard_model<JelinskiMoranda>({
        .name = "jelinski-moranda",
        .formula = "z(k) = phi (N - k + 1)",
        .assumptions =
            "There are N faults, all equally likely to cause a failure, and each fix removes one.",
        .parameters = {factor_parameter("phi", "The failure rate that each fault adds"),
                       fault_count_parameter()},
    });
}

} // namespace rpat::models
