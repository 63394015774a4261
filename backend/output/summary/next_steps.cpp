#include "output/summary/parts.h"

#include "assessment/decision/clean_wait.h"
#include "core/text.h"
#include "output/backlog/backlog_words.h"
#include "output/campaign/campaign_words.h"
#include "output/chart_tools.h"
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
using Steps = std::vector<Paragraph>;

void add_step(Steps& steps, std::string text, std::string key) {
    steps.push_back({.text = std::move(text), .key = std::move(key)});
}

std::string target_advice(const Result& result) {
    if (result.unconfigured) {
        return "For a verdict, run `rpat init` on this file, and switch on the target that it "
               "suggests.";
    }
    const char* keys = "`mtbf`, `reliability` or `remaining_faults`";
    if (is_tracker(result)) {
        keys = backlog::has_count(result) ? "`open` or `failures`" : "`failures` and `mission`";
    }
    return fmt::format("For a verdict, set a [target] with {}. In the editor, a quick fix switches "
                       "on an example.",
                       keys);
}

/// Where all must go, names those that will most likely be the last.
std::string closing_advice(const CriterionOutlook& open, const Result& result) {
    constexpr std::size_t most_named = 3;
    const double excess = open.now.median - std::floor(open.required);
    std::vector<std::string> ids;
    if (open.required == 0 && result.backlog->paths) {
        for (const Straggler& straggler : backlog::named_stragglers(result)) {
            if (!straggler.report->id.empty() && ids.size() < most_named) {
                ids.push_back(straggler.report->id);
            }
        }
    }
    if (ids.empty()) {
        return fmt::format("Close {}.", count_of(excess, "more bug"));
    }
    return static_cast<double>(ids.size()) == excess
               ? fmt::format("Close {}.", list_in_words(ids))
               : fmt::format("Close {}. The least likely to go at the usual pace are {}.",
                             count_of(excess, "more bug"), list_in_words(ids));
}

std::string pace_advice(double pace, double confidence) {
    if (!std::isfinite(pace)) {
        return "Move the planned date or the target. No pace of closing would make it likely: it "
               "is too near, or new bugs come too often.";
    }
    return fmt::format("To make the planned date with {} confidence, close bugs {} times as fast.",
                       format_percent(confidence), format_number(pace));
}

/// "55 minutes" rather than "0.0382 days"
std::string short_span_text(double time, const History& data) {
    const double minutes = data.calendar ? time * data.calendar->seconds_per_unit / 60 : INFINITY;
    if (time >= 1 || minutes > 48 * 60) {
        return duration_text(time, data);
    }
    return minutes < 120 ? format_duration(minutes, "minutes")
                         : format_duration(minutes / 60, "hours");
}

std::string observation_advice(const TargetOutlook& target, const Result& result) {
    const History& data = failures_of(result);
    const double observed = observed_time(data);
    return fmt::format("Test for longer. The data covers only {}, and even with no {} at all, "
                       "showing this target takes {}.",
                       short_span_text(observed, data), noun_of(result),
                       duration_text(observed + target.unobserved, data));
}

std::string clean_wait_advice(const CleanWait& clean, bool exact, const Result& result) {
    const History& data = failures_of(result);
    const std::string noun = noun_of(result);
    if (!std::isfinite(clean.wait)) {
        return fmt::format("Even without another {}, meeting the target is not in sight.", noun);
    }
    if (clean.looks_like_pause) {
        return fmt::format("Keep testing. A sudden silence would look like a pause, so with no {} "
                           "at all, meeting the target would take another {}.",
                           noun, clean_wait_text(data, clean.wait));
    }
    if (is_test_plan(result)) {
        return fmt::format("To allow for one failure, plan on {}.",
                           clean_wait_text(data, clean.after_failure));
    }

    const double added = clean.after_failure - clean.wait;
    std::string setback = "put that out of sight";
    if (std::isfinite(added)) {
        setback = failure_count(data) + 1 < fewest_forecast_failures
                      ? "add " + duration_text(added, data)
                      : "add about " + duration_text(to_significant_digits(added, 2), data);
    }
    return fmt::format(
        "Keep testing. {} {} without a {} would meet the target{}. One more {} would {}.",
        exact ? "Another" : "At best, another",
        duration_text(round_up(clean.wait, exact ? 3 : 2), data), noun,
        is_dated(data) ? ", by " + format_moment(data, data.end + clean.wait) : "", noun, setback);
}

