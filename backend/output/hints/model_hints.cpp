#include "output/hints/hints.h"

#include "assessment/model_checks.h"
#include "core/text.h"
#include "output/fit_names.h"
#include "output/fit_reasons.h"
#include "output/sections/model_cells.h"
#include "output/words.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

bool fits_poorly(const ModelResult& model) {
    return model.checks && model.checks->goodness.verdict == GoodnessOfFit::Verdict::Poor;
}

std::string estimates_in_full(const Fit& fit) {
    return join_sentences({parameters_cell(fit) + '.', reason_text(fit)});
}

/// A doubt comes first, since the end of a hint may be cut off.
Hint named_model_hint(const ModelResult& model) {
    const Fit& fit = *model.fit;
    if (!is_usable(fit)) {
        return {model_key(fit), std::string(status_word(fit.status)), reason_text(fit)};
    }
    std::string doubt = fit.status == FitStatus::Boundary ? "boundary: " : "";
    if (fits_poorly(model)) {
        doubt = "poor fit: ";
    }
    return {model_key(fit), doubt + parameters_cell(fit, Intervals::Without),
            estimates_in_full(fit)};
}

} // namespace

void add_model_hints(std::vector<Hint>& hints, const Result& result) {
    const ModelSettings& settings = result.spec->settings.model;
    for (const ModelResult& model : result.models) {
        if (settings.asks_for(model.fit->model->name)) {
            hints.push_back(named_model_hint(model));
        }
    }

    // A file without [model] has not asked about models.
    if (settings.named || !result.spec->places.contains("model")) {
        return;
    }
    const std::vector<const ModelResult*> models = drawn_models(result);
    const auto best = std::find_if(models.begin(), models.end(),
                                   [](const ModelResult* model) { return model->leading; });
    if (best == models.end()) {
        return;
    }
    const Fit& fit = *(*best)->fit;
    hints.push_back(
        {"model",
         fmt::format("closest fit: {}{}", fit.model->name, fits_poorly(**best) ? " (poor)" : ""),
         estimates_in_full(fit)});
}

} // namespace rpat
