#include "output/forecast/forecast_hints.h"

#include "core/text.h"
#include "output/campaign/campaign_output.h"
#include "output/forecast/phrases.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat::forecasting {
namespace {

Hint horizons_hint(const Forecast& forecast) {
    std::string counts;
    for (const auto& [horizon, failures] : forecast.horizons) {
        counts += (counts.empty() ? "" : ", ") + count_text(failures);
    }
    return {"forecast.horizons", "new failures: " + counts};
}

void add_target_hints(Report& report, const TargetOutlook& target, const History& data) {
    const std::string chance = chance_text(target.chance);
    const std::string when = wait_text(data, target.met_wait.median);
    std::string text = fmt::format("{} chance{}", chance, target.met ? "" : " now");
    std::string outlook =
        fmt::format("; {} confidence {}", format_percent(target.confidence), when);
    if (target.is_on_open_reports()) {
        text = format_number(target.criteria.front().now.median) + " open";
        outlook = "; expected: " + when;
    }
    if (target.at_constant_rate) {
        text = target.shortfall > 0
                   ? "needs a failure-free " + clean_wait_text(data, target.shortfall)
                   : chance + " confidence";
    }
    report.hints.push_back(
        {"target",
         target.met ? "Met: " + text : "Not met: " + text + (target.no_dates ? "" : outlook), "",
         true});
    if (target.chance_by) {
        report.hints.push_back({"target.by", chance_text(*target.chance_by) + " chance"});
    }
    for (const CriterionOutlook& criterion : target.criteria) {
        std::string now = "now " + measure_text(criterion.measure, criterion.now.median, data);
        if (criterion.measure != Measure::Open) {
            now += fmt::format(" ({})", measure_range_text(criterion, data));
        }
        if (target.at_constant_rate && criterion.measure == Measure::Mtbf) {
            now = "shown: " + bound_text(data, target.confidence);
        }
        if (data.end > 0) {
            report.hints.push_back({"target." + measure_key(criterion.measure), now});
        }
    }
}

Hint cost_hint(const ReleaseOutlook& release, const History& data) {
    const bool bounded = release.no_optimum != Undecided::CostUnbounded;
    Hint hint{.key = "cost",
              .text = bounded ? "Cheapest release: not in sight" : "Set a lifetime to see the cost",
              .lens = true};
    if (release.optimum) {
        hint.text = "Cheapest release: " + wait_text(data, release.optimum->wait.median);
        if (std::isfinite(release.optimum->cost.median)) {
            hint.text += ", costing about " + estimate_text(release.optimum->cost.median);
        }
    }
    return hint;
}

} // namespace

void add_forecast_hints(Report& report, const Result& result) {
    const Forecast* forecast = usable_forecast(result);
    if (forecast != nullptr && !result.spec->settings.forecast.horizons.empty()) {
        report.hints.push_back(horizons_hint(*forecast));
    }
    if (const TargetOutlook* target = judged_target(result)) {
        add_target_hints(report, *target, failures_of(result));
    }
    if (const ReleaseOutlook* release = costed_release(result)) {
        report.hints.push_back(cost_hint(*release, failures_of(result)));
    }
}

} // namespace rpat::forecasting
