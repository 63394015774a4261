#include "assessment/forecast/sampler.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rpat::forecasting {
namespace {

/// Failures that still come at the far end of the grid are taken never to stop.
double eventual_total(const std::vector<double>& expected) {
    constexpr std::size_t last_steps = 4;
    const double total = expected.back();
    const double late = total - expected[expected.size() - 1 - last_steps];
    return late > 0.05 * std::max(total, 1.0) ? std::numeric_limits<double>::infinity() : total;
}

} // namespace

FutureSampler::FutureSampler(std::vector<double> waits, double end)
    : waits_(std::move(waits)), end_(end),
      doubling_step_(std::lower_bound(waits_.begin(), waits_.end(), end) - waits_.begin() - 1) {}

Future FutureSampler::draw(const Shape& shape, const Explanation& explanation) {
    EvenDraws draws(++drawn_);
    Future future{.burst = explanation.noise.burst, .luck = draws.uniform()};
    future.luck_score = normal_score(future.luck);
    future.expected = expected_path(shape, explanation, draws);
    add_unforeseen(future, draws.uniform());

    future.total = eventual_total(future.expected);
    future.known_faults = shape.known_faults;
    if (shape.known_faults && shape.runs_out) {
        exhaust_known_faults(future, *shape.known_faults);
    }
    return future;
}

/// A test of length T says little of faults that take longer than T to show, whatever a curve's
/// tail claims. A twentieth of such a fault, on average, keeps the MTBF within about 30 T.
void FutureSampler::add_unforeseen(Future& future, double draw) const {
    const double faults = -0.05 * std::log(draw);
    for (std::size_t step = 0; step < waits_.size(); ++step) {
        future.expected[step] += faults * waits_[step] / (end_ + waits_[step]);
    }
}

/// Keeps the present rate, and lets it fall in proportion to the faults left.
void FutureSampler::exhaust_known_faults(Future& future, double faults) const {
    const double rate_per_fault = faults > 0 ? future.expected[1] / waits_[1] / faults : 0;
    for (std::size_t step = 1; step < waits_.size(); ++step) {
        future.expected[step] = -faults * std::expm1(-rate_per_fault * waits_[step]);
    }
    future.total = faults;
}

std::vector<double> FutureSampler::expected_path(const Shape& shape, const Explanation& explanation,
                                                 EvenDraws& draws) const {
    const auto& mean = explanation.mean;
    const auto& factor = explanation.factor;
    const double wave = explanation.noise.wave;
    const double steepness_score = draws.normal();
    const double level_score = draws.normal();
    const double wave_score = draws.normal();
    const double relapse_score = draws.normal();

    const double power = std::max(1 + mean[0] + factor[0][0] * steepness_score, 0.0);
    const double level = shape.typical_log_rate + mean[1] + factor[1][0] * steepness_score;
    const double wave_now = mean[2] + factor[2][0] * steepness_score;
    const double ceiling = rate_ceiling(shape);

    std::vector<double> expected(waits_.size());
    double previous = 0;
    double memory = 1;
    double new_wave = 0;
    for (std::size_t step = 0; step + 1 < waits_.size(); ++step) {
        const double middle = (waits_[step] + waits_[step + 1]) / 2;
        const double kept = std::exp((previous - middle) / explanation.wave_length);
        previous = middle;
        memory *= kept;
        new_wave = kept * new_wave + std::sqrt(1 - kept * kept) * wave * draws.normal();
        const double new_variance = wave * wave * (1 - memory * memory);

        // Where the rate swings, so may the depth of its fall: a lull can prove to be only that.
        double trend = power * std::min(shape.future[step], ceiling);
        if (trend < 0) {
            trend *= std::exp(std::sqrt(new_variance) * relapse_score);
        }

        const double by_level = factor[1][1] + memory * factor[2][1];
        const double by_wave = memory * factor[2][2];
        const double rate = std::exp(level + trend + memory * wave_now) *
                            doubt_factor(by_level * level_score + by_wave * wave_score + new_wave,
                                         by_level * by_level + by_wave * by_wave + new_variance);
        expected[step + 1] = expected[step] + rate * (waits_[step + 1] - waits_[step]);
    }
    return expected;
}

/// A rising rate levels off at once in half of the futures, and in the others when the history
/// has doubled. A fit that explodes is held to four times its rate in the last bin.
double FutureSampler::rate_ceiling(const Shape& shape) const {
    const auto rising_steps = static_cast<std::ptrdiff_t>(drawn_ % 2 == 0 ? 0 : doubling_step_);
    const auto first = shape.future.begin();
    return std::min(*std::max_element(first, first + rising_steps + 1),
                    shape.past.back() + std::log(4.0));
}

/// Turns a normal deviation of the log rate into a factor: gamma in half of the futures, which
/// gives the lulls of test data, and log-normal in the others, which gives the surges of trackers.
double FutureSampler::doubt_factor(double deviation, double variance) const {
    if (drawn_ / 2 % 2 == 0 || variance <= 0) {
        return std::exp(deviation);
    }
    return unit_gamma(variance, deviation / std::sqrt(variance));
}

} // namespace rpat::forecasting
