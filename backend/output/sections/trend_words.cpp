#include "output/sections/trend_words.h"

#include "assessment/trend.h"
#include "core/text.h"
#include "output/releases/release_words.h"
#include "output/rounding.h"
#include "output/words.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat {
namespace {

/// The last third of the history speaks first, as the part that says most about today.
struct Movement {
    Trend::Verdict direction = Trend::Verdict::None;
    /// It is that of the last third.
    bool recent = false;
};

Movement movement_of(const Trend& trend) {
    const double recent = trend.recent_laplace.value_or(0);
    if (std::abs(recent) > laplace_threshold) {
        return {recent < 0 ? Trend::Verdict::Growth : Trend::Verdict::Regression, true};
    }
    return {trend.verdict, false};
}

const char* movement_words(const Movement& movement) {
    return movement.direction == Trend::Verdict::Growth ? "slowing down" : "speeding up";
}

struct Stretch {
    double from = 0;
    double length = 0;
    double failures = 0;

    [[nodiscard]] double rate() const {
        return failures / length;
    }
};

Stretch stretch_of(const History& data, double from_share, double to_share) {
    const double from = from_share == 0 ? 0 : nearest_cut(data, from_share * data.end);
    const double to = nearest_cut(data, to_share * data.end);
    return {from, to - from, failures_by(data, to) - (from == 0 ? 0 : failures_by(data, from))};
}

/// "about 28 a month in the last 8 months, down from 45 around mid-2022"
std::string rates_by_calendar(const Stretch& late, const Stretch* early, const History& data) {
    const double days = in_days(data, late.length);
    std::pair unit{"month", days_per_month};
    if (days < days_per_month) {
        unit = days < 7 ? std::pair{"day", 1.0} : std::pair{"week", 7.0};
    } else if (days >= days_per_year && late.failures < 2 * days / days_per_month) {
        unit = {"year", days_per_year};
    }
    const auto rate_text = [&](const Stretch& stretch) {
        const double rate = stretch.rate() * unit.second / in_days(data, 1);
        return format_number(to_significant_digits(rate, rate < 10 ? 1 : 2));
    };

    std::string text =
        fmt::format("about {} a {} in the last {}", rate_text(late), unit.first, rough_days(days));
    if (early != nullptr && rate_text(*early) != rate_text(late)) {
        text +=
            fmt::format(", {} from {} around {}", late.rate() < early->rate() ? "down" : "up",
                        rate_text(*early),
                        date_to_within(instant_of(data, early->from + early->length / 2), days));
    }
    return text;
}

/// "5 in the last 83 days, against 21 in the first 83"
std::string plain_counts(const Stretch& late, const Stretch* early, const History& data) {
    std::string text =
        fmt::format("{} in the last {}", format_number(late.failures),
                    format_duration(to_significant_digits(late.length, 2), data.unit));
    if (early != nullptr) {
        text += fmt::format(", against {} in {} {}", format_number(early->failures),
                            early->from == 0 ? "the first" : "an earlier",
                            format_number(to_significant_digits(early->length, 2)));
    }
    return text;
}

/// Sets the last third of what was tested against its first. Empty where those two do not show
/// what the test found.
std::string movement_evidence(const Movement& movement, const Result& result) {
    const History data = observed_part(failures_of(result));
    const double start = movement.recent ? 2.0 / 3 : 0;
    const double third = (1 - start) / 3;
    const Stretch early = stretch_of(data, start, start + third);
    const Stretch late = stretch_of(data, 1 - third, 1);
    if (early.length <= 0 || late.length <= 0) {
        return "";
    }
    const bool moves = movement.direction != Trend::Verdict::None;
    if (moves && (late.rate() < early.rate()) != (movement.direction == Trend::Verdict::Growth)) {
        return "";
    }
    const bool by_calendar = is_tracker(result) && in_days(data, late.length) >= 1;
    return ": " +
           (by_calendar ? rates_by_calendar : plain_counts)(late, moves ? &early : nullptr, data);
}

} // namespace

std::string trend_label(const Result& result) {
    const Movement movement = movement_of(*result.trend);
    return movement.direction == Trend::Verdict::None
               ? "No clear trend"
               : fmt::format("{}s {}", capitalised(noun_of(result)), movement_words(movement));
}

Paragraph trend_point(const Result& result) {
    const Trend& trend = *result.trend;
    Paragraph point{.key = "data"};
    if (!trend.laplace) {
        point.text = "There is too little data to see a trend.";
        return point;
    }
    if (trend.verdict == Trend::Verdict::None && std::abs(*trend.laplace) > laplace_threshold) {
        point.text = "The history is too short to see a trend.";
        return point;
    }

    const Movement movement = movement_of(trend);
    std::string subject = is_tracker(result) ? "New bugs" : "Failures";
    if (const ListedRelease* release = current_release(result)) {
        subject += " against " + release_name(*release);
    }
    std::string verb = "are neither clearly slowing down nor speeding up";
    if (movement.direction != Trend::Verdict::None) {
        verb =
            fmt::format("{} {}", movement.direction == trend.verdict ? "are" : "have lately been",
                        movement_words(movement));
    }
    point.text = fmt::format("{} {}{}.", subject, verb, movement_evidence(movement, result));

    if (trend.verdict == Trend::Verdict::Regression && movement.direction != trend.verdict) {
        point.text += " Over the whole history they have been speeding up.";
    }
    if (movement.direction == Trend::Verdict::Regression) {
        point.tone = Paragraph::Tone::Warning;
    }
    return point;
}

} // namespace rpat
