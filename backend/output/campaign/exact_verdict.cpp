#include "output/campaign/campaign_output.h"

#include "assessment/decision/clean_wait.h"
#include "core/text.h"
#include "output/backlog/backlog_words.h"
#include "output/chart_tools.h"
#include "output/forecast/phrases.h"
#include "output/releases/release_words.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat {
namespace {

using forecasting::duration_text;

/// "2 failures in 5,000 hours", "500 hours without a failure"
std::string record_phrase(const History& data) {
    const std::string time = duration_text(observed_time(data), data);
    const auto failures = static_cast<double>(failure_count(data));
    return failures == 0 ? time + " without a failure"
                         : fmt::format("{} in {}", count_of(failures, "failure"), time);
}

std::string exact_headline(const TargetOutlook& target, const std::string& wanted,
                           const Result& result) {
    const History& data = failures_of(result);
    const std::string confidence = format_percent(target.confidence);
    if (data.end == 0) {
        return fmt::format(
            "Test plan: showing the target of {} with {} confidence takes {} without "
            "a failure.",
            wanted, confidence, clean_wait_text(data, target.shortfall));
    }
    if (target.met) {
        return fmt::format("Ready: with {}, the target of {} is shown with {} confidence.",
                           record_phrase(data), wanted, forecasting::chance_text(target.chance));
    }
    const std::string open =
        lacks_only_time(target) ? "" : fmt::format(" {}.", backlog::open_clause(result));
    return fmt::format("Not ready: with {}, the target of {} is not shown yet.{}",
                       record_phrase(data), wanted, open);
}

std::string assumption_sentence(const History& data) {
    if (data.end == 0) {
        return "The plan assumes a constant failure rate: one build, tested in one way.";
    }
    return fmt::format("There are too few {} to see a trend, so this assumes a constant failure "
                       "rate: one build, tested in one way.",
                       failure_count(data) < fewest_forecast_failures ? "failures" : "periods");
}

std::string clean_wait_sentence(const CleanWait& clean, const History& data, bool exact) {
    if (!std::isfinite(clean.wait)) {
        return "Even without another failure, meeting the target is not in sight.";
    }
    if (clean.looks_like_pause) {
        return fmt::format(
            "A sudden silence would look like a pause in testing, so with no failure at "
            "all, meeting it would take another {}.",
            clean_wait_text(data, clean.wait));
    }
    const std::string cost =
        std::isfinite(clean.after_failure)
            ? fmt::format("One more failure would add {}{}.",
                          failure_count(data) + 1 < fewest_forecast_failures ? "" : "about ",
                          duration_text(clean.after_failure - clean.wait, data))
            : "One more failure would put that out of sight.";
    if (data.end == 0) {
        return fmt::format("Allowing one failure, it takes {}.",
                           clean_wait_text(data, clean.after_failure));
    }
    return fmt::format(
        "{} without a failure would meet it{}. {}",
        (exact ? "Another " : "At best, another ") + duration_text(round_up(clean.wait), data),
        is_dated(data) ? ", by " + format_moment(data, data.end + clean.wait) : "", cost);
}

} // namespace

std::string bound_text(const History& data, double confidence) {
    const double bound = exposure_of(data).mtbf_at_least(confidence);
    return "at least " + duration_text(-round_up(-bound), data);
}

std::string clean_wait_text(const History& data, double wait) {
    const std::string span = duration_text(round_up(wait), data);
    return is_dated(data) ? fmt::format("{}, to {}", span, format_moment(data, data.end + wait))
                          : span;
}

void add_exact_verdict(Summary& summary, const TargetOutlook& target, const std::string& wanted,
                       const Result& result) {
    const History& data = failures_of(result);
    const std::string confidence = format_percent(target.confidence);
    summary.headline = exact_headline(target, wanted, result);
    summary.chart = "demonstration";
    if (data.end == 0) {
        summary.label = "Test plan";
    } else {
        summary.figures.push_back({"Confidence in the target",
                                   forecasting::chance_text(target.chance), confidence + " needed",
                                   "target"});
        summary.figures.push_back({"Time between failures",
                                   forecasting::capitalised(bound_text(data, target.confidence)),
                                   fmt::format("with {} confidence", confidence), "target"});
    }
    if (target.shortfall > 0) {
        summary.figures.push_back({"Testing still needed",
                                   duration_text(round_up(target.shortfall), data),
                                   "without a failure", "target"});
    }
    add_clean_wait_points(summary, target, result);
    summary.points.push_back({assumption_sentence(data), Paragraph::Tone::Note, "target"});
}

void add_clean_wait_points(Summary& summary, const TargetOutlook& target, const Result& result) {
    const History& data = failures_of(result);
    const double mtbf = mtbf_asked(result.spec->settings.target.value());
    if (target.met || mtbf == 0) {
        return;
    }
    if (result.clean_wait) {
        summary.points.push_back(
            {clean_wait_sentence(*result.clean_wait, data, target.at_constant_rate),
             Paragraph::Tone::Plain, "target"});
    }
    const Exposure exposure = exposure_of(data);
    const bool would_pass = target.at_constant_rate
                                ? exposure.mtbf_at_least(target.confidence) >= mtbf
                                : target.holds_chances.front() >= target.confidence;
    if (would_pass && exposure.ends_in_burst(mtbf)) {
        summary.points.push_back({"The last failures came too close together for a product that "
                                  "meets the target. Only more testing can rule out a regression.",
                                  Paragraph::Tone::Warning, "data"});
    } else if (would_pass && !target.at_constant_rate &&
               exposure.shortfall(mtbf, target.confidence) > target.unobserved) {
        summary.points.push_back(
            {fmt::format(
                 "So few failures cannot show that the rate has fallen. At a constant rate, "
                 "the time between failures is {}.",
                 bound_text(data, target.confidence)),
             Paragraph::Tone::Plain, "target"});
    }
    if (target.at_constant_rate && data.observed_until) {
        summary.points.push_back(
            {"Time counts only up to the last report. Set `end` if testing went on.",
             Paragraph::Tone::Note, "data.end"});
    }
}

std::string bound_sentence(const Result& result) {
    const History& data = failures_of(result);
    const double level = result.spec->settings.forecast.level;
    if (!result.forecast->is_too_short() || observed_time(data) <= 0 ||
        current_release(result) != nullptr) {
        return "";
    }
    return fmt::format(
        "At a constant failure rate, {} would make the time between failures {}, "
        "with {} confidence. A [target] with `mtbf` or `reliability` can be judged by that.",
        record_phrase(data), bound_text(data, level), format_percent(level));
}

} // namespace rpat
