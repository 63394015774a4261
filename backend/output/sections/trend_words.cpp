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
    double length = 0;
    double failures = 0;

    [[nodiscard]] double rate() const {
        return failures / length;
    }
};

Stretch stretch_of(const History& data, double from_share, double to_share) {
    const double from = from_share == 0 ? 0 : nearest_cut(data, from_share * data.end);
    const double to = nearest_cut(data, to_share * data.end);
    return {to - from, failures_by(data, to) - (from == 0 ? 0 : failures_by(data, from))};
}

/// "about 28 a month in the last 8 months, against 45 before"
std::string calendar_rates(const Stretch& late, const std::optional<Stretch>& early,
                           const History& data) {
    const double days = in_days(data, late.length);
    std::pair unit{"month", days_per_month};
    if (days < days_per_month) {
        unit = days < 7 ? std::pair{"day", 1.0} : std::pair{"week", 7.0};
    } else if (days >= days_per_year && late.failures < 2 * days / days_per_month) {
        unit = {"year", days_per_year};
    }
    const auto rate_text = [&](const Stretch& stretch) {
        const double rate = stretch.rate() * unit.second / in_days(data, 1);
        return format_number(to_significant_digits(rate, rate < 1 ? 1 : 2));
    };
    return fmt::format("about {} a {} in the last {}{}", rate_text(late), unit.first,
                       rough_days(days), early ? ", against " + rate_text(*early) + " before" : "");
}

/// "5 in the last 83 days, against 21 in the 170 before"
std::string plain_counts(const Stretch& late, const std::optional<Stretch>& early,
                         const History& data) {
    const auto length = [](const Stretch& stretch) {
        return to_significant_digits(stretch.length, 2);
    };
    std::string text = fmt::format("{} in the last {}", format_number(late.failures),
                                   format_duration(length(late), data.unit));
    if (early) {
        text += fmt::format(", against {} in the {} before", format_number(early->failures),
                            format_number(length(*early)));
    }
    return text;
}

/// Empty where two counts do not show what the test found in all of them.
std::string movement_evidence(const Movement& movement, const Result& result) {
    const History& data = failures_of(result);
    const double cut = movement.recent ? 5.0 / 6 : 2.0 / 3;
    const Stretch late = stretch_of(data, cut, 1);
    std::optional<Stretch> early;
    if (movement.direction != Trend::Verdict::None) {
        early = stretch_of(data, movement.recent ? 2.0 / 3 : 0, cut);
        const bool fell = late.rate() < early->rate();
        if (early->length <= 0 || fell != (movement.direction == Trend::Verdict::Growth)) {
            return "";
        }
    }
    if (late.length <= 0) {
        return "";
    }
    const bool by_calendar = is_tracker(result) && in_days(data, late.length) >= 1;
    return ": " +
           (by_calendar ? calendar_rates(late, early, data) : plain_counts(late, early, data));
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
    if (trend.verdict == Trend::Verdict::Regression ||
        movement.direction == Trend::Verdict::Regression) {
        point.tone = Paragraph::Tone::Warning;
    }
    return point;
}

} // namespace rpat
