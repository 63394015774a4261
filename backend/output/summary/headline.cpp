#include "output/summary/parts.h"

#include "assessment/decision/clean_wait.h"
#include "core/text.h"
#include "output/backlog/backlog_words.h"
#include "output/campaign/campaign_words.h"
#include "output/forecast/phrases.h"
#include "output/forecast/reasons.h"
#include "output/releases/release_words.h"
#include "output/rounding.h"
#include "output/words.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat::summary {
namespace {

using namespace forecasting;

/// "30 days between failures and at most 5 remaining faults"
std::string target_in_words(const Result& result) {
    const TargetSettings& target = result.spec->settings.target.value();
    const std::string& unit = failures_of(result).unit;
    std::vector<std::string> parts;
    if (target.reliability && target.mission) {
        parts.push_back(fmt::format("{} reliability over {}", reliability_text(*target.reliability),
                                    format_duration(*target.mission, unit)));
    }
    if (target.mtbf) {
        parts.push_back(
            fmt::format("{} between {}s", format_duration(*target.mtbf, unit), noun_of(result)));
    }
    if (target.remaining_faults) {
        parts.push_back("at most " + count_of(*target.remaining_faults, "remaining fault"));
    }
    if (target.failures && target.mission) {
        const char* noun = is_tracker(result) ? "new bug" : "failure";
        parts.push_back(fmt::format("at most {} in {}", count_of(*target.failures, noun),
                                    format_duration(*target.mission, unit)));
    }
    if (target.open) {
        parts.push_back("at most " + count_of(*target.open, "open bug"));
    }
    return list_in_words(parts);
}

/// Empty if none is known to be open.
std::string open_sentence(const Result& result) {
    if (!result.backlog || result.backlog->census.open() == 0) {
        return "";
    }
    return fmt::format("{}{}.", backlog::may_be_more(*result.backlog) ? "At least " : "",
                       backlog::open_clause(result));
}

std::string open_headline(const TargetOutlook& target, const Result& result) {
    const double allowed = target.criteria.front().required;
    std::string standing =
        fmt::format("{}: {}, and the target allows {}.", target.met ? "Ready" : "Not ready",
                    backlog::open_clause(result), allowed == 0 ? "none" : format_number(allowed));
    if (target.met || target.no_dates) {
        return standing;
    }
    return std::isfinite(target.met_wait.median)
               ? fmt::format("{} There is an even chance of getting there by {}.", standing,
                             rough_wait_text(failures_of(result), target.met_wait))
               : standing + " At the present pace, that is not in sight.";
}

std::string exact_headline(const TargetOutlook& target, const Result& result) {
    const std::string wanted = target_in_words(result);
    if (is_test_plan(result)) {
        return fmt::format(
            "Test plan: showing the target of {} with {} confidence takes {} without a failure.",
            wanted, format_percent(target.confidence),
            clean_wait_text(failures_of(result), target.shortfall));
    }
    if (target.met) {
        return fmt::format("Ready: with {}, the target of {} is shown with {} confidence.",
                           record_phrase(result), wanted, chance_text(target.chance));
    }
    return fmt::format("Not ready: with {}, the target of {} is not shown yet.",
                       record_phrase(result), wanted);
}

std::string chance_headline(const TargetOutlook& target, const Result& result) {
    const std::string confidence = format_percent(target.confidence);
    const std::string wanted = target_in_words(result);
    const std::string chance = fmt::format("the target is {}, and the chance that it holds is {}",
                                           wanted, chance_text(target.chance));
    if (target.met) {
        return fmt::format("Ready: {}.", chance);
    }
    if (target.unobserved > 0 && target.chance < target.holds_chances.front()) {
        return fmt::format("Not ready: the data is too short to show the target of {}.", wanted);
    }
    if (target.no_dates) {
        return fmt::format("Not ready: {}.", chance);
    }
    if (!std::isfinite(target.met_wait.median)) {
        return fmt::format("Not ready: {}. Reaching {} is not in sight.", chance, confidence);
    }
    if (target.criteria.back().measure == Measure::Open) {
        return fmt::format("Not ready: {}. There is an even chance that it is met by {}.", chance,
                           rough_wait_text(failures_of(result), target.met_wait));
    }
    return fmt::format("Not ready: {}. Expect that to reach {} {}.", chance, confidence,
                       wait_clause(result, target.met_wait));
}

std::string target_headline(const TargetOutlook& target, const Result& result) {
    if (target.undecided) {
        return "Cannot tell: " + reason_text(target.undecided, result);
    }
    if (target.is_on_open_reports()) {
        return open_headline(target, result);
    }
    return join_sentences(
        {target.at_constant_rate ? exact_headline(target, result) : chance_headline(target, result),
         open_sentence(result)});
}

std::string cost_headline(const ReleaseOutlook& release, const Result& result) {
    if (!release.optimum) {
        return reason_text(release.no_optimum, result);
    }
    const Quantiles& wait = release.optimum->wait;
    return wait.median == 0
               ? "On cost alone, release now: more testing is unlikely to pay for itself."
               : fmt::format("On cost alone, release {}.", wait_clause(result, wait));
}

std::string forecast_headline(const Forecast& forecast, const Result& result) {
    const HorizonForecast& first = forecast.horizons.front();
    const Quantiles count = rounded(first.failures);
    const std::string noun = is_tracker(result) ? "new bug" : "more failure";

    std::string scope;
    if (const ListedRelease* release = current_release(result)) {
        scope = " against " + release_name(*release);
    } else if (backlog::is_filtered(result.spec->settings.backlog)) {
        scope = " of all kinds";
    }
    scope += " in the next " + format_duration(first.horizon, failures_of(result).unit);

    if (count.median == 0) {
        return fmt::format("Expect {} {}s{} ({} range).",
                           count.high > 0 ? range_text(0, count.high) : "hardly any", noun, scope,
                           format_percent(forecast.level));
    }
    return fmt::format("Expect about {}{} ({}).", count_of(count.median, noun), scope,
                       level_range_text(count, forecast.level));
}

} // namespace

std::string headline_of(const Result& result) {
    if (result.decision && result.decision->target) {
        return target_headline(*result.decision->target, result);
    }
    const Forecast* forecast = usable_forecast(result);
    if (forecast == nullptr) {
        return "Cannot tell: " + reason_text(Undecided::NoForecast, result);
    }
    if (const ReleaseOutlook* release = costed_release(result)) {
        return cost_headline(*release, result);
    }
    return join_sentences({open_sentence(result), forecast_headline(*forecast, result)});
}

} // namespace rpat::summary
