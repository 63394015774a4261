#include "assessment/forecast/ensemble.h"

#include "core/parallel.h"
#include "core/random.h"

#include <boost/math/distributions/normal.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace rpat::forecasting {
namespace {

constexpr std::size_t future_count = 4000;

struct Member {
    std::size_t fit = 0;
    Explanation explanation;
    double weight = 0;
};

std::vector<Member> weighed_members(const Fits& fits,
                                    const std::vector<std::vector<Explanation>>& explanations,
                                    const Tuning& tuning) {
    std::vector<Member> members;
    double best = -std::numeric_limits<double>::infinity();
    for (std::size_t fit = 0; fit < fits.size(); ++fit) {
        for (const Explanation& explanation : explanations[fit]) {
            const double penalty = tuning.parameter_penalty * fits[fit]->free_parameters;
            members.push_back({fit, explanation, explanation.log_evidence - penalty});
            best = std::max(best, members.back().weight);
        }
    }

    double total = 0;
    for (Member& member : members) {
        member.weight = std::exp(member.weight - best);
        total += member.weight;
    }
    for (Member& member : members) {
        member.weight /= total;
    }
    return members;
}

/// Draws futures. Each takes the same random numbers whatever its explanation, so a small change
/// in a fit makes only a small change in the forecast.
class FutureSampler {
public:
    FutureSampler(const std::vector<double>& waits, double end, const Tuning& tuning)
        : waits_(waits) {
        double previous = 0;
        for (std::size_t step = 0; step + 1 < waits.size(); ++step) {
            const double middle = (waits[step] + waits[step + 1]) / 2;
            const double kept = std::exp((previous - middle) / (tuning.wave_length * end));
            wave_steps_.push_back({kept, std::sqrt(1 - kept * kept)});
            previous = middle;
            if (middle < end) {
                last_rising_step_ = step;
            }
        }
    }

    Future draw(const Shape& shape, const Explanation& explanation) {
        // A rate that is rising levels off at once in half of the futures, and in the others once
        // the history has doubled.
        const std::size_t levels_off = drawn_ % 2 == 0 ? 0 : last_rising_step_;
        const double ceiling = std::max(shape.future.front(), shape.future[levels_off]);

        Future future{.expected = expected_path(shape, explanation, ceiling),
                      .burst = explanation.noise.burst,
                      .luck = next_luck()};
        future.luck_score = boost::math::quantile(boost::math::normal(), future.luck);
        future.total = total_of(future.expected);
        return future;
    }

private:
    struct WaveStep {
        double kept = 0;
        double renewed = 0;
    };

    std::vector<double> expected_path(const Shape& shape, const Explanation& explanation,
                                      double ceiling) {
        const auto& [noise, log_evidence, mean, factor] = explanation;
        const double steepness_score = random_.normal();
        const double level_score = random_.normal();
        const double wave_score = random_.normal();

        const double power = std::max(1 + mean[0] + factor[0][0] * steepness_score, 0.0);
        const double level = shape.typical_log_rate + mean[1] + factor[1][0] * steepness_score;
        const double wave_now = mean[2] + factor[2][0] * steepness_score;

        std::vector<double> expected(waits_.size());
        double memory = 1;
        double new_wave = 0;
        for (std::size_t step = 0; step < wave_steps_.size(); ++step) {
            const auto [kept, renewed] = wave_steps_[step];
            memory *= kept;
            new_wave = kept * new_wave + renewed * noise.wave * random_.normal();

            // What the steepness leaves in doubt is given a gamma distribution, that of a Poisson
            // rate. A log-normal one has too long an upper tail and too few lulls.
            const double by_level = factor[1][1] + memory * factor[2][1];
            const double by_wave = memory * factor[2][2];
            const double variance = by_level * by_level + by_wave * by_wave +
                                    noise.wave * noise.wave * (1 - memory * memory);
            const double deviation = by_level * level_score + by_wave * wave_score + new_wave;
            const double doubt =
                variance > 0 ? unit_gamma(variance, deviation / std::sqrt(variance)) : 1;

            const double trend = power * std::min(shape.future[step], ceiling);
            const double rate = std::exp(level + trend + memory * wave_now) * doubt;
            expected[step + 1] = expected[step] + rate * (waits_[step + 1] - waits_[step]);
        }
        return expected;
    }

    /// Multiples of the golden ratio cover (0, 1) evenly within every run of draws.
    double next_luck() {
        constexpr double golden = 0.6180339887498949;
        return std::fmod(golden * static_cast<double>(++drawn_), 1.0);
    }

    /// Failures that still come at the far end of the grid are taken never to stop.
    static double total_of(const std::vector<double>& expected) {
        constexpr std::size_t last_steps = 4;
        const double total = expected.back();
        const double late = total - expected[expected.size() - 1 - last_steps];
        return late > 0.05 * std::max(total, 1.0) ? std::numeric_limits<double>::infinity() : total;
    }

    const std::vector<double>& waits_;
    std::vector<WaveStep> wave_steps_;
    std::size_t last_rising_step_ = 0;
    std::size_t drawn_ = 0;
    Random random_{1};
};

} // namespace

Ensemble make_ensemble(const FailureData& data, const Fits& fits, const Tuning& tuning,
                       const Cancellation& cancellation) {
    Ensemble ensemble{.weights = std::vector<double>(fits.size()),
                      .futures = future_grid(data.end)};
    const Bins bins = evidence_bins(data);

    std::vector<Shape> shapes(fits.size());
    std::vector<std::vector<Explanation>> explanations(fits.size());
    parallel_for(fits.size(), [&](std::size_t fit) {
        cancellation.check();
        if (auto shape = shape_of(*fits[fit], bins, ensemble.futures.waits)) {
            shapes[fit] = std::move(*shape);
            explanations[fit] = explain(shapes[fit], bins, tuning);
        }
    });
    cancellation.check();

    // Each member gets its share of the futures, to the nearest one.
    FutureSampler sampler(ensemble.futures.waits, data.end, tuning);
    std::vector<Future>& paths = ensemble.futures.paths;
    double due = 0;
    for (const Member& member : weighed_members(fits, explanations, tuning)) {
        ensemble.weights[member.fit] += member.weight;
        ensemble.noise.burst += member.weight * member.explanation.noise.burst;
        ensemble.noise.wave += member.weight * member.explanation.noise.wave;

        due += member.weight * future_count;
        while (static_cast<double>(paths.size()) + 0.5 < due) {
            paths.push_back(sampler.draw(shapes[member.fit], member.explanation));
        }
    }
    return ensemble;
}

} // namespace rpat::forecasting
