#include "assessment/model_plan.h"

namespace rpat {

ModelPlan plan_model(const Fit& fit, const std::vector<Fit>& other_totals, const History& data,
                     const Goals& goals) {
    if (fit.nhpp) {
        return {.release = plan_release(*fit.nhpp, data.end, goals)};
    }

    const auto found = static_cast<double>(failure_count(data));
    ModelPlan plan{.release = plan_release(*fit.hazard, found, goals)};
    for (const Fit& held : other_totals) {
        plan.other_totals.push_back({fault_total_estimate(held)->value.value_or(found),
                                     held.log_likelihood,
                                     plan_release(*held.hazard, found, goals)});
    }
    return plan;
}

} // namespace rpat
