#pragma once

#include "assessment/decision/release_plan.h"
#include "estimation/fit.h"

namespace rpat {

/// One model's own answer to the file's costs and target.
struct ModelPlan {
    struct ForTotal {
        double total_faults = 0;
        std::optional<double> log_likelihood;
        ReleasePlan release;
    };

    ReleasePlan release;
    /// The plan again with N held at other values, where the data barely determines it.
    std::vector<ForTotal> other_totals;
};

/// `fit` and `other_totals` are usable.
ModelPlan plan_model(const Fit& fit, const std::vector<Fit>& other_totals, const History& data,
                     const Goals& goals);

} // namespace rpat
