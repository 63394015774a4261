#include "output/summary/parts.h"

#include "assessment/decision/exact_outlook.h"
#include "assessment/forecast/detail.h"
#include "assessment/trend.h"
#include "core/effort.h"
#include "core/text.h"
#include "output/backlog/backlog_words.h"
#include "output/campaign/campaign_words.h"
#include "output/chart_tools.h"
#include "output/components/components_output.h"
#include "output/forecast/phrases.h"
#include "output/forecast/warnings.h"
#include "output/releases/release_words.h"
#include "output/releases/releases_output.h"
#include "output/rounding.h"
#include "output/sections/trend_words.h"
#include "output/words.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::summary {
namespace {

using namespace forecasting;
using Points = std::vector<Paragraph>;
using Tone = Paragraph::Tone;

/// "Open by severity: 60 Minor, 32 Major and 2 Blocker."
std::string severities_sentence(const backlog::Census& census) {
    constexpr std::size_t most_named = 7;
    std::vector<std::string> parts;
    std::size_t others = 0;
    std::size_t unrated = 0;
    for (const backlog::Census::Severity& severity : census.severities) {
        if (severity.name.empty()) {
            unrated = severity.open;
        } else if (parts.size() < most_named) {
            parts.push_back(fmt::format("{} {}", whole_number(severity.open), severity.name));
        } else {
            others += severity.open;
        }
    }
    if (others > 0) {
        parts.push_back(count_of(static_cast<double>(others), "other"));
    }
    if (unrated > 0) {
        parts.push_back(whole_number(unrated) + " with none");
    }
    return fmt::format("Open by severity: {}.", list_in_words(parts));
}

void add_backlog_points(Points& points, const Result& result) {
    const Backlog& backlog = *result.backlog;
    const backlog::Census& census = backlog.census;
    if (backlog.paths && backlog.pace != 1) {
        points.push_back(
            {fmt::format(
                 "This is a what-if: the forecast has bugs closed {} times as fast as so far.",
                 format_number(backlog.pace)),
             Tone::Warning, "backlog.pace"});
    }
    if (census.severities.size() > 1) {
        points.push_back({severities_sentence(census), Tone::Plain, "backlog"});
    }
    if (backlog::shows_flow(result)) {
        points.push_back(
            {fmt::format("The number open is {}: {} opened and {} closed in the last {}.",
                         backlog::direction_text(census), format_number(census.recently_opened),
                         format_number(census.recently_closed),
                         format_duration(census.recent_days, "days")),
             Tone::Plain, "backlog"});
    }
}

/// A figure is enough for a release that is like the others.
void add_comparison_point(Points& points, const Result& result,
                          const std::vector<Figure>& figures) {
    using Verdict = ReleaseComparison::Verdict;
    const Verdict verdict = result.releases->comparison.value().verdict;
    const bool has_figure = std::any_of(figures.begin(), figures.end(), [](const Figure& figure) {
        return figure.key == "releases";
    });
    if (verdict == Verdict::More || verdict == Verdict::Fewer || !has_figure) {
        points.push_back({comparison_sentence(result),
                          verdict == Verdict::More ? Tone::Warning : Tone::Plain, "releases"});
    }
}

/// Why a target on the time between failures is not met, although the estimate would pass.
void add_exposure_point(Points& points, const TargetOutlook& target, const Result& result) {
    const History& data = failures_of(result);
    const double mtbf = mtbf_asked(result.spec->settings.target.value());
    if (target.met || mtbf == 0) {
        return;
    }
    const Exposure exposure = exposure_of(data);
    const bool would_pass = target.at_constant_rate
                                ? exposure.mtbf_at_least(target.confidence) >= mtbf
                                : target.holds_chances.front() >= target.confidence;
    if (would_pass && exposure.ends_in_burst(mtbf)) {
        points.push_back(
            {fmt::format("The last {}s came too close together for a product that meets "
                         "the target. Only more testing can rule out a regression.",
                         noun_of(result)),
             Tone::Warning, "data"});
    } else if (would_pass && !target.at_constant_rate &&
               exposure.shortfall(mtbf, target.confidence) > target.unobserved) {
        points.push_back({fmt::format("So few {}s cannot show that the rate has fallen. At a "
                                      "constant rate, the time between them is {}.",
                                      noun_of(result), bound_text(data, target.confidence)),
                          Tone::Plain, "target"});
    }
}

std::string constant_rate_sentence(const Result& result) {
    if (is_test_plan(result)) {
        return "The plan assumes a constant failure rate: one build, tested in one way.";
    }
    const bool few = failure_count(failures_of(result)) < fewest_forecast_failures;
    return fmt::format("There are too few {}s to see a trend, so this assumes a constant failure "
                       "rate: one build, tested in one way.",
                       few ? noun_of(result) : "period");
}

void add_target_points(Points& points, const TargetOutlook& target, const Result& result) {
    add_exposure_point(points, target, result);
    if (target.at_constant_rate) {
        points.push_back({constant_rate_sentence(result), Tone::Note, "target"});
    } else if (!target.met && !target.no_dates && target.unobserved == 0 &&
               target.holds_wait.median == 0) {
        points.push_back({"The target may hold already, but the data cannot show it yet.",
                          Tone::Plain, "target"});
    }
    if (target.chance_by && target.deadline <= 0) {
        points.push_back({fmt::format("The planned date, {}, has passed.", deadline_text(result)),
                          Tone::Note, "target.by"});
    }
}

void add_cost_points(Points& points, const ReleaseOutlook& release, const Result& result) {
    if (!release.optimum) {
        return;
    }
    const ReleaseOption& optimum = *release.optimum;
    const auto cost_phrase = [&](const Quantiles& cost) {
        return fmt::format("about {} in all ({})", estimate_text(rounded(cost).median),
                           level_range_text(rounded(cost), result.decision->level));
    };
    const std::optional<ReleaseOption>& bound = release.with_target;
    points.push_back(
        {bound && bound->wait.median > optimum.wait.median
             ? fmt::format("Waiting for the target costs {}, against {} for the cheapest release.",
                           cost_phrase(bound->cost), estimate_text(rounded(optimum.cost).median))
             : fmt::format("The cheapest release costs {}.", cost_phrase(optimum.cost)),
         Tone::Plain, "cost"});

    const bool improving =
        result.trend->verdict == Trend::Verdict::Growth || result.forecast->has_prior();
    if (optimum.wait.median == 0 && !improving) {
        points.push_back({"Releasing now is cheapest because testing is not clearly bringing the "
                          "failure rate down. That does not mean the software is reliable.",
                          Tone::Warning, "cost"});
    }
}

void add_change_points(Points& points, const Forecast& forecast, const Result& result) {
    if (forecast.late_change) {
        const Diagnostic warning = late_change_warning(result);
        points.push_back({warning.message, Tone::Warning, warning.key, true});
    }
    if (const auto& change = result.forecast_detail->regime_change) {
        points.push_back(
            {fmt::format("The rate of {}s changed abruptly around {}. If the product or "
                         "its testing changed then, start the analysis there.",
                         noun_of(result), format_moment(failures_of(result), change->time)),
             Tone::Warning, "data.start", !forecast.has_prior()});
    }
}

/// Without a target or a forecast: what the history shows all the same.
void add_bound_point(Points& points, const Result& result) {
    const Settings& settings = result.spec->settings;
    const History& data = failures_of(result);
    if (!result.forecast->is_too_short() || observed_time(data) <= 0 ||
        current_release(result) != nullptr ||
        (settings.target && suits_exact_bound(*settings.target))) {
        return;
    }
    points.push_back(
        {fmt::format("At a constant rate, {} would make the time between them {}, with {} "
                     "confidence. A [target] with `mtbf` or `reliability` can be judged by that.",
                     record_phrase(result), bound_text(data, settings.forecast.level),
                     format_percent(settings.forecast.level)),
         Tone::Plain, "target"});
}

void add_effort_points(Points& points, const Effort& effort, const History& data) {
    if (effort.fitted) {
        points.push_back({leader_sentence(effort), Tone::Plain, "data.effort"});
    }
    points.push_back({clock_sentence(effort, data), Tone::Note, "data.effort"});
}

/// The track record of the forecast that the answer rests on.
void add_record_point(Points& points, const Result& result) {
    const TargetOutlook* target = judged_target(result);
    const bool of_open = target != nullptr && target->is_on_open_reports();
    const TrackRecord* record = (of_open ? result.backlog_record : result.track_record).get();
    if (record == nullptr || (!of_open && usable_forecast(result) == nullptr)) {
        return;
    }
    const char* key = of_open ? "backlog" : "forecast";
    if (record->poor) {
        points.push_back({"Allow a wide margin: only " + record_sentence(*record), Tone::Warning,
                          key, !of_open});
    } else {
        points.push_back({record_sentence(*record), Tone::Note, key});
    }
}

} // namespace

