#include "output/releases/releases_output.h"

#include "assessment/trend.h"
#include "output/backlog/backlog_words.h"
#include "output/forecast/phrases.h"
#include "output/forecast/reasons.h"
#include "output/releases/release_words.h"
#include "output/words.h"
#include "spec/spec.h"
#include "spec/toml_text.h"

namespace rpat {
namespace {

Diagnostic continuous_warning(const Result& result) {
    const Goals goals = model_goals(result.spec->settings);
    const ReleaseAnalysis& releases = *result.releases;
    Diagnostic warning = warning_at(goals.target ? "target" : "cost", "continuous-development",
                                    continuous_reason(result) + ' ' + one_release_advice(result));
    if (!goals.target && !goals.cost) {
        warning.severity = Severity::Info;
        warning.key = "data";
    }

    const Moment start = suggested_start(result);
    if (releases.newest) {
        const std::string& version = releases.list[*releases.newest].version;
        warning.fixes.push_back(set_key("Judge " + release_name(releases.list[*releases.newest]),
                                        "releases.current", version));
    }
    warning.fixes.push_back(
        set_key("Start the analysis at " + toml_value(start), "data.start", start));
    return warning;
}

Diagnostic early_warning(const Result& result) {
    std::string message = basis_sentence(result);
    if (result.decision) {
        message += ' ' + forecasting::reason_text(Undecided::EarlyForecast, result);
    }
    return warning_at("releases.current", "early-forecast", std::move(message));
}

/// Whether a date or a cost is given that rests on a fall which the release has yet to show.
bool plans_on_other_releases(const Result& result) {
    if (!result.forecast || result.forecast->basis != Forecast::Basis::Releases ||
        result.trend->verdict == Trend::Verdict::Growth ||
        result.trend->recent_laplace.value_or(0) < -laplace_threshold) {
        return false;
    }
    const TargetOutlook* target = forecasting::judged_target(result);
    const ReleaseOutlook* release = forecasting::costed_release(result);
    return (target != nullptr && !target->met) ||
           (release != nullptr && release->optimum && release->optimum->wait.median > 0);
}

/// Whether the current release meets its target only after a newer one has begun.
bool is_ready_but_replaced(const Result& result) {
    return current_release(result) != nullptr &&
           result.releases->newest > result.releases->current->index &&
           verdict_of(result) == Verdict::Met;
}

} // namespace

Diagnostics release_warnings(const Result& result) {
    if (is_continuous(result) && !result.estimates_only) {
        return {continuous_warning(result)};
    }
    if (result.forecast && result.forecast->is_early()) {
        return {early_warning(result)};
    }
    return {};
}

std::vector<Paragraph> release_points(const Result& result) {
    std::vector<Paragraph> points;
    for (const Diagnostic& warning : release_warnings(result)) {
        if (warning.severity == Severity::Warning) {
            // The remedy for a continuous history is among the next steps.
            points.push_back({is_continuous(result) ? continuous_reason(result) : warning.message,
                              Paragraph::Tone::Warning, warning.key, true});
        }
    }
    if (const std::string basis = basis_sentence(result); points.empty() && !basis.empty()) {
        const char* open =
            backlog::has_count(result) ? "Open bugs count whatever their release." : "";
        points.push_back(
            {join_sentences({basis, open}), Paragraph::Tone::Plain, "releases.current"});
    }
    if (plans_on_other_releases(result)) {
        points.push_back({"Its own bugs are not clearly slowing down yet. Dates and costs "
                          "assume that they will, as other releases' did. Those also fell because "
                          "users moved on, which more testing does not bring about.",
                          Paragraph::Tone::Warning, "releases.current"});
    }
    if (is_ready_but_replaced(result)) {
        points.push_back({"A newer release is under way, so this one may have few bugs only "
                          "because its users have moved on.",
                          Paragraph::Tone::Warning, "releases.current"});
    }
    return points;
}

} // namespace rpat
