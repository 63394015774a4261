#include "assessment/components/pace.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// The counts' variance over a Poisson count's, and at least 1. Second differences take the trend
/// out: a - 2b + c has variance E[a + 4b + c] for Poisson counts.
double burstiness_of(const std::vector<double>& counts) {
    double observed = 0;
    double poisson = 0;
    for (std::size_t i = 1; i + 1 < counts.size(); ++i) {
        observed += std::pow(counts[i - 1] - 2 * counts[i] + counts[i + 1], 2);
        poisson += counts[i - 1] + 4 * counts[i] + counts[i + 1];
    }
    return poisson > 0 ? std::max(1.0, observed / poisson) : 1;
}

/// The signed root of the likelihood ratio for one rate in both windows, where the earlier one is
/// `length` times as long.
double rate_change(double recent, double earlier, double length) {
    const double expected = (recent + earlier) / (1 + length);
    const auto term = [](double count, double mean) {
        return count > 0 ? count * std::log(count / mean) : 0;
    };
    const double deviance = 2 * (term(recent, expected) + term(earlier, length * expected));
    return std::copysign(std::sqrt(std::max(0.0, deviance)), recent - expected);
}

} // namespace

double reported_by(const std::vector<double>& times, double time) {
    return static_cast<double>(std::upper_bound(times.begin(), times.end(), time) - times.begin());
}

Pace assess_pace(const std::vector<double>& times, double end) {
    constexpr int bins = 40;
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

    // A history crowded into its first days looks so bursty that the test below would see nothing.
    if (pace.recent_faults + pace.previous_faults == 0) {
        pace.verdict = Pace::Verdict::Down;
        return pace;
    }

    std::vector<double> bin_ends;
    for (int bin = 1; bin <= bins; ++bin) {
        bin_ends.push_back(end * (bin / static_cast<double>(bins)));
    }
    const std::vector<double> counts = count_in_periods(times, bin_ends).counts;
    const std::vector<double> late_counts(counts.begin() + bins * 3 / 5, counts.end());

    // The nearer comparison goes first, so that a rebound is not hidden by a busy beginning.
    double change = rate_change(pace.recent_faults, pace.previous_faults, 1) /
                    std::sqrt(burstiness_of(late_counts));
    if (std::abs(change) <= significant) {
        change = rate_change(pace.recent_faults, earlier, 4) / std::sqrt(burstiness_of(counts));
    }
    if (std::abs(change) <= significant) {
        pace.verdict = Pace::Verdict::Unclear;
    } else {
        pace.verdict = change < 0 ? Pace::Verdict::Down : Pace::Verdict::Up;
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