std::vector<Paragraph> points_of(const Result& result, const std::vector<Figure>& figures) {
    Points points = release_points(result);
    if (result.backlog) {
        add_backlog_points(points, result);
    }
    if (result.releases->comparison) {
        add_comparison_point(points, result, figures);
    }
    if (!is_too_new(result) && !rests_on_exact_bound(result)) {
        points.push_back(trend_point(result));
    }
    if (const TargetOutlook* target = judged_target(result)) {
        add_target_points(points, *target, result);
    }
    if (const ReleaseOutlook* release = costed_release(result)) {
        add_cost_points(points, *release, result);
    }
    if (const Forecast* forecast = usable_forecast(result)) {
        add_change_points(points, *forecast, result);
    } else {
        add_bound_point(points, result);
    }
    if (const History& data = failures_of(result); data.effort) {
        add_effort_points(points, *data.effort, data);
    }
    const Points of_components = component_points(result);
    points.insert(points.end(), of_components.begin(), of_components.end());
    add_record_point(points, result);

    const auto rank = [](Tone tone) {
        return tone == Tone::Warning ? 0 : (tone == Tone::Plain ? 1 : 2);
    };
    std::stable_sort(points.begin(), points.end(), [&](const Paragraph& a, const Paragraph& b) {
        return rank(a.tone) < rank(b.tone);
    });
    return points;
}

} // namespace rpat::summary