/// For a target on new failures that is not met.
void add_testing_steps(Steps& steps, const TargetOutlook& target, const Result& result) {
    const History& data = failures_of(result);
    const bool has_dates = !target.at_constant_rate && !target.no_dates;
    const bool too_short = has_dates && target.unobserved > 0;
    if (too_short) {
        add_step(steps, observation_advice(target, result), "target");
    }
    if ((too_short || target.at_constant_rate) && data.observed_until) {
        add_step(steps, "Set `end` if testing went on: time counts only up to the last report.",
                 "data.end");
    }
    if (has_dates && !too_short && !std::isfinite(target.holds_wait.median)) {
        add_step(steps,
                 fmt::format("Do not count on waiting. On the present trend, even after another {} "
                             "the chance would be {}.",
                             duration_text(to_significant_digits(target.waits.back(), 2), data),
                             chance_text(target.holds_chances.back())),
                 "target");
    }
    if (result.clean_wait) {
        add_step(steps, clean_wait_advice(*result.clean_wait, target.at_constant_rate, result),
                 "target");
    }
}

void add_target_steps(Steps& steps, const TargetOutlook& target, const Result& result) {
    if (target.met) {
        add_step(steps, "Run `rpat check` in CI, so that the build fails if this changes.",
                 "target");
        return;
    }
    const CriterionOutlook& last = target.criteria.back();
    if (last.measure == Measure::Open && last.now.median > last.required) {
        add_step(steps, closing_advice(last, result), "target.open");
    }
    if (target.pace_needed && target.deadline > 0) {
        add_step(steps, pace_advice(*target.pace_needed, target.confidence), "target.by");
    }
    if (!target.is_on_open_reports()) {
        add_testing_steps(steps, target, result);
    }
}

/// What the export lacks for a count or a forecast of the open bugs. If the file asks about them,
/// a warning says so instead.
void add_export_step(Steps& steps, const Result& result) {
    const Backlog& backlog = *result.backlog;
    const bool lacking = backlog.missing == NoBacklogForecast::StatusOnly ||
                         backlog.flaw == BacklogFlaw::OnlyClosed ||
                         backlog.flaw == BacklogFlaw::OnlyOpen;
    if (lacking && !backlog::is_asked_about(result)) {
        add_step(steps, backlog::reason_text(backlog), "backlog");
    }
}

} // namespace

std::vector<Paragraph> next_steps_of(const Result& result) {
    constexpr std::size_t most_steps = 3;
    const Settings& settings = result.spec->settings;
    Steps steps;
    if (const TargetOutlook* target = judged_target(result)) {
        add_target_steps(steps, *target, result);
    } else if (verdict_of(result) == Verdict::NoTarget) {
        add_step(steps, target_advice(result), "target");
    }

    const ReleaseOutlook* release = costed_release(result);
    if (release != nullptr && !std::isfinite(release->cost_now.value().high)) {
        add_step(steps, "To bound the cost, set `lifetime` to how long the release will be in use.",
                 "cost");
    }
    if (result.backlog && !settings.target) {
        add_export_step(steps, result);
    }
    // The open bugs are forecast from the whole tracker, however many releases it holds.
    if (is_continuous(result) && !(settings.target && settings.target->open)) {
        add_step(steps, one_release_advice(result), "releases");
    }
    steps.resize(std::min(steps.size(), most_steps));
    return steps;
}

} // namespace rpat::summary
