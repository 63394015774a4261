#include "assessment/decision/decision.h"

#include <cmath>

namespace rpat {

double Prospects::shortfall(const TargetSettings& target) const {
    const double mtbf = mtbf_asked(target);
    return exposure && mtbf > 0 ? std::max(exposure->shortfall(mtbf, target.confidence), least_wait)
                                : 0;
}

Decision decide(const Prospects& prospects, const Goals& goals, double level) {
    Decision decision{.level = level};
    if (goals.target) {
        decision.target = target_outlook(prospects, *goals.target, level);
    }
    if (goals.cost) {
        decision.release = release_outlook(prospects.failures, *goals.cost, decision.target, level);
    }
    return decision;
}

Decision without_plans(Decision decision, Undecided reason) {
    // Open reports are forecast from the whole tracker, however many releases it holds.
    if (std::optional<TargetOutlook>& target = decision.target;
        target && !target->undecided && !target->is_on_open_reports()) {
        target->no_dates = reason;
        target->holds_wait = target->met_wait = Quantiles{}.map([](double) { return HUGE_VAL; });
        if (reason == Undecided::ReleaseEnded) {
            target = {reason, target->confidence};
        }
    }
    if (decision.release) {
        decision.release = {.no_optimum = reason, .none_with_target = reason};
    }
    return decision;
}

} // namespace rpat
