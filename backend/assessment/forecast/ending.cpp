#include "assessment/forecast/ending.h"

#include "assessment/forecast/bins.h"
#include "core/text.h"

#include <boost/math/special_functions/gamma.hpp>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// A failure, or a period that holds some, with the running total before and after it.
struct ActiveSpan {
    double from = 0;
    double to = 0;
    double before = 0;
    double after = 0;
};

std::vector<ActiveSpan> active_spans(const History& data) {
    std::vector<ActiveSpan> spans;
    const auto add = [&spans](double from, double to, double failures) {
        const double before = spans.empty() ? 0 : spans.back().after;
        if (failures > 0) {
            spans.push_back({from, to, before, before + failures});
        }
    };
    if (data.counts) {
        const auto& [ends, counts] = *data.counts;
        for (std::size_t period = 0; period < counts.size(); ++period) {
            add(period == 0 ? 0 : ends[period - 1], ends[period], counts[period]);
        }
    } else if (data.times) {
        for (const double time : *data.times) {
            add(time, time, 1);
        }
    }
    return spans;
}

/// `time` lies before the end of the last span.
double running_total_at(const std::vector<ActiveSpan>& spans, double time) {
    const ActiveSpan& span = *std::partition_point(
        spans.begin(), spans.end(), [time](const ActiveSpan& one) { return one.to <= time; });
    return time <= span.from
               ? span.before
               : std::lerp(span.before, span.after, (time - span.from) / (span.to - span.from));
}

double longest_gap_since(const std::vector<ActiveSpan>& spans, double time) {
    double longest = 0;
    for (std::size_t index = spans.size() - 1; index > 0 && spans[index].from > time; --index) {
        longest = std::max(longest, spans[index].from - spans[index - 1].to);
    }
    return longest;
}

} // namespace

std::optional<SuddenStop> find_sudden_stop(const History& data) {
    constexpr double recent_failures = 60;
    constexpr double surprising = 10;

    const std::vector<ActiveSpan> spans = active_spans(data);
    if (spans.size() < 2) {
        return std::nullopt;
    }
    const double total = spans.back().after;
    const double last = spans.back().to;
    std::size_t first = spans.size() - 2;
    while (first > 0 && total - spans[first].before < recent_failures) {
        --first;
    }

    // A silence like earlier ones, such as a weekend, is no surprise.
    const double quiet = data.end - last;
    const double half = (last - spans[first].from) / 2;
    const double usual = longest_gap_since(spans, std::min(spans[first].from, last / 2));
    if (quiet <= 1.5 * usual || last - half >= last) {
        return std::nullopt;
    }

    // Carries the fall from the first half of the recent failures to the second on geometrically.
    const double later = total - running_total_at(spans, last - half);
    const double fall = later / (total - spans[first].before - later);
    const double halves = quiet / half;
    const double expected =
        later * (fall < 0.999 ? fall * (1 - std::pow(fall, halves)) / (1 - fall) : halves);
    return expected >= surprising ? std::optional(SuddenStop{last, expected}) : std::nullopt;
}

std::optional<LateSurge> find_late_surge(const History& data, double forecast_rate) {
    constexpr double fewest = 4;
    constexpr double smallest_ratio = 4;
    constexpr double by_chance = 1e-4;

    const double total = failures_by(data, data.end);
    for (const double share : {0.05, 0.02}) {
        double since = forecasting::nearest_cut(data, (1 - share) * data.end);
        if (data.counts && data.counts->period_ends.size() > 1) {
            since = std::min(since, *(data.counts->period_ends.end() - 2));
        }
        const LateSurge surge{data.end - since, total - failures_by(data, since)};
        const double expected = forecast_rate * surge.span;
        // P(k, m) is the chance that a Poisson count with mean m reaches k.
        if (surge.failures >= std::max(fewest, smallest_ratio * expected) &&
            boost::math::gamma_p(std::min(surge.failures, 1e3), std::min(expected, 250.0)) <
                by_chance) {
            return surge;
        }
    }
    return std::nullopt;
}

Diagnostic sudden_stop_diagnostic(const SuddenStop& stop, const History& data) {
    return warning_at(
        "data.end", "sudden-stop",
        fmt::format("Failures stopped abruptly: the last {} had none, where the trend pointed to "
                    "about {}. Did testing pause, or is the data older than `end`? If so, set "
                    "`end` to when testing stopped.",
                    format_duration(data.end - stop.time, data.unit),
                    format_number(std::round(stop.expected))));
}

Diagnostic late_surge_diagnostic(const LateSurge& surge, const History& data) {
    return warning_at(
        "data", "late-surge",
        fmt::format("{} came in the last {}, far more than the trend explains. The forecast takes "
                    "them for a passing burst, and only more testing can rule out a regression.",
                    count_of(surge.failures, "failure"), format_duration(surge.span, data.unit)));
}

} // namespace rpat
