// How the rate of reports against one release goes on from today. With t in days,
//
//     log rate(t) = (1 - c) (level + slope g(t)) + c ladder(t) + sd(t) (z + skew z^2)
//
// where g(t) = log(1 + t / 120) and z is a path's normal variate. Level and slope are regressions
// on the predictors below. The ladder is what earlier releases got from their start, as in the
// insurers' chain ladder, and its credibility c grows as they agree with each other. A release that
// is under way has no ladder: that the others had been replaced by its age does not lower its rate
// today.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

namespace rpat::releases {

/// The ends of the spans, in days from today, over which the law was learnt.
inline constexpr std::array<double, 5> window_ends{30, 90, 180, 365, 730};

constexpr double window_start(std::size_t window) {
    return window == 0 ? 0 : window_ends.at(window - 1);
}

constexpr double window_middle(std::size_t window) {
    return (window_start(window) + window_ends.at(window)) / 2;
}

/// A count's variance over its mean, less 1, at a known rate.
inline constexpr double overdispersion = 0.3;

/// Rates are logs, and discounted over so many days. Shares are of the last 45 days' reports.
enum Predictor {
    Intercept,
    /// Over 45 days. Before a release is under way, the rate of all releases over 180 days.
    RecentRate,
    /// These three are relative to the recent rate: over 15 days, over the release's life, and of
    /// all releases over 180 days.
    LatestRate,
    AverageRate,
    TrackerRate,
    Age,
    /// Higher versions take a release's users, and lower ones still have users to give it.
    NewerShare,
    OlderShare,
    /// Of those that got under way after it, whatever their version.
    LaterShare,
    /// What earlier releases got next at this age, relative to the recent rate.
    PrecedentRate,
    /// Near 1 where few earlier releases have been seen at this age, as when each lasts for years.
    FewPrecedents,
    predictor_count,
};

/// All that the law reads of a tracker on one day.
struct Situation {
    bool under_way = false;
    /// The log of the recent rate per day, which the level starts from.
    double offset = 0;
    std::array<double, predictor_count> predictors{};
    /// One over the root of the recent reports.
    double scarcity = 0;
    /// Only before it is under way: the log rate in each window that an earlier release has been
    /// seen in.
    std::vector<double> ladder;
    /// The log of the variance with which the ladder predicts one more release.
    double log_ladder_variance = 0;
};

struct Coefficients {
    struct Effect {
        double level = 0;
        double slope = 0;
    };

    std::array<Effect, predictor_count> effects{};
    double log_sd = 0;
    double log_sd_per_scarcity = 0;
    double log_sd_growth = 0;
    double skew = 0;
    /// The ladder's variance, in logs, at which its credibility is a half.
    double even_credibility = 0;
};

struct Learnt {
    Coefficients starting;
    Coefficients under_way;
};

/// Each is linear in the coefficients.
enum LawTerm { Level, Slope, LogSd, LogSdGrowth, Skew, EvenCredibility, law_term_count };
using RateLaw = std::array<double, law_term_count>;

RateLaw rate_law(const Coefficients& coefficients, const Situation& situation);

/// The distribution of the rate on one day.
struct RateDistribution {
    double log_median = 0;
    double sd = 0;
    double skew = 0;

    /// Per day, at a normal variate.
    [[nodiscard]] double at(double normal) const;
};

RateDistribution rate_after(const RateLaw& law, const Situation& situation, double days);

} // namespace rpat::releases
