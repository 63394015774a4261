#include "output/forecast/forecast_output.h"

#include "assessment/forecast/detail.h"
#include "assessment/trend.h"
#include "core/text.h"
#include "output/chart_tools.h"
#include "output/forecast/phrases.h"
#include "output/forecast/reasons.h"
#include "output/forecast/warnings.h"
#include "output/releases/release_words.h"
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

/// "30 days between failures and at most 5 remaining faults"
std::string target_in_words(const TargetSettings& target, const History& data) {
    std::vector<std::string> parts;
    if (target.reliability && target.mission) {
        parts.push_back(fmt::format("{} reliability over {}", reliability_text(*target.reliability),
                                    format_duration(*target.mission, data.unit)));
    }
    if (target.mtbf) {
        parts.push_back(format_duration(*target.mtbf, data.unit) + " between failures");
    }
    if (target.remaining_faults) {
        parts.push_back("at most " + count_of(*target.remaining_faults, "remaining fault"));
    }
    return list_in_words(parts);
}

std::string target_headline(const TargetOutlook& target, const Result& result) {
    const History& data = failures_of(result);
    const std::string confidence = format_percent(target.confidence);
    const std::string chance =
        fmt::format("the chance that the target of {} holds is {}",
                    target_in_words(result.spec->settings.target.value_or(TargetSettings{}), data),
                    chance_text(target.chance));

    if (target.met) {
        return fmt::format("Ready: {}.", chance);
    }
    if (target.no_dates) {
        return fmt::format("Not ready: {}.", chance);
    }
    if (std::isfinite(target.met_wait.median)) {
        return fmt::format("Not ready: {}. Expect it to reach {} {}.", chance, confidence,
                           wait_clause(data, target.met_wait.median));
    }
    return fmt::format("Not ready: {}, and {} is not in sight.", chance, confidence);
}

/// When the target will truly hold, which comes before the data can show it.
std::string waiting_sentence(const TargetOutlook& target, const History& data) {
    if (target.unobserved > 0) {
        const double observed = observed_time(data);
        return fmt::format(
            "The data covers only {}{}. Even with no failure at all, showing this "
            "target takes {}.",
            duration_text(observed, data),
            data.observed_until ? ", up to its last report (set `end` if testing went on)" : "",
            duration_text(observed + target.unobserved, data));
    }
    const double wait = target.holds_wait.median;
    if (wait == 0) {
        return "The target may hold already, but the data cannot show it yet.";
    }
    if (std::isfinite(wait)) {
        const bool shown_later = target.met_wait.median > 1.05 * wait;
        return fmt::format("The target has an even chance of holding {}{}.",
                           wait_clause(data, wait),
                           shown_later ? ", but showing it takes longer" : "");
    }
    return fmt::format("On the present trend, even after another {} of testing the chance would "
                       "be {}.",
                       duration_text(target.waits.back(), data),
                       chance_text(target.holds_chances.back()));
}

/// "90% range 2024-06-10 to 2024-08-01", or `otherwise` if the range is a single point.
std::string wait_detail(const Quantiles& wait, double level, const History& data,
                        const char* otherwise) {
    if (wait.low == wait.high) {
        return otherwise;
    }
    if (!std::isfinite(wait.median) && wait.low > 0) {
        return "at the earliest " + wait_text(data, wait.low);
    }
    return fmt::format("{} range {}", format_percent(level), wait_range_text(data, wait));
}

void add_target_verdict(Summary& summary, const TargetOutlook& target, const Result& result) {
    const History& data = failures_of(result);
    summary.headline = target_headline(target, result);

    const std::string confidence = format_percent(target.confidence);
    summary.figures.push_back(
        {"Chance the target holds", chance_text(target.chance), confidence + " needed", "target"});
    if (!target.met && !target.no_dates) {
        summary.points.push_back({waiting_sentence(target, data), Tone::Plain, "target"});
        summary.figures.push_back(
            {"Target met", capitalised(wait_text(data, target.met_wait.median)),
             wait_detail(target.met_wait, result.decision->level, data, "on the present trend"),
             "target"});
    }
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
    if (const TargetOutlook* target = judged_target(result)) {
        add_target_verdict(summary, *target, result);
    } else if (summary.status == Verdict::Unknown) {
        summary.headline =
            "Cannot tell: " + reason_text(result.decision->target.value().undecided, result);
    }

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
        summary.points.push_back({"For a release verdict, add a [target] with `mtbf`, "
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
    } else if (result.forecast->missing) {
        summary.headline =
            "Cannot tell: " + forecasting::reason_text(Undecided::NoForecast, result);
    } else {
        forecasting::add_forecast_verdict(summary, result, *result.forecast);
    }
}

} // namespace rpat
