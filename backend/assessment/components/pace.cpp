#include "assessment/components/pace.h"

#include "assessment/rate_change.h"

#include <algorithm>
#include <cmath>

namespace rpat {

Pace assess_pace(const std::vector<double>& times, double end) {
    constexpr int periods_in_a_fifth = 8;
    constexpr std::size_t fewest_faults = 10;
    // Two comparisons are made, so each takes half of the 5%.
    constexpr double significant = 2.24;

    const auto all = static_cast<double>(times.size());
    const double earlier = reported_by(times, recent_start(end));
    Pace pace{.recent_faults = all - earlier,
              .previous_faults = earlier - reported_by(times, 0.6 * end),
              .earlier_faults = earlier / 4};
    if (times.size() < fewest_faults) {
        return pace;
    }

    // The nearer comparison goes first, so that a rebound is not hidden by a busy beginning.
    const History history{.times = times, .end = end};
    pace.verdict = Pace::Verdict::Unclear;
    for (const int fifths : {2, 5}) {
        const History window = fifths == 5 ? history : history_after(history, 0.6 * end);
        const PeriodCounts periods =
            count_between(window, even_ends(window.end, fifths * periods_in_a_fifth));
        const RateChange change =
            test_rate_change(periods, periods.counts.size() - periods_in_a_fifth, Baseline::Level);
        if (change.significance > significant) {
            pace.verdict = change.rose() ? Pace::Verdict::Up : Pace::Verdict::Down;
            break;
        }
    }
    return pace;
}

Agreement check_agreement(const std::vector<double>& times, const std::vector<double>& period_ends,
                          const std::function<double(double)>& expected_by) {
    const auto all = static_cast<double>(times.size());
    const double end = period_ends.back();
    Agreement agreement{.recent_observed = all - reported_by(times, recent_start(end)),
                        .recent_expected = expected_by(end) - expected_by(recent_start(end))};
    for (const double time : period_ends) {
        const double gap = std::abs(expected_by(time) - reported_by(times, time)) / all;
        agreement.largest_gap = std::max(agreement.largest_gap, gap);
    }
    // 1.36 / sqrt(n) is Kolmogorov's 5% point.
    agreement.strays = agreement.largest_gap > std::max(0.1, 1.36 / std::sqrt(all));

    const auto [fewer, more] = std::minmax(agreement.recent_observed, agreement.recent_expected);
    const double chance = 2.5 * std::sqrt(agreement.recent_expected + 1);
    agreement.misses_recent = more > 1.25 * fewer && more - fewer > chance;
    return agreement;
}

} // namespace rpat
