#include "output/forecast/target_verdict.h"

#include "core/text.h"
#include "output/backlog/backlog_words.h"
#include "output/campaign/campaign_output.h"
#include "output/chart_tools.h"
#include "output/forecast/phrases.h"
#include "output/forecast/reasons.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat::forecasting {
namespace {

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
    if (target.failures && target.mission) {
        parts.push_back(fmt::format("at most {} in {}", count_of(*target.failures, "failure"),
                                    format_duration(*target.mission, data.unit)));
    }
    if (target.open) {
        parts.push_back("at most " + count_of(*target.open, "open report"));
    }
    return list_in_words(parts);
}

std::string target_headline(const TargetOutlook& target, const Result& result) {
    const History& data = failures_of(result);
    const std::string confidence = format_percent(target.confidence);
    const std::string wanted = target_in_words(result.spec->settings.target.value(), data);
    const std::string chance = fmt::format("the chance that the target of {} holds is {}", wanted,
                                           chance_text(target.chance));

    if (target.met) {
        return fmt::format("Ready: {}.", chance);
    }
    if (target.unobserved > 0 && target.chance < target.holds_chances.front()) {
        return fmt::format("Not ready: the data is too short to show the target of {}.", wanted);
    }
    if (target.no_dates) {
        return fmt::format("Not ready: {}.", chance);
    }
    if (std::isfinite(target.met_wait.median) && target.criteria.back().measure == Measure::Open) {
        return fmt::format("Not ready: {}. There is an even chance that it is met by {}.", chance,
                           wait_text(data, target.met_wait.median));
    }
    if (std::isfinite(target.met_wait.median)) {
        return fmt::format("Not ready: {}. Expect it to reach {} {}.", chance, confidence,
                           wait_clause(data, target.met_wait.median));
    }
    return fmt::format("Not ready: {}, and {} is not in sight.", chance, confidence);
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

/// When the target will truly hold, which comes before the data can show it.
std::string waiting_sentence(const TargetOutlook& target, const History& data) {
    if (target.unobserved > 0) {
        const double observed = observed_time(data);
        return fmt::format(
            "The data covers only {}{}. Even with no failure at all, showing this "
            "target takes {}.",
            short_span_text(observed, data),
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

std::string open_headline(const TargetOutlook& target, const Result& result) {
    const double allowed = target.criteria.front().required;
    const std::string standing =
        fmt::format("{}, and the target allows {}", backlog::open_clause(result),
                    allowed == 0 ? "none" : format_number(allowed));
    if (target.met || target.no_dates) {
        return fmt::format("{}: {}.", target.met ? "Ready" : "Not ready", standing);
    }
    const double wait = target.met_wait.median;
    return std::isfinite(wait)
               ? fmt::format("Not ready: {}. There is an even chance of that by {}.", standing,
                             wait_text(failures_of(result), wait))
               : fmt::format("Not ready: {}. At the present pace, that is not in sight.", standing);
}

std::string pace_sentence(double pace, double confidence) {
    if (!std::isfinite(pace)) {
        return "No pace of closing would make the planned date likely: it is too near, or new "
               "reports come too often.";
    }
    return fmt::format("To make the planned date with {} confidence, reports would have to be "
                       "closed {} times as fast as so far.",
                       format_percent(confidence), format_number(pace));
}

void add_deadline(Summary& summary, const TargetOutlook& target, const Result& result) {
    const std::string when = deadline_text(result);
    if (target.deadline <= 0) {
        summary.points.push_back({fmt::format("The planned date, {}, has passed.", when),
                                  Paragraph::Tone::Note, "target.by"});
        return;
    }
    summary.figures.push_back({"Chance by " + when, chance_text(target.chance_by.value()),
                               "that the target is met then", "target.by"});
    if (target.pace_needed) {
        summary.points.push_back({pace_sentence(*target.pace_needed, target.confidence),
                                  Paragraph::Tone::Plain, "target.by"});
    }
}

void add_judged_verdict(Summary& summary, const TargetOutlook& target, const Result& result) {
    const History& data = failures_of(result);
    if (target.is_on_open_reports()) {
        const CriterionOutlook& open = target.criteria.front();
        summary.headline = open_headline(target, result);
        summary.figures.push_back({"Open reports", format_number(open.now.median),
                                   fmt::format("at most {} allowed", format_number(open.required)),
                                   "target.open"});
    } else if (target.at_constant_rate) {
        add_exact_verdict(summary, target,
                          target_in_words(result.spec->settings.target.value(), data), result);
    } else {
        summary.headline = target_headline(target, result);
        summary.figures.push_back({"Chance the target holds", chance_text(target.chance),
                                   format_percent(target.confidence) + " needed", "target"});
        if (result.backlog && result.backlog->census.open() > 0) {
            summary.headline += fmt::format(" {}.", backlog::open_clause(result));
        }
        if (!target.met && !target.no_dates) {
            summary.points.push_back(
                {waiting_sentence(target, data), Paragraph::Tone::Plain, "target"});
        }
        add_clean_wait_points(summary, target, result);
    }

    if (!target.met && !target.no_dates) {
        summary.figures.push_back(
            {"Target likely met", capitalised(wait_text(data, target.met_wait.median)),
             wait_detail(target.met_wait, result.decision->level, data, "on the present trend"),
             "target"});
    }
    if (target.chance_by) {
        add_deadline(summary, target, result);
    }
}

} // namespace

void add_target_verdict(Summary& summary, const Result& result) {
    if (const TargetOutlook* target = judged_target(result)) {
        add_judged_verdict(summary, *target, result);
    } else if (result.decision && result.decision->target) {
        summary.headline =
            "Cannot tell: " + reason_text(result.decision->target->undecided, result);
    }
}

} // namespace rpat::forecasting
