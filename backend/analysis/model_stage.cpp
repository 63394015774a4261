#include "analysis/model_stage.h"

#include "assessment/ranking.h"
#include "core/parallel.h"
#include "data/load.h"
#include "estimation/shared_observations.h"
#include "spec/spec.h"

#include <algorithm>

namespace rpat {

ModelStage::FitKey ModelStage::fit_key(const Result& result, const std::string& model) {
    const FitOptions options = fit_options_for(result.spec->settings.model, model, {});
    return {result.data, options.method, options.parameters};
}

ModelStage::CheckKey ModelStage::check_key(const Result& result, const ModelResult& model) {
    return {model.fit, result.spec->settings.forecast.level};
}

bool ModelStage::has_fits(const Result& result) const {
    const std::vector<std::string>& names = result.spec->settings.model.use;
    return std::all_of(names.begin(), names.end(), [&](const std::string& name) {
        return memos_.contains(name) && memos_.at(name).fit.holds(fit_key(result, name));
    });
}

void ModelStage::fit(Result& result, const Cancellation& cancellation) {
    const ModelSettings& settings = result.spec->settings.model;
    for (const std::string& name : settings.use) {
        memos_.try_emplace(name);
    }

    result.models.resize(settings.use.size());
    SharedObservations shared;
    parallel_for(settings.use.size(), [&](std::size_t i) {
        const std::string& name = settings.use[i];
        result.models[i].fit = memos_.at(name).fit.get(fit_key(result, name), [&] {
            cancellation.check();
            FitOptions options = fit_options_for(settings, name, cancellation);
            options.shared = &shared;
            return fit_model(*find_model(name), failures_of(result), options);
        });
    });

    const std::vector<bool> leading = leading_fits(fits_of(result), settings.named);
    for (std::size_t i = 0; i < leading.size(); ++i) {
        result.models[i].leading = leading[i];
    }
}

bool ModelStage::has_checks(const Result& result) const {
    return std::all_of(result.models.begin(), result.models.end(), [&](const ModelResult& model) {
        return !is_usable(*model.fit) ||
               memos_.at(model.fit->model->name).checked.holds(check_key(result, model));
    });
}

void ModelStage::check(Result& result, const Cancellation& cancellation) {
    SharedObservations shared;
    parallel_for(result.models.size(), [&](std::size_t i) {
        ModelResult& model = result.models[i];
        if (!is_usable(*model.fit)) {
            return;
        }
        const std::string& name = model.fit->model->name;
        const auto checked = memos_.at(name).checked.get(check_key(result, model), [&] {
            FitOptions options = fit_options_for(result.spec->settings.model, name, cancellation);
            options.shared = &shared;
            Fit fit = *model.fit;
            add_intervals(fit, failures_of(result), options, result.spec->settings.forecast.level);
            ModelChecks checks = check_model(fit, failures_of(result), options);
            return Checked{std::move(fit), std::move(checks)};
        });
        model.fit = {checked, &checked->fit};
        model.checks = {checked, &checked->checks};
    });
}

void ModelStage::plan(Result& result) {
    const Goals goals = model_goals(result.spec->settings);
    if (!goals.cost && !goals.target) {
        return;
    }
    parallel_for(result.models.size(), [&](std::size_t i) {
        ModelResult& model = result.models[i];
        if (model.checks) {
            model.plan = memos_.at(model.fit->model->name).plan.get({model.fit, goals}, [&] {
                return plan_model(*model.fit, model.checks->other_totals, failures_of(result),
                                  goals);
            });
        }
    });
}

} // namespace rpat
