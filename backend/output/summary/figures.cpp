#include "output/summary/parts.h"

#include "assessment/forecast/detail.h"
#include "core/text.h"
#include "output/backlog/backlog_words.h"
#include "output/campaign/campaign_words.h"
#include "output/forecast/phrases.h"
#include "output/releases/release_words.h"
#include "output/rounding.h"
#include "output/words.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat::summary {
namespace {

using namespace forecasting;
using Figures = std::vector<Figure>;

constexpr std::size_t most_figures = 4;

/// "90% range March 2025 to mid-2026", or `otherwise` if the range is a single point.
std::string wait_detail(const Quantiles& wait, const Result& result, const char* otherwise) {
    const History& data = failures_of(result);
    if (wait.low == wait.high) {
        return otherwise;
    }
    return fmt::format("{} range {}", format_percent(result.decision->level),
                       wait_range_text(data, wait));
}

void add_exact_figures(Figures& figures, const TargetOutlook& target, const Result& result) {
    const History& data = failures_of(result);
    const std::string confidence = format_percent(target.confidence);
    if (!is_test_plan(result)) {
        figures.push_back({"Confidence in the target", chance_text(target.chance),
                           confidence + " needed", "target"});
        figures.push_back({fmt::format("Time between {}s", noun_of(result)),
                           capitalised(bound_text(data, target.confidence)),
                           fmt::format("with {} confidence", confidence), "target"});
    }
    if (target.shortfall > 0) {
        figures.push_back({"Testing still needed", duration_text(round_up(target.shortfall), data),
                           "without a " + noun_of(result), "target"});
    }
}

void add_target_figures(Figures& figures, const TargetOutlook& target, const Result& result) {
    if (target.is_on_open_reports()) {
        const CriterionOutlook& open = target.criteria.front();
        figures.push_back({"Open bugs", format_number(open.now.median),
                           open.required == 0
                               ? "none allowed"
                               : fmt::format("at most {} allowed", format_number(open.required)),
                           "target.open"});
    } else if (target.at_constant_rate) {
        add_exact_figures(figures, target, result);
    } else {
        figures.push_back({"Chance the target holds", chance_text(target.chance),
                           format_percent(target.confidence) + " needed", "target"});
    }

    if (!target.met && !target.no_dates) {
        figures.push_back({"Expected to be ready",
                           capitalised(rough_wait_text(failures_of(result), target.met_wait)),
                           wait_detail(target.met_wait, result, "on the present trend"), "target"});
    }
    if (target.chance_by && target.deadline > 0) {
        figures.push_back({"Chance by " + deadline_text(result), chance_text(*target.chance_by),
                           "that the target is met then", "target.by"});
    }
}

Figure cost_figure(const ReleaseOutlook& release, const Result& result) {
    if (release.optimum) {
        const Quantiles& wait = release.optimum->wait;
        return {"Cheapest release", capitalised(rough_wait_text(failures_of(result), wait)),
                wait_detail(wait, result, "more testing does not pay"), "cost"};
    }
    return release.no_optimum == Undecided::OptimumBeyondHorizon
               ? Figure{"Cheapest release", "Not in sight", "testing still pays", "cost"}
               : Figure{"Cheapest release", "Cannot tell", "set a lifetime", "cost"};
}

Figure open_figure(const Result& result) {
    const backlog::Census& census = result.backlog->census;
    return {"Open bugs",
            (backlog::may_be_more(*result.backlog) ? "At least " : "") +
                format_number(census.open()),
            backlog::shows_flow(result) ? backlog::direction_text(census) : "in this export",
            "backlog"};
}

Figure release_figure(const ReleaseAnalysis& releases) {
    using Verdict = ReleaseComparison::Verdict;
    const ReleaseComparison& comparison = releases.comparison.value();
    const ListedRelease& release = releases.list[comparison.release];
    std::string against = fmt::format("{} had {}", releases.list[comparison.peers.front()].version,
                                      format_number(std::round(comparison.typical)));
    if (comparison.verdict != Verdict::Unknown) {
        const char* beyond = comparison.verdict == Verdict::More ? "more than" : "fewer than";
        against = fmt::format(
            "{} the usual {}", comparison.verdict == Verdict::Usual ? "within" : beyond,
            range_text(std::round(comparison.usual_low), std::round(comparison.usual_high)));
    }
    return {capitalised(release_name(release)), count_of(release.at_same_age.value(), "bug"),
            against + " at this age", "releases"};
}

Figure count_figure(std::string label, const Quantiles& count, double level, std::string key) {
    return {std::move(label), estimate_text(count.median), level_range_text(count, level),
            std::move(key)};
}

/// Over the span that the target limits them in, or else the first horizon.
Figure forecast_figure(const Forecast& forecast, const Result& result) {
    HorizonForecast shown = forecast.horizons.front();
    if (const TargetOutlook* target = judged_target(result)) {
        for (const CriterionOutlook& criterion : target->criteria) {
            if (criterion.measure == Measure::Failures) {
                shown = {result.spec->settings.target.value().mission.value(), criterion.now};
            }
        }
    }
    return count_figure(fmt::format("{} in the next {}",
                                    is_tracker(result) ? "New bugs" : "Failures",
                                    format_duration(shown.horizon, failures_of(result).unit)),
                        rounded(shown.failures), forecast.level, "forecast");
}

Figure mtbf_figure(const Forecast& forecast, const Result& result) {
    const Quantiles mtbf = rounded(result.forecast_detail->mtbf);
    return {fmt::format("Time between {}s", noun_of(result)),
            measure_text(Measure::Mtbf, mtbf.median, failures_of(result)),
            level_range_text(mtbf, forecast.level), "forecast"};
}

void add_tracker_figures(Figures& figures, const Result& result) {
    const std::optional<TargetSettings>& target = result.spec->settings.target;
    const Forecast* forecast = usable_forecast(result);
    const bool asks_for_mtbf = target && mtbf_asked(*target) > 0;
    if (forecast != nullptr && asks_for_mtbf) {
        figures.push_back(mtbf_figure(*forecast, result));
    }
    const bool asks_for_count = target && target->failures;
    if (forecast != nullptr && asks_for_count) {
        figures.push_back(forecast_figure(*forecast, result));
    }
    const auto counts_open = [](const Figure& figure) { return figure.key == "target.open"; };
    if (backlog::has_count(result) && std::none_of(figures.begin(), figures.end(), counts_open)) {
        figures.push_back(open_figure(result));
    }
    if (result.releases->comparison) {
        figures.push_back(release_figure(*result.releases));
    }
    if (result.backlog && result.backlog->paths) {
        // Not rounded, since it is read against today's exact count.
        const BacklogHorizon& first = result.backlog->horizons.front();
        figures.push_back(
            count_figure("Open in " + format_duration(first.horizon, tracker_of(result).unit),
                         first.open, result.backlog->level, "backlog"));
    }
    if (forecast != nullptr && !asks_for_count) {
        figures.push_back(forecast_figure(*forecast, result));
    }
    // Reports of a single test are a campaign too.
    if (forecast != nullptr && !asks_for_mtbf && !is_continuous(result)) {
        figures.push_back(mtbf_figure(*forecast, result));
    }
}

void add_campaign_figures(Figures& figures, const Result& result) {
    const Forecast* forecast = usable_forecast(result);
    if (forecast == nullptr) {
        return;
    }
    const History& data = failures_of(result);
    figures.push_back(mtbf_figure(*forecast, result));
    figures.push_back(forecast_figure(*forecast, result));
    figures.push_back({"Tested so far", duration_text(observed_time(data), data),
                       "with " + count_of(static_cast<double>(failure_count(data)), "failure"),
                       "data"});
}

} // namespace

std::vector<Figure> figures_of(const Result& result) {
    Figures figures;
    if (const TargetOutlook* target = judged_target(result)) {
        add_target_figures(figures, *target, result);
    }
    if (const ReleaseOutlook* release = costed_release(result)) {
        figures.push_back(cost_figure(*release, result));
    }
    const std::size_t asked_for = figures.size();

    if (is_tracker(result)) {
        add_tracker_figures(figures, result);
    } else {
        add_campaign_figures(figures, result);
    }
    figures.resize(std::min(figures.size(), std::max(asked_for, most_figures)));
    return figures;
}

} // namespace rpat::summary
