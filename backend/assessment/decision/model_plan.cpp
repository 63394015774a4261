#include "assessment/decision/model_plan.h"

namespace rpat {

ModelPlan plan_model(const Fit& fit, const std::vector<Fit>& other_totals, const History& data,
                     const Goals& goals) {
    const double observed = observed_time(data);
    if (fit.nhpp) {
        return {.release = plan_release(*fit.nhpp, data.end, observed, goals)};
    }

    const auto found = static_cast<double>(failure_count(data));
    ModelPlan plan{.release = plan_release(*fit.hazard, found, observed, goals)};
    for (const Fit& held : other_totals) {
        plan.other_totals.push_back({fault_total_estimate(held)->value.value_or(found),
                                     held.log_likelihood,
                                     plan_release(*held.hazard, found, observed, goals)});
    }
    return plan;
}

} // namespace rpat
