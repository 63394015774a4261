#pragma once

#include "analysis/memo.h"
#include "analysis/result.h"
#include "assessment/decision/model_plan.h"
#include "assessment/model_checks.h"

#include <map>
#include <tuple>

namespace rpat {

/// Fills in Result::models. Each model is cached apart, so a change to one refits no other.
/// The result passed in has valid settings and failures.
class ModelStage {
public:
    [[nodiscard]] bool has_fits(const Result& result) const;
    void fit(Result& result, const Cancellation& cancellation);

    /// Adds intervals and checks to what `fit` gave.
    [[nodiscard]] bool has_checks(const Result& result) const;
    void check(Result& result, const Cancellation& cancellation);

    void plan(Result& result);

private:
    struct Checked {
        Fit fit;
        ModelChecks checks;
    };

    using FitKey = std::tuple<std::shared_ptr<const LoadedData>, Method, ParameterSettings>;
    using CheckKey = std::tuple<std::shared_ptr<const Fit>, double>;
    using PlanKey = std::tuple<std::shared_ptr<const Fit>, Goals>;

    struct Memos {
        Memo<FitKey, Fit> fit;
        Memo<CheckKey, Checked> checked;
        Memo<PlanKey, ModelPlan> plan;
    };

    static FitKey fit_key(const Result& result, const std::string& model);
    static CheckKey check_key(const Result& result, const ModelResult& model);

    std::map<std::string, Memos> memos_;
};

} // namespace rpat
