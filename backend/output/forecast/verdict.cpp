#include "output/forecast/forecast_output.h"

#include "core/text.h"
#include "output/chart_tools.h"
#include "output/forecast/phrases.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat {
namespace forecasting {
namespace {

using Tone = Paragraph::Tone;

std::string capitalised(std::string text) {
    if (!text.empty() && text.front() >= 'a' && text.front() <= 'z') {
        text.front() = static_cast<char>(text.front() - 'a' + 'A');
    }
    return text;
}

std::string next_failures_sentence(const Forecast& forecast, const FailureData& data) {
    const auto& [horizon, failures] = forecast.horizons.front();
    const std::string count = failures.median == 0 ? "no more failures"
                                                   : fmt::format("about {} more failure{}",
                                                                 estimate_text(failures.median),
                                                                 failures.median == 1 ? "" : "s");
    return fmt::format("Expect {} in the next {} ({}).", count, format_duration(horizon, data.unit),
                       level_range_text(failures, forecast.level));
}

std::string target_headline(const TargetOutlook& target, const FailureData& data) {
    const std::string chance = chance_text(target.chance);
    const std::string confidence = format_percent(target.confidence);
    if (target.met) {
        return fmt::format("The target is met: the chance that it holds is {}, and {} is needed.",
                           chance, confidence);
    }

    const std::string now = fmt::format("The chance that the target holds is {}, and {} is needed.",
                                        chance, confidence);
    if (std::isfinite(target.confident_wait)) {
        return fmt::format("{} It should get there {}.", now,
                           wait_clause(data, target.confident_wait));
    }
    return now + " Getting there is not in sight.";
}

/// When the target will truly hold, which comes before that can be shown with confidence.
Paragraph waiting_point(const TargetOutlook& target, const Decision& decision,
                        const FailureData& data) {
    const std::string range = fmt::format("{} range {}", format_percent(decision.level),
                                          wait_range_text(data, target.wait));
    if (target.wait.median == 0) {
        return {"The target probably holds already, but the data is not yet enough to be sure.",
                Tone::Plain, "target"};
    }
    if (std::isfinite(target.wait.median)) {
        return {fmt::format("There is an even chance that the target holds {} ({}).",
                            wait_clause(data, target.wait.median), range),
                Tone::Plain, "target"};
    }
    return {fmt::format("On the present trend, even another {} of testing would bring the chance "
                        "only to {}.",
                        measure_text(CriterionOutlook::Measure::Mtbf, decision.sight, data),
                        chance_text(target.chances.back())),
            Tone::Plain, "target"};
}

void add_target_verdict(Summary& summary, const TargetOutlook& target, const Decision& decision,
                        const FailureData& data) {
    summary.status = target.met ? Summary::Status::Met : Summary::Status::NotMet;
    summary.label = target.met ? "Target met" : "Not ready";
    summary.headline = target_headline(target, data);

    const std::string confidence = format_percent(target.confidence);
    summary.figures.push_back(
        {"Chance the target holds", chance_text(target.chance), confidence + " needed", "target"});
    if (!target.met) {
        summary.points.push_back(waiting_point(target, decision, data));
        summary.figures.push_back({"Ready", capitalised(wait_text(data, target.confident_wait)),
                                   fmt::format("with {} confidence", confidence), "target"});
    }
}

/// ", at a total cost of about 720 (90% range 650 to 810)", if that can be told.
std::string cost_clause(const Spread& cost, double level) {
    if (!std::isfinite(cost.median)) {
        return "";
    }
    return fmt::format(", at a total cost of about {} ({})", estimate_text(cost.median),
                       level_range_text(cost, level));
}

std::string optimum_sentence(const ReleaseOutlook& release, const FailureData& data, double level) {
    if (!release.optimum) {
        return release.optimum_reason;
    }
    const ReleaseOption& optimum = *release.optimum;
    if (optimum.wait.median == 0) {
        return fmt::format("On cost alone, more testing probably no longer pays: release now{}.",
                           cost_clause(optimum.cost, level));
    }
    return fmt::format("On cost alone, release {}{}.", wait_clause(data, optimum.wait.median),
                       cost_clause(optimum.cost, level));
}

void add_cost_figures(Summary& summary, const ReleaseOutlook& release, const FailureData& data,
                      double level) {
    if (!release.optimum) {
        summary.figures.push_back(
            {"Cheapest release", "Not in sight", "testing still pays", "cost"});
        return;
    }
    const Spread& wait = release.optimum->wait;
    summary.figures.push_back({"Cheapest release", capitalised(wait_text(data, wait.median)),
                               wait.high > 0 ? fmt::format("{} range {}", format_percent(level),
                                                           wait_range_text(data, wait))
                                             : "more testing does not pay",
                               "cost"});

    const Spread& cost = release.with_target ? release.with_target->cost : release.optimum->cost;
    const bool known = std::isfinite(cost.median);
    summary.figures.push_back({release.with_target ? "Cost with the target met" : "Lowest cost",
                               known ? estimate_text(cost.median) : "Cannot tell",
                               known ? level_range_text(cost, level) : "set a lifetime", "cost"});
}

void add_cost_verdict(Summary& summary, const ReleaseOutlook& release, const FailureData& data,
                      double level) {
    std::string sentence = optimum_sentence(release, data, level);
    if (summary.headline.empty()) {
        summary.headline = std::move(sentence);
    } else {
        summary.points.push_back({std::move(sentence), Tone::Plain, "cost"});
    }

    const std::optional<ReleaseOption>& bound = release.with_target;
    if (bound && release.optimum && bound->wait.median > release.optimum->wait.median) {
        summary.points.push_back(
            {fmt::format("To meet the target too, release {}{}.",
                         wait_clause(data, bound->wait.median), cost_clause(bound->cost, level)),
             Tone::Plain, "cost"});
    }
    add_cost_figures(summary, release, data, level);
}

void add_forecast_figures(Summary& summary, const Forecast& forecast, const FailureData& data) {
    const auto& [horizon, failures] = forecast.horizons.front();
    summary.figures.push_back({"Failures in the next " + format_duration(horizon, data.unit),
                               estimate_text(failures.median),
                               level_range_text(failures, forecast.level), "forecast"});
    summary.figures.push_back(
        {"Time between failures",
         measure_text(CriterionOutlook::Measure::Mtbf, forecast.mtbf.median, data),
         level_range_text(forecast.mtbf, forecast.level), "forecast"});
}

void add_trust_points(Summary& summary, const Result& result, const Forecast& forecast) {
    if (forecast.regime_change) {
        summary.points.push_back(
            {fmt::format("The failure rate changed abruptly around {}. If the product or its "
                         "testing changed then, start the analysis there.",
                         format_moment(failures_of(result), forecast.regime_change->time)),
             Tone::Warning, "data.start"});
    }
    if (const TrackRecord* record = result.track_record.get()) {
        if (record->forecasts.empty()) {
            summary.points.push_back({record->reason, Tone::Note, "forecast"});
        } else if (record->poor) {
            summary.points.push_back(
                {"Allow a wide margin: " + record_sentence(*record), Tone::Warning, "forecast"});
        } else {
            summary.points.push_back({record_sentence(*record), Tone::Note, "forecast"});
        }
    }
}

void add_forecast_verdict(Summary& summary, const Result& result, const Forecast& forecast) {
    const FailureData& data = failures_of(result);
    const Decision* decision = result.decision.get();

    summary.status = Summary::Status::NoTarget;
    summary.label = "No target";
    summary.headline.clear();
    if (const TargetOutlook* target = judged_target(result)) {
        add_target_verdict(summary, *target, *decision, data);
    } else if (decision != nullptr && decision->target) {
        summary.status = Summary::Status::Unknown;
        summary.label = "Cannot tell";
        summary.headline = decision->target->reason;
    }

    if (const ReleaseOutlook* release = costed_release(result)) {
        add_cost_verdict(summary, *release, data, forecast.level);
    }
    if (summary.headline.empty()) {
        summary.headline = next_failures_sentence(forecast, data);
    }
    add_forecast_figures(summary, forecast, data);
    add_trust_points(summary, result, forecast);

    if (summary.status == Summary::Status::NoTarget) {
        summary.points.push_back({"For a release verdict, add a [target] with `mtbf`, "
                                  "`reliability` or `remaining_faults`.",
                                  Tone::Note, "target"});
    }
}

} // namespace
} // namespace forecasting

void add_verdict(Report& report, const Result& result) {
    const bool awaits_decision = result.spec && result.spec->settings.target && !result.decision;
    if (!result.forecast || awaits_decision) {
        return;
    }

    Summary& summary = report.summary;
    if (result.forecast->reason.empty()) {
        forecasting::add_forecast_verdict(summary, result, *result.forecast);
    } else {
        summary.status = Summary::Status::Unknown;
        summary.label = "Cannot tell";
        summary.headline = result.forecast->reason;
    }
}

} // namespace rpat
