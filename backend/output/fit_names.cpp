#include "output/fit_names.h"

namespace rpat {

std::string_view status_word(FitStatus status) {
    switch (status) {
    case FitStatus::Converged:
        return "converged";
    case FitStatus::Boundary:
        return "boundary";
    case FitStatus::NotApplicable:
        return "not-applicable";
    case FitStatus::Failed:
        break;
    }
    return "failed";
}

std::string_view method_word(Method method) {
    return method == Method::LeastSquares ? "least-squares" : "mle";
}

} // namespace rpat
