#include "output/forecast/phrases.h"

#include "core/text.h"
#include "output/chart_tools.h"
#include "output/forecast/reasons.h"
#include "output/rounding.h"
#include "output/words.h"
#include "spec/spec.h"
#include "spec/toml_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace rpat::forecasting {
namespace {

double to_three_digits(double value) {
    return value < 1000 || !std::isfinite(value) ? value : to_significant_digits(value, 3);
}

} // namespace

const Forecast* usable_forecast(const Result& result) {
    return result.forecast && !result.forecast->missing ? result.forecast.get() : nullptr;
}

const TargetOutlook* judged_target(const Result& result) {
    if (!result.decision) {
        return nullptr;
    }
    const std::optional<TargetOutlook>& target = result.decision->target;
    return target && !target->undecided ? &*target : nullptr;
}

const ReleaseOutlook* costed_release(const Result& result) {
    if (!result.decision) {
        return nullptr;
    }
    const std::optional<ReleaseOutlook>& release = result.decision->release;
    return release && release->cost_now ? &*release : nullptr;
}

bool is_test_plan(const Result& result) {
    const TargetOutlook* target = judged_target(result);
    return target != nullptr && target->at_constant_rate && failures_of(result).end == 0;
}

std::string verdict_label(Verdict verdict) {
    constexpr std::array labels{"Target met",  "Not ready", "No target",
                                "Cannot tell", "Analysing", "Has errors"};
    return labels.at(static_cast<std::size_t>(verdict));
}

std::string measure_key(Measure measure) {
    constexpr std::array keys{"reliability", "mtbf", "remaining_faults", "failures", "open"};
    return keys.at(static_cast<std::size_t>(measure));
}

std::string measure_label(Measure measure) {
    constexpr std::array labels{"Reliability", "Time between failures", "Remaining faults",
                                "Failures in a mission", "Open bugs"};
    return labels.at(static_cast<std::size_t>(measure));
}

std::string chance_text(double chance) {
    // Rounding down keeps a chance just short of the confidence from reading as equal to it.
    const double whole = std::floor(100 * chance + 1e-9) / 100;
    return format_percent(std::clamp(whole, 0.001, 0.999));
}

std::string reliability_text(double reliability) {
    constexpr double nearest_shown = 1e-6;
    if (reliability > 1 - nearest_shown) {
        return ">99.9999%";
    }
    if (reliability < 0.01) {
        return "<1%";
    }
    const int nines = static_cast<int>(-std::log10(1 - reliability) + 1e-9);
    return format_number(100 * reliability, 2 + nines) + "%";
}

std::string duration_text(double time, const History& data) {
    return format_duration(to_three_digits(time), data.unit);
}

std::string estimate_text(double value) {
    return std::isfinite(value) ? format_number(to_three_digits(value)) : "no bound";
}

std::string range_text(double low, double high, const std::string& suffix) {
    const std::string from = estimate_text(low);
    if (!std::isfinite(high)) {
        return std::isfinite(low) ? fmt::format("{}{} or more", from, suffix) : "no bound";
    }
    const std::string to = estimate_text(high);
    return from == to ? to + suffix : fmt::format("{} to {}{}", from, to, suffix);
}

std::string count_text(const Quantiles& count) {
    return fmt::format("{} ({})", estimate_text(count.median), range_text(count.low, count.high));
}

std::string level_range_text(const Quantiles& range, double level, const std::string& suffix) {
    return fmt::format("{} range {}", format_percent(level),
                       range_text(range.low, range.high, suffix));
}

std::string measure_text(Measure measure, double value, const History& data) {
    if (measure == Measure::Reliability) {
        return reliability_text(value);
    }
    return measure == Measure::Mtbf && std::isfinite(value) ? duration_text(value, data)
                                                            : estimate_text(value);
}

std::string measure_range_text(const CriterionOutlook& criterion, const History& data) {
    const Quantiles& now = criterion.now;
    if (criterion.measure == Measure::Reliability) {
        const std::string from = reliability_text(now.low);
        const std::string to = reliability_text(now.high);
        return from == to ? from : from + " to " + to;
    }
    return range_text(now.low, now.high,
                      criterion.measure == Measure::Mtbf ? unit_suffix(data) : "");
}

std::string unit_suffix(const History& data) {
    return format_duration(2, data.unit).substr(1);
}

std::string wait_text(const History& data, double wait) {
    if (wait == 0 || !std::isfinite(wait)) {
        return wait == 0 ? "now" : "not in sight";
    }
    return is_dated(data) ? format_moment(data, data.end + wait)
                          : "in " + duration_text(wait, data);
}

std::string rough_wait_text(const History& data, const Quantiles& wait) {
    if (wait.median == 0 || !std::isfinite(wait.median)) {
        return wait_text(data, wait.median);
    }
    return is_dated(data) ? rough_date(data, wait.median, wait)
                          : "in about " + duration_text(rounded(wait).median, data);
}

std::string wait_clause(const Result& result, const Quantiles& wait) {
    const History& data = failures_of(result);
    if (wait.median == 0) {
        return "now";
    }
    std::string testing =
        fmt::format("after about {} of further testing", duration_text(rounded(wait).median, data));
    if (!is_dated(data)) {
        return testing;
    }
    const std::string date = "around " + rough_date(data, wait.median, wait);
    return is_tracker(result) ? date : fmt::format("{}, {}", date, testing);
}

std::string wait_range_text(const History& data, const Quantiles& wait) {
    if (wait.low == wait.high) {
        return rough_wait_text(data, wait);
    }
    if (wait.low == 0 && !std::isfinite(wait.high)) {
        return "now to much later";
    }
    if (!is_dated(data)) {
        const Quantiles rough = rounded(wait);
        return range_text(rough.low, rough.high, unit_suffix(data));
    }
    const std::string from = wait.low == 0 ? "now" : rough_date(data, wait.low, wait);
    if (!std::isfinite(wait.high)) {
        return from + " or later";
    }
    const std::string to = rough_date(data, wait.high, wait);
    return from == to ? to : from + " to " + to;
}

std::string deadline_text(const Result& result) {
    const Moment& by = result.spec->settings.target.value().by.value();
    return (by.kind == Moment::Kind::Number ? "time " : "") + toml_value(by);
}

std::string record_sentence(const TrackRecord& record) {
    if (record.forecasts.empty()) {
        return reason_text(record);
    }
    return fmt::format("{} of {} came true within the {} range.", record.held,
                       count_of(static_cast<double>(record.forecasts.size()), "earlier forecast"),
                       format_percent(record.level));
}

} // namespace rpat::forecasting
