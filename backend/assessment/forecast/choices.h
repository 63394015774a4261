// Every modelling choice in the forecast. Times are in lengths of the history, so that the unit
// of time changes nothing. The model is
//
//     log rate(t) = level + (1 + steepness) g(t) + slow(t) + fast(t)
//
// where g is a fitted growth curve's centred log rate, level and steepness are normal, slow and
// fast are Ornstein-Uhlenbeck processes, and the count in a period is negative binomial. With the
// `constant` curve, this is a rate that only drifts.
#pragma once

#include <array>

namespace rpat::forecasting {

/// The constants that a backtest chose. bench/forecast.ts repeats the choice with whole projects
/// left out.
struct Tuning {
    /// The log evidence that a curve gives up for each parameter beyond two, since it was fitted to
    /// the very data that then weighs it.
    double shape_penalty = 5;
    /// The prior standard deviation of the steepness.
    double steepness_sd = 1;
    /// The log rate falls by this share of the variance that slow drift adds. At 0 the median
    /// rate would stay level while the mean grew; at 0.5 the mean would stay level.
    double drift_centring = 0.25;

    bool operator==(const Tuning&) const = default;
};

namespace choices {

// Periods narrow towards the end of the history, so that the last month of five years is seen.
inline constexpr double narrowest_period = 0.003;
inline constexpr double period_per_age = 0.08;
inline constexpr double widest_period = 0.05;
/// The first period is halved while it holds more than this share, so that a steep fall is seen.
inline constexpr double crowded_share = 0.25;

/// A curve is fitted to about this many of the failures at most, evenly picked. More would only
/// sharpen a shape that the steepness and the drift loosen again.
inline constexpr unsigned most_fitted_failures = 1000;

/// Wide enough to leave the level to the data.
inline constexpr double level_sd = 2;

/// The same as `shape_penalty`, for a curve's second parameter. It is lighter because the free
/// steepness has already paid for most of that one.
inline constexpr double trend_penalty = 2;

/// A value that a hypothesis may take, and its weight beforehand.
struct Weighted {
    double value;
    double weight;
};

/// A count's variance over its mean, less 1: reports come in batches.
inline constexpr std::array<Weighted, 4> overdispersions{{{0, 1}, {0.7, 1}, {2.8, 1}, {11, 1}}};

/// Slow drift outlasts the history, as a product's popularity does. Fast drift soon returns to
/// the trend, as the bustle around a release does.
inline constexpr double slow_drift_time = 2;
inline constexpr double fast_drift_time = 0.05;
inline constexpr std::array<Weighted, 4> slow_drift_sds{{{0, 0.4}, {0.5, 0.6}, {1, 1}, {2, 0.3}}};
inline constexpr std::array<Weighted, 3> fast_drift_sds{{{0, 1}, {0.25, 1}, {0.5, 1}}};

/// A plain Poisson process has this many times its weight above. Otherwise the many kinds of noise
/// would widen the forecast for data that has none.
inline constexpr double poisson_odds = 5;

/// A rising curve says little of how long the rise lasts. It goes on in this share of the paths,
/// to at most so many times today's rate, and levels off at once in the others.
inline constexpr double rise_chance = 0.5;
inline constexpr double largest_rise = 4;

// An episode is a spell in which failures come at a higher rate that the history has shown. It
// keeps the upper tail heavy wherever today's rate may be deceptively low.

/// The spread of the log of an episode's rate.
inline constexpr double episode_sd = 0.5;
/// After a sudden stop, the chance that testing has only paused and the earlier rate holds. After
/// a late surge, the chance that it is not over. Both fade to 0 as the change comes to have lasted
/// as long as the history before it.
inline constexpr double pause_chance = 0.6;
inline constexpr double surge_chance = 0.33;
/// A rate that only drifts has no cause for a lull. It relapses this often, to about this share
/// of its average.
inline constexpr double relapse_rate = 0.3;
inline constexpr double relapse_level = 0.6;

/// A test says little of faults that take longer than the test to show, whatever a curve's tail
/// claims. This many of them, on average, keep the MTBF within about 30 times the history.
inline constexpr double unforeseen_faults = 0.05;

/// A rate counts towards a target only if it lasts: a path is judged by the worse of its present
/// rate and its average over this much more time. A passing lull then shows nothing, and a rate
/// that is rising, which any estimate lags behind, needs room to spare.
inline constexpr double lasting_time = 0.2;

/// No plan rests on a longer wait.
inline constexpr double planning_horizon = 3;

} // namespace choices
} // namespace rpat::forecasting
