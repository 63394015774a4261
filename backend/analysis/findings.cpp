#include "analysis/findings.h"

#include "assessment/advice.h"
#include "assessment/components/component_analysis.h"
#include "assessment/model_checks.h"
#include "assessment/releases/release_analysis.h"
#include "data/load.h"
#include "spec/spec.h"

#include <algorithm>

namespace rpat {
namespace {

/// Several models may raise one problem with the data, and it is listed once.
void add_findings(Diagnostics& all, const Diagnostics& found) {
    for (const Diagnostic& diagnostic : found) {
        if (std::find(all.begin(), all.end(), diagnostic) == all.end()) {
            all.push_back(diagnostic);
        }
    }
}

template <typename Part>
void add_findings_of(Diagnostics& all, const std::shared_ptr<const Part>& part) {
    if (part) {
        add_findings(all, part->diagnostics);
    }
}

/// Growth curves describe one test. That they do not describe a live tracker is no news, unless the
/// user chose them.
bool expects_growth_curves(const Result& result) {
    const ModelSettings& models = result.spec->settings.model;
    const std::optional<CurrentRelease>& current = result.releases->current;
    const bool live = is_continuous(result) ||
                      (current && !why_no_prior(current->prior, current->history, models));
    return !live || models.named || !models.parameters.empty();
}

void add_model_findings(Diagnostics& all, const Result& result, bool expects_curves) {
    const bool named = result.spec->settings.model.named;
    std::vector<TestedFit> tested;
    for (const ModelResult& model : result.models) {
        const std::string& name = model.fit->model->name;
        const bool asked_for = result.spec->settings.model.asks_for(name);
        for (Diagnostic diagnostic : model.fit->diagnostics) {
            // Among all the models some always have a quirk. Unless the user chose the model, that
            // is worth a note if the report shows it, and nothing if not.
            if (!asked_for && diagnostic.key.starts_with("model." + name)) {
                if (!model.leading || !expects_curves) {
                    continue;
                }
                diagnostic.severity = Severity::Info;
            }
            add_findings(all, {diagnostic});
        }
        if (model.checks) {
            tested.push_back({model.fit.get(), model.checks->goodness});
        }
    }
    if (expects_curves) {
        add_findings(all, goodness_advice(tested, named));
    }
}

/// A finding about a table that the file leaves out is one about its data.
std::string nearest_written_key(const Spec& spec, const std::string& key) {
    const bool has_place = !(locate(spec, key) == locate(spec, ""));
    return has_place || key.empty() ? key : "data";
}

} // namespace

Result with_findings(Result result) {
    Diagnostics& all = result.diagnostics;
    if (result.spec) {
        all.insert(all.end(), result.spec->diagnostics.begin(), result.spec->diagnostics.end());
    }
    add_findings_of(all, result.data);
    // The exact bound rests on no trend and no model, so their weakness says nothing of it.
    if (result.trend && !is_too_new(result) && !rests_on_exact_bound(result)) {
        const bool expects_curves = expects_growth_curves(result);
        if (expects_curves) {
            add_findings(all, trend_advice(*result.trend, failures_of(result)));
        }
        add_model_findings(all, result, expects_curves);
    }
    add_findings_of(all, result.components);
    place_findings(all, result);
    return result;
}

void place_findings(Diagnostics& all, const Result& result) {
    for (Diagnostic& diagnostic : all) {
        if (!diagnostic.file.empty()) {
            continue;
        }
        diagnostic.file = result.path;
        if (!diagnostic.range && result.spec && !result.unconfigured) {
            diagnostic.range =
                locate(*result.spec, nearest_written_key(*result.spec, diagnostic.key));
        }
    }
    std::stable_sort(all.begin(), all.end(), [](const Diagnostic& a, const Diagnostic& b) {
        return a.severity < b.severity;
    });
}

} // namespace rpat
