#include "assessment/prediction_checks.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace rpat {
namespace {

constexpr double ruled_out = -std::numeric_limits<double>::infinity();
constexpr std::size_t u_plot_steps = 100;

PredictionError relative_error_of(const Fit& fit, std::size_t seen,
                                  const std::vector<Step>& steps) {
    const auto is_failure = [](const Step& step) { return step.failures > 0; };
    const Step& last = *std::find_if(steps.rbegin(), steps.rend(), is_failure);
    const double failures = last.before + last.failures;
    const double end = steps.back().to;
    const double last_interval = (last.to - last.from) / last.failures;

    PredictionError error{.progress = steps[seen - 1].to / end};
    if (fit.nhpp) {
        error.of_total = fit.nhpp->mean_value(end) / failures - 1;
        error.of_mtbf = 1 / fit.nhpp->intensity(last.to) / last_interval - 1;
        return error;
    }

    double time = 0;
    for (const Step& step : steps) {
        time += is_failure(step) ? fit.hazard->mtbf(step.before + 1) : 0;
    }
    error.of_total = time / last.to - 1;
    error.of_mtbf = fit.hazard->mtbf(failures) / last_interval - 1;
    return error;
}

/// What a prediction made of the outcome of one step.
struct ScoredOutcome {
    double log_probability = 0;
    /// The predicted chances of less than the outcome, and of no more than it.
    double below = 0;
    double at_most = 0;
};

/// A tie is a wait of less than the data's resolution, not of exactly nothing. A hazard that
/// starts from zero would rule that out, so it is scored as half the shortest wait.
ScoredOutcome score_wait(const Fit& fit, Step step, double shortest_wait) {
    step.to = std::max(step.to, step.from + shortest_wait / 2);
    const double expected = expected_in(fit, step);
    const double sooner = -std::expm1(-expected);
    if (step.failures == 0) {
        return {-expected, sooner, 1};
    }
    return {std::log(intensity_at_end(fit, step)) - expected, sooner, sooner};
}

double shortest_wait_in(const std::vector<Step>& steps) {
    double shortest = INFINITY;
    for (const Step& step : steps) {
        shortest = step.to > step.from ? std::min(shortest, step.to - step.from) : shortest;
    }
    return shortest;
}

ScoredOutcome score_period(const Fit& fit, const Step& step) {
    const double mean = expected_in(fit, step);
    const double count = step.failures;
    if (!std::isfinite(mean)) {
        return {ruled_out, 0, 0};
    }
    if (count == 0) {
        return {-mean, 0, std::exp(-mean)};
    }
    if (mean <= 0) {
        return {ruled_out, 1, 1};
    }
    // Far out in a tail, overflow only means that the chance is 0 or 1.
    namespace policies = boost::math::policies;
    const policies::policy<policies::overflow_error<policies::ignore_error>,
                           policies::evaluation_error<policies::ignore_error>,
                           policies::promote_double<false>>
        quiet;
    const double log_mass = count * std::log(mean) - mean - boost::math::lgamma(count + 1, quiet);
    const double below = boost::math::gamma_q(count, mean, quiet);
    return {log_mass, below, std::min(1.0, below + std::exp(log_mass))};
}

/// An outcome that is a whole number is spread evenly over its step of the predicted distribution,
/// so that good predictions of counts also give the diagonal. `rises` holds the plot's increase at
/// each step.
void add_to_u_plot(std::vector<double>& rises, const ScoredOutcome& outcome) {
    if (!(outcome.at_most <= 1)) {
        return;
    }
    const double first = outcome.below > 0 ? outcome.below * u_plot_steps : 0;
    double added = 0;
    for (auto i = std::max<std::size_t>(1, static_cast<std::size_t>(first));
         i <= u_plot_steps && added < 1; ++i) {
        const double u = static_cast<double>(i) / u_plot_steps;
        double share = u >= outcome.at_most ? 1 : 0;
        if (u < outcome.at_most && u > outcome.below) {
            share = (u - outcome.below) / (outcome.at_most - outcome.below);
        }
        rises[i] += share - added;
        added = share;
    }
}

} // namespace

std::vector<PredictionError> relative_errors(const Fit& fit, const std::vector<Refit>& refits,
                                             const std::vector<Step>& steps) {
    std::vector<PredictionError> errors;
    for (const Refit& refit : refits) {
        if (is_usable(refit.fit)) {
            errors.push_back(relative_error_of(refit.fit, refit.seen, steps));
        }
    }
    if (!errors.empty()) {
        errors.push_back(relative_error_of(fit, steps.size(), steps));
    }
    return errors;
}

Prequential score_predictions(const std::vector<Refit>& refits, const std::vector<Step>& steps,
                              View view) {
    const double shortest_wait = shortest_wait_in(steps);
    Prequential scores;
    std::vector<double> u_plot(u_plot_steps + 1);
    double sum = 0;
    for (std::size_t r = 0; r < refits.size(); ++r) {
        const Fit& fit = refits[r].fit;
        const std::size_t stop = r + 1 < refits.size() ? refits[r + 1].seen : steps.size();
        if (!is_usable(fit)) {
            sum = ruled_out;
            continue;
        }
        for (std::size_t i = refits[r].seen; i < stop; ++i) {
            const ScoredOutcome outcome = view == View::Times
                                              ? score_wait(fit, steps[i], shortest_wait)
                                              : score_period(fit, steps[i]);
            sum += outcome.log_probability;
            add_to_u_plot(u_plot, outcome);
            ++scores.predictions;
        }
        scores.history.push_back({steps[stop - 1].to, sum});
    }
    if (scores.predictions == 0) {
        return scores;
    }

    std::partial_sum(u_plot.begin(), u_plot.end(), u_plot.begin());
    double distance = 0;
    for (std::size_t i = 0; i <= u_plot_steps; ++i) {
        u_plot[i] /= static_cast<double>(scores.predictions);
        distance = std::max(distance, std::abs(u_plot[i] - static_cast<double>(i) / u_plot_steps));
    }
    scores.u_plot = std::move(u_plot);
    scores.u_distance = distance;
    if (std::isfinite(sum)) {
        scores.log_likelihood = sum;
    }
    return scores;
}

} // namespace rpat
