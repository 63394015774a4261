#include "output/forecast/forecast_output.h"

#include "assessment/decision/exact_outlook.h"
#include "assessment/forecast/detail.h"
#include "assessment/trend.h"
#include "core/text.h"
#include "output/campaign/campaign_output.h"
#include "output/chart_tools.h"
#include "output/forecast/phrases.h"
#include "output/forecast/reasons.h"
#include "output/forecast/target_verdict.h"
#include "output/forecast/warnings.h"
#include "output/releases/release_words.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat {
namespace forecasting {
namespace {

using Tone = Paragraph::Tone;

std::string next_failures_sentence(const Forecast& forecast, const Result& result) {
    const ListedRelease* release = current_release(result);
    const std::string subject = release == nullptr ? "" : " against " + release_name(*release);
    const auto& [horizon, failures] = forecast.horizons.front();
    const std::string span = format_duration(horizon, failures_of(result).unit);
    if (failures.median == 0) {
        return fmt::format("Expect {} more failures{} in the next {} ({} range).",
                           failures.high > 0 ? range_text(0, failures.high) : "hardly any", subject,
                           span, format_percent(forecast.level));
    }
    return fmt::format("Expect about {} more failure{}{} in the next {} ({}).",
                       estimate_text(failures.median), failures.median == 1 ? "" : "s", subject,
                       span, level_range_text(failures, forecast.level));
}

/// "about 720 in all (90% range 650 to 810)"
std::string cost_phrase(const Quantiles& cost, double level) {
    return fmt::format("about {} in all ({})", estimate_text(cost.median),
                       level_range_text(cost, level));
}

std::string optimum_headline(const ReleaseOutlook& release, const Result& result) {
    if (!release.optimum) {
        return reason_text(release.no_optimum, result);
    }
    const History& data = failures_of(result);
    const double wait = release.optimum->wait.median;
    return wait == 0 ? "On cost alone, release now: more testing is unlikely to pay for itself."
                     : fmt::format("On cost alone, release {}.", wait_clause(data, wait));
}

std::string cost_sentence(const ReleaseOption& optimum, const std::optional<ReleaseOption>& bound,
                          double level) {
    if (bound && bound->wait.median > optimum.wait.median) {
        return fmt::format("Waiting for the target costs {}, against {} for the cheapest release.",
                           cost_phrase(bound->cost, level), estimate_text(optimum.cost.median));
    }
    return fmt::format("The cheapest release costs {}.", cost_phrase(optimum.cost, level));
}

void add_cost_verdict(Summary& summary, const ReleaseOutlook& release, const Result& result) {
    const History& data = failures_of(result);
    const double level = result.decision->level;
    if (summary.headline.empty()) {
        summary.headline = optimum_headline(release, result);
    }
    if (!release.optimum) {
        Figure figure{"Cheapest release", "Cannot tell", "set a lifetime", "cost"};
        if (release.no_optimum == Undecided::OptimumBeyondHorizon) {
            figure.value = "Not in sight";
            figure.detail = "testing still pays";
        }
        summary.figures.push_back(std::move(figure));
        return;
    }

    const Quantiles& wait = release.optimum->wait;
    summary.points.push_back(
        {cost_sentence(*release.optimum, release.with_target, level), Tone::Plain, "cost"});
    summary.figures.push_back({"Cheapest release", capitalised(wait_text(data, wait.median)),
                               wait_detail(wait, level, data, "more testing does not pay"),
                               "cost"});
}

void add_forecast_figures(Summary& summary, const Forecast& forecast, const Quantiles& mtbf,
                          const History& data) {
    constexpr std::size_t most_figures = 4;
    const auto& [horizon, failures] = forecast.horizons.front();
    summary.figures.push_back({"Failures in the next " + format_duration(horizon, data.unit),
                               estimate_text(failures.median),
                               level_range_text(failures, forecast.level), "forecast"});
    if (summary.figures.size() < most_figures) {
        summary.figures.push_back({"Time between failures",
                                   measure_text(Measure::Mtbf, mtbf.median, data),
                                   level_range_text(mtbf, forecast.level), "forecast"});
    }
}

void add_trust_points(Summary& summary, const Result& result, const Forecast& forecast) {
    if (forecast.late_change) {
        const Diagnostic warning = late_change_warning(result);
        summary.points.push_back({warning.message, Tone::Warning, warning.key, true});
    }
    if (const auto& change = result.forecast_detail->regime_change) {
        summary.points.push_back(
            {fmt::format("The failure rate changed abruptly around {}. If the product or its "
                         "testing changed then, start the analysis there.",
                         format_moment(failures_of(result), change->time)),
             Tone::Warning, "data.start"});
    }
    if (const TrackRecord* record = result.track_record.get()) {
        if (record->forecasts.empty()) {
            summary.points.push_back({reason_text(*record), Tone::Note, "forecast"});
        } else if (record->poor) {
            summary.points.push_back({"Allow a wide margin: only " + record_sentence(*record),
                                      Tone::Warning, "forecast"});
        } else {
            summary.points.push_back({record_sentence(*record), Tone::Note, "forecast"});
        }
    }
}

void add_forecast_verdict(Summary& summary, const Result& result, const Forecast& forecast) {
    const History& data = failures_of(result);
    if (const ReleaseOutlook* release = costed_release(result)) {
        add_cost_verdict(summary, *release, result);
        const bool improving =
            result.trend->verdict == Trend::Verdict::Growth || forecast.has_prior();
        if (release->optimum && release->optimum->wait.median == 0 && !improving) {
            summary.points.push_back(
                {"Releasing now is cheapest because testing is not clearly bringing the "
                 "failure rate down. That does not mean the software is reliable.",
                 Tone::Warning, "cost"});
        }
    }
    if (summary.headline.empty()) {
        summary.headline = next_failures_sentence(forecast, result);
    }
    add_forecast_figures(summary, forecast, result.forecast_detail->mtbf, data);
    add_trust_points(summary, result, forecast);

    if (summary.status == Verdict::NoTarget) {
        summary.points.push_back(
            {result.backlog
                 ? "For a release verdict, add a [target] with `open`, `failures` or `mtbf`."
                 : "For a release verdict, add a [target] with `mtbf`, "
                   "`reliability` or `remaining_faults`.",
             Tone::Note, "target"});
    }
}

} // namespace
} // namespace forecasting

void add_verdict(Report& report, const Result& result) {
    Summary& summary = report.summary;
    if (summary.status == Verdict::Pending) {
        summary.headline = "Working out the forecast…";
        return;
    }
    forecasting::add_target_verdict(summary, result);
    if (!result.forecast->missing) {
        forecasting::add_forecast_verdict(summary, result, *result.forecast);
        return;
    }
    if (summary.headline.empty()) {
        summary.headline =
            "Cannot tell: " + forecasting::reason_text(Undecided::NoForecast, result);
    }
    const std::optional<TargetSettings>& target = result.spec->settings.target;
    if (const std::string bound = bound_sentence(result);
        !bound.empty() && !(target && suits_exact_bound(*target))) {
        summary.points.push_back({bound, Paragraph::Tone::Plain, "target"});
    }
}

} // namespace rpat
