// The statistical model behind the forecast. For a fitted curve with log rate g(t), centred,
//
//     log rate(t) = (1 + steepness) g(t) + level + wave(t)
//
// where steepness and level are normal, wave(t) is an Ornstein-Uhlenbeck process, and the
// failures in a bin are negative binomial around that rate.
#pragma once

#include "assessment/forecast/shape.h"
#include "assessment/forecast/tuning.h"

#include <array>
#include <vector>

namespace rpat::forecasting {

/// How far a history strays from a Poisson process on a smooth curve.
struct Noise {
    /// A count's variance is 1 + burst times its mean.
    double burst = 0;
    /// The standard deviation of the waves in the log rate.
    double wave = 0;
};

/// One curve with one amount of noise, and what the history then says of the unknowns.
struct Explanation {
    Noise noise;
    /// How long a wave lasts, in the data's unit of time.
    double wave_length = 0;
    /// The log probability of the history, up to a constant shared by all explanations.
    double log_evidence = 0;
    /// The posterior of the steepness, the level and the wave at the data's end: their means, and
    /// the lower Cholesky factor of their covariance.
    std::array<double, 3> mean{};
    std::array<std::array<double, 3>, 3> factor{};
};

/// One explanation for each amount of noise considered.
std::vector<Explanation> explain(const Shape& shape, const Bins& bins, const Tuning& tuning);

} // namespace rpat::forecasting
