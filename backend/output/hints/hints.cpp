#include "output/hints/hints.h"

#include "assessment/trend.h"
#include "core/text.h"
#include "output/backlog/backlog_words.h"
#include "output/campaign/campaign_words.h"
#include "output/campaign/effort_figures.h"
#include "output/forecast/phrases.h"
#include "output/releases/release_words.h"
#include "output/rounding.h"
#include "output/sections/trend_words.h"
#include "output/words.h"
#include "spec/spec.h"

#include <fmt/core.h>

namespace rpat {
namespace {

void add_data_hints(std::vector<Hint>& hints, const Result& result) {
    const History& data = tracker_of(result);
    const std::string noun = noun_of(result);
    hints.push_back({result.data_files.empty() ? "data" : "data.file",
                     count_of(static_cast<double>(failure_count(data)), noun),
                     history_phrase(result, noun) + '.'});
    if (result.trend && result.trend->laplace && !rests_on_exact_bound(result)) {
        hints.push_back({.key = "data", .text = trend_label(result), .lens = true});
    }
    if (data.effort && data.effort->fitted) {
        const Effort& effort = *data.effort;
        hints.push_back(
            {"data.effort",
             (effort.clear_leader ? "best: " : "perhaps best: ") + heaviest(effort).name,
             leader_sentence(effort)});
    }
}

void add_backlog_hints(std::vector<Hint>& hints, const Result& result) {
    const Backlog& backlog = *result.backlog;
    const Settings& settings = result.spec->settings;
    std::string text = format_number(backlog.census.open()) + " open";
    if (backlog::shows_flow(result)) {
        text += ", " + backlog::direction_text(backlog.census);
    }
    if (backlog::has_count(result)) {
        hints.push_back({.key = settings.backlog == BacklogSettings{} ? "data" : "backlog",
                         .text = text,
                         .lens = true});
    }
    if (backlog.paths && backlog.pace != 1) {
        const BacklogHorizon& first = backlog.horizons.front();
        const Quantiles closed = rounded(first.closed);
        const std::string span = format_duration(first.horizon, tracker_of(result).unit);
        hints.push_back(
            {"backlog.pace",
             fmt::format("{} closed in {}", forecasting::estimate_text(closed.median), span),
             fmt::format("Of the bugs that are open today ({}).",
                         forecasting::level_range_text(closed, backlog.level))});
    }
    if (!settings.data.closed.empty() || !settings.data.status.empty()) {
        hints.push_back({settings.data.status.empty() ? "data.closed" : "data.status",
                         backlog.census.all_open == 0
                             ? "none open in this export"
                             : whole_number(backlog.census.all_open) + " open",
                         fmt::format("Of {} in all, whatever [backlog] selects.",
                                     whole_number(backlog.census.all_reports))});
    }
}

void add_release_hints(std::vector<Hint>& hints, const Result& result) {
    const ReleaseAnalysis& releases = *result.releases;
    const Settings& settings = result.spec->settings;
    if (!settings.data.found_in.empty()) {
        hints.push_back(
            {"data.found_in", count_of(static_cast<double>(releases.list.size()), "release"),
             fmt::format("Bugs against none of them: {}.", whole_number(releases.unassigned))});
    }
    if (const ListedRelease* current = current_release(result)) {
        hints.push_back({"releases.current",
                         count_of(static_cast<double>(current->curve.size()), "bug"),
                         releases.comparison ? comparison_sentence(result) : ""});
    }
    if (const std::optional<ReleaseComparison>& comparison = releases.comparison) {
        hints.push_back({.key = settings.releases == ReleaseSettings{} ? "data" : "releases",
                         .text = fmt::format("{}: {}", releases.list[comparison->release].version,
                                             comparison_phrase(comparison->verdict)),
                         .lens = true});
    }
}

} // namespace

std::vector<Hint> hints_of(const Result& result) {
    std::vector<Hint> hints;
    if (result.backlog) {
        add_backlog_hints(hints, result);
    }
    if (result.releases && !result.releases->list.empty()) {
        add_release_hints(hints, result);
    }
    add_data_hints(hints, result);
    add_decision_hints(hints, result);
    add_model_hints(hints, result);
    add_component_hints(hints, result);
    return hints;
}

} // namespace rpat
