#include "assessment/model_checks.h"

namespace rpat {

ModelChecks check_model(const Fit& fit, const History& data, const FitOptions& options) {
    const std::vector<Step> steps = steps_of(data, fit.view);

    FitOptions refitting = options;
    refitting.with_mse = false;

    ModelChecks checks;
    checks.goodness = test_fit(fit, steps);
    checks.refits = refit_history(fit, data, steps, refitting);
    checks.relative_errors = relative_errors(fit, checks.refits, steps);
    checks.prequential = score_predictions(checks.refits, steps, fit.view);
    checks.other_totals = refit_across_totals(fit, data, refitting);
    return checks;
}

} // namespace rpat
