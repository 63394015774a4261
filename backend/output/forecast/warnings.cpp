#include "output/forecast/warnings.h"

#include "assessment/forecast/detail.h"
#include "core/effort.h"
#include "core/text.h"
#include "output/forecast/phrases.h"
#include "output/forecast/reasons.h"
#include "output/words.h"
#include "spec/spec.h"
#include "spec/toml_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat::forecasting {
namespace {

std::string regime_message(const RegimeChange& change, const Result& result,
                           const std::string& start) {
    const History& data = failures_of(result);
    const std::string noun = noun_of(result);
    const std::string when = is_dated(data) ? start : "time " + start;
    if (change.follows_heap) {
        return fmt::format("{} came all at once at the start, before {}. If they were imported or "
                           "held back, they say nothing of the rate: set `start = {}`.",
                           count_of(failures_by(data, change.time), noun), when, start);
    }

    // Beyond this, the lower rate is too near zero for the ratio to be known.
    constexpr double largest_told = 10;
    const auto [lower, higher] = std::minmax(change.rate_before, change.rate_after);
    const std::string size = higher > largest_told * lower
                                 ? "more than " + format_number(largest_told)
                                 : "about " + format_number(std::round(higher / lower));
    return change.rose()
               ? fmt::format("Around {}, {}s abruptly became {} times as frequent. If a new "
                             "release or test "
                             "phase began then, set `start = {}`.",
                             when, noun, size, start)
               : fmt::format("Around {}, {}s abruptly became {} times rarer. If testing or "
                             "reporting was cut back then, the drop is not reliability growth: set "
                             "`start = {}` to leave it out.",
                             when, noun, size, start);
}

Diagnostic regime_warning(const RegimeChange& change, const Result& result) {
    const Moment start = start_after(change, result);
    const std::string written = toml_value(start);
    Diagnostic warning =
        warning_at("data.start", "regime-change", regime_message(change, result, written));
    warning.fixes.push_back(set_key("Start the analysis at " + written, "data.start", start));
    return warning;
}

Diagnostic poor_record_warning(const TrackRecord& record, const std::string& noun) {
    const auto above = static_cast<std::size_t>(
        std::count_if(record.forecasts.begin(), record.forecasts.end(),
                      [](const PastForecast& past) { return past.actual > past.forecast.high; }));
    const std::size_t missed = record.forecasts.size() - record.held;
    const std::string direction =
        above == 0 || above == missed
            ? fmt::format(": {} {}s came than forecast", above == 0 ? "fewer" : "more", noun)
            : "";
    return warning_at("forecast", "poor-track-record",
                      fmt::format("{} of {} earlier forecasts missed their {} range{}. Allow "
                                  "a wider margin than the ranges show.",
                                  missed, record.forecasts.size(), format_percent(record.level),
                                  direction));
}

void add_history_warnings(Diagnostics& warnings, const Result& result) {
    constexpr std::size_t backtested_failures = 10;
    const History& data = failures_of(result);
    if (failure_count(data) < backtested_failures) {
        warnings.push_back(warning_at(
            "data", "few-failures-to-forecast",
            fmt::format("The forecast rests on only {} {}s. Treat it as a rough guide until "
                        "there are {} or more.",
                        failure_count(data), noun_of(result), backtested_failures)));
    }
    const std::vector<double>& horizons = result.spec->settings.forecast.horizons;
    const auto longest = std::max_element(horizons.begin(), horizons.end());
    if (longest != horizons.end() && *longest > observed_time(data)) {
        warnings.push_back(info_at(
            "forecast.horizons", "long-horizon",
            fmt::format("A horizon of {} is longer than the history of {}. That far ahead, the "
                        "forecast rests on the models' assumptions more than on the data.",
                        format_duration(*longest, data.unit),
                        format_duration(observed_time(data), data.unit))));
    }
    if (const std::optional<RegimeChange>& change = result.forecast_detail->regime_change) {
        warnings.push_back(regime_warning(*change, result));
    }
    if (result.forecast->late_change) {
        warnings.push_back(late_change_warning(result));
    }
}

void add_decision_warnings(Diagnostics& warnings, const Result& result) {
    if (const auto& target = result.decision->target; target && target->undecided) {
        warnings.push_back(
            warning_at("target", "target-unknown",
                       "The target cannot be judged. " + reason_text(target->undecided, result)));
    }
    const ReleaseOutlook* release = costed_release(result);
    if (release != nullptr && !std::isfinite(release->cost_now.value().high)) {
        warnings.push_back(
            info_at("cost", "cost-unbounded",
                    "The data does not rule out that failures go on for ever, so the cost has "
                    "no upper bound. Set `lifetime` to how long the release will be in use."));
    }
}

} // namespace

Diagnostics forecast_warnings(const Result& result) {
    Diagnostics warnings;
    if (result.forecast && result.forecast->missing) {
        if (!rests_on_exact_bound(result) || result.spec->settings.cost) {
            warnings.push_back(
                info_at("forecast", "no-forecast", reason_text(Undecided::NoForecast, result)));
        }
    } else if (result.forecast && !result.forecast->has_prior()) {
        add_history_warnings(warnings, result);
    }
    if (result.decision) {
        add_decision_warnings(warnings, result);
    }
    if (result.track_record && result.track_record->poor) {
        warnings.push_back(poor_record_warning(*result.track_record, noun_of(result)));
    }
    return warnings;
}

Diagnostic late_change_warning(const Result& result) {
    const RateChange& change = result.forecast->late_change.value();
    const double span = result.forecast->paths.observed - change.time;
    const std::string last = format_duration(span, failures_of(result).unit);
    if (change.rose()) {
        return warning_at(
            "data", "late-surge",
            fmt::format(
                "{} came in the last {}, far more than the trend explains. The forecast "
                "allows that this goes on, and only more testing can rule out a regression.",
                count_of(std::round(change.rate_after * span), noun_of(result)), last));
    }
    return warning_at(
        "data.end", "sudden-stop",
        fmt::format("{}s stopped abruptly: the last {} had none, where the rate just before "
                    "would have brought about {}. Did testing pause, or is the data older than "
                    "`end`? If so, set `end` to when testing stopped.",
                    capitalised(noun_of(result)), last,
                    format_number(std::round(change.rate_before * span))));
}

Moment start_after(const RegimeChange& change, const Result& result) {
    const History& data = failures_of(result);
    if (is_dated(data)) {
        // The added second keeps a midnight from being rounded into the day before.
        return {Moment::Kind::Date, day_start(instant_of(data, change.time) + 1)};
    }

    const double time = result.spec->settings.data.start.value_or(Moment{}).value +
                        (data.effort ? data.effort->period_time_at(change.time) : change.time);
    const double precision = std::pow(10, std::floor(std::log10(data.end / 200)));
    const double start = data.counts ? time : std::floor(time / precision) * precision;
    return {Moment::Kind::Number, to_significant_digits(start, 12)};
}

} // namespace rpat::forecasting
