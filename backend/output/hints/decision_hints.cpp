#include "output/hints/hints.h"

#include "core/text.h"
#include "output/campaign/campaign_words.h"
#include "output/forecast/phrases.h"
#include "output/rounding.h"
#include "output/words.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat {
namespace {

using namespace forecasting;

Hint horizons_hint(const Forecast& forecast, const Result& result) {
    std::string medians;
    std::vector<std::string> ranges;
    for (const auto& [horizon, failures] : forecast.horizons) {
        const Quantiles count = rounded(failures);
        medians += (medians.empty() ? "" : ", ") + estimate_text(count.median);
        ranges.push_back(
            fmt::format("In {}: about {} ({}).", format_duration(horizon, failures_of(result).unit),
                        estimate_text(count.median), level_range_text(count, forecast.level)));
    }
    return {"forecast.horizons", fmt::format("new {}s: {}", noun_of(result), medians),
            join_sentences(ranges)};
}

Hint target_lens(const TargetOutlook& target, const History& data) {
    std::string text = chance_text(target.chance) + " chance";
    if (target.is_on_open_reports()) {
        text = format_number(target.criteria.front().now.median) + " open";
    } else if (target.at_constant_rate) {
        text = target.shortfall > 0
                   ? "needs a failure-free " + duration_text(round_up(target.shortfall), data)
                   : chance_text(target.chance) + " confidence";
    }
    if (!target.met && !target.no_dates) {
        text += std::isfinite(target.met_wait.median)
                    ? "; expected " + rough_wait_text(data, target.met_wait)
                    : "; not in sight";
    }
    return {.key = "target", .text = (target.met ? "Met: " : "Not met: ") + text, .lens = true};
}

Hint criterion_hint(CriterionOutlook criterion, const TargetOutlook& target, const Result& result) {
    const History& data = failures_of(result);
    const Measure measure = criterion.measure;
    Hint hint{.key = "target." + measure_key(measure)};
    if (target.at_constant_rate && measure == Measure::Mtbf) {
        hint.text = "shown: " + bound_text(data, target.confidence);
        hint.detail = fmt::format("With {} confidence.", format_percent(target.confidence));
        return hint;
    }
    if (measure != Measure::Open) {
        criterion.now = measure == Measure::Reliability ? criterion.now : rounded(criterion.now);
        hint.detail =
            fmt::format("{} range {}. The chance that this holds now is {}.",
                        format_percent(result.decision->level), measure_range_text(criterion, data),
                        chance_text(criterion.chance));
    }
    hint.text = (measure == Measure::Open ? "now " : "now about ") +
                measure_text(measure, criterion.now.median, data);
    return hint;
}

Hint cost_lens(const ReleaseOutlook& release, const History& data) {
    const bool bounded = release.no_optimum != Undecided::CostUnbounded;
    Hint hint{.key = "cost",
              .text = bounded ? "Cheapest release: not in sight" : "Set a lifetime to see the cost",
              .lens = true};
    if (const std::optional<ReleaseOption>& optimum = release.optimum) {
        hint.text = "Cheapest release: " + rough_wait_text(data, optimum->wait);
        if (std::isfinite(optimum->cost.median)) {
            hint.text += ", for " + estimate_text(rounded(optimum->cost).median);
        }
    }
    return hint;
}

} // namespace

void add_decision_hints(std::vector<Hint>& hints, const Result& result) {
    const History& data = failures_of(result);
    const Forecast* forecast = usable_forecast(result);
    if (forecast != nullptr && !result.spec->settings.forecast.horizons.empty()) {
        hints.push_back(horizons_hint(*forecast, result));
    }
    if (const TargetOutlook* target = judged_target(result)) {
        hints.push_back(target_lens(*target, data));
        if (target->chance_by) {
            hints.push_back({"target.by", chance_text(*target->chance_by) + " chance",
                             "That the target is met then."});
        }
        for (const CriterionOutlook& criterion : target->criteria) {
            if (data.end > 0) {
                hints.push_back(criterion_hint(criterion, *target, result));
            }
        }
    }
    if (const ReleaseOutlook* release = costed_release(result)) {
        hints.push_back(cost_lens(*release, data));
    }
}

} // namespace rpat
