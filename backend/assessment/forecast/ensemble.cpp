#include "assessment/forecast/ensemble.h"

#include "assessment/forecast/sampler.h"
#include "core/parallel.h"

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

/// Beforehand, a plain Poisson process is ten times as likely as any one amount of noise. With
/// equal odds, the many kinds of noise would widen the forecast for data that has none.
double log_prior_of(const Noise& noise) {
    return noise.burst == 0 && noise.wave == 0 ? std::log(10.0) : 0;
}

std::vector<Member> weighed_members(const Fits& fits, const std::vector<Shape>& shapes,
                                    const std::vector<std::vector<Explanation>>& explanations,
                                    const Tuning& tuning) {
    bool has_smooth_curve = false;
    for (std::size_t fit = 0; fit < fits.size(); ++fit) {
        has_smooth_curve |= !explanations[fit].empty() && !shapes[fit].ends_at_cliff;
    }

    std::vector<Member> members;
    double best = -std::numeric_limits<double>::infinity();
    for (std::size_t fit = 0; fit < fits.size(); ++fit) {
        if (shapes[fit].ends_at_cliff && has_smooth_curve) {
            continue;
        }
        for (const Explanation& explanation : explanations[fit]) {
            const double penalty = tuning.parameter_penalty * fits[fit]->free_parameters;
            const double log_prior = log_prior_of(explanation.noise) - penalty;
            members.push_back({fit, explanation, explanation.log_evidence + log_prior});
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

} // namespace

Ensemble make_ensemble(const History& data, const Fits& fits, const Tuning& tuning,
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
    FutureSampler sampler(ensemble.futures.waits, data.end);
    std::vector<Future>& paths = ensemble.futures.paths;
    double due = 0;
    for (const Member& member : weighed_members(fits, shapes, explanations, tuning)) {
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
