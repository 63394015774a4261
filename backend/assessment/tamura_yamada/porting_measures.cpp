#include "assessment/tamura_yamada/porting_measures.h"

#include <algorithm>

namespace rpat {

std::optional<PortingMeasures> porting_measures(const Fit& fit, double failures) {
    const auto value_of = [&fit](ParameterRole role) {
        const Estimate* estimate = estimate_with_role(fit, role);
        return estimate != nullptr ? estimate->value : std::nullopt;
    };
    const auto w1 = value_of(ParameterRole::UpstreamWeight);
    const auto w2 = value_of(ParameterRole::OwnWeight);
    if (!fit.hazard || !w1 || !w2 || *w1 + *w2 <= 0) {
        return std::nullopt;
    }

    PortingMeasures measures{.stability = *w1, .oss_importance = *w1 / (*w1 + *w2)};
    const double hazard = fit.hazard->hazard(failures + 1, 0);
    const auto total = fit.hazard->total_faults();
    if (hazard > 0 && (total || *w2 == 0)) {
        const double own = *w2 * std::max(total.value_or(0) - failures, 0.0);
        measures.oss_hazard_share = std::clamp(1 - own / hazard, 0.0, 1.0);
    }
    return measures;
}

} // namespace rpat
