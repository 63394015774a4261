#include "assessment/components_support.h"
#include "assessment/tamura_yamada/stochastic_assessment.h"
#include "core/random.h"

#include <catch2/catch.hpp>

namespace rpat {
namespace {

/// The estimates that Tamura and Yamada report for BusyBox.
StochasticModel busybox_model(GrowthShape shape) {
    constexpr double sum = 0.28252 + 0.07213 + 0.64531;
    const bool exponential = shape == GrowthShape::Exponential;
    return {.shape = shape,
            .initial_faults = 14,
            .weights = {0.28252 / sum, 0.07213 / sum, 0.64531 / sum},
            .alphas = exponential ? std::vector{0.324667, 0.116271, 0.121832}
                                  : std::vector{0.141554, 0.168274, 0.567777},
            .sigma = exponential ? 0.153831 : 0.153845};
}

/// S(end) by small Euler steps of dS = (lambda + sigma^2 / 2) S dt + sigma S dW. This goes through
/// the equation itself, and not through the solution that is under test.
double integrate_equation(const StochasticModel& model, const std::vector<double>& intensities,
                          double step, Random& random) {
    double faults = model.initial_faults;
    for (const double intensity : intensities) {
        faults *= 1 + (intensity + model.sigma * model.sigma / 2) * step +
                  model.sigma * std::sqrt(step) * random.normal();
    }
    return faults;
}

std::vector<double> intensities_of(const StochasticModel& model, const std::vector<double>& times) {
    std::vector<double> intensities;
    for (const double time : times) {
        double& intensity = intensities.emplace_back();
        for (std::size_t i = 0; i < model.weights.size(); ++i) {
            const double alpha = model.alphas[i];
            const double delay = model.shape == GrowthShape::SShaped ? alpha * time : 1;
            intensity += model.weights[i] * alpha * delay * std::exp(-alpha * time);
        }
    }
    return intensities;
}

/// The mean of `count` paths, observed at t = 1, 2, ... `length`.
FaultPath mean_of_paths(const StochasticModel& model, int length, int count, Random& random) {
    FaultPath path{model.initial_faults, testing::steady_faults(length, 0.5, length + 0.5)};
    path.totals.resize(path.times.size());
    for (int run = 0; run < count; ++run) {
        double wiener = 0;
        for (std::size_t j = 0; j < path.times.size(); ++j) {
            wiener += random.normal();
            path.totals[j] += model.initial_faults / count *
                              std::exp(model.log_growth(path.times[j]) + model.sigma * wiener);
        }
    }
    return path;
}

StochasticModel two_speed_model(GrowthShape shape, double sigma) {
    return {.shape = shape,
            .initial_faults = 50,
            .weights = {0.7, 0.3},
            .alphas = {0.05, 0.4},
            .sigma = sigma};
}

} // namespace

TEST_CASE("the stochastic model gives the worked values", "[components]") {
    const auto [shape, mean, variance, instantaneous, cumulative, probability] =
        GENERATE(table<GrowthShape, double, double, double, double, double>(
            {{GrowthShape::Exponential, 34.22620, 312.7545, 0.707898, 0.292174, 0.713516},
             {GrowthShape::SShaped, 34.50104, 317.8625, 0.794253, 0.289846, 0.707892}}));
    const StochasticModel model = busybox_model(shape);

    CHECK(std::abs(model.expected_faults(10) - mean) < 5e-6);
    CHECK(std::abs(model.variance(10) - variance) < 5e-5);
    CHECK(std::abs(model.instantaneous_mtbf(10) - instantaneous) < 5e-7);
    CHECK(std::abs(model.cumulative_mtbf(10) - cumulative) < 5e-7);
    CHECK(std::abs(model.transition_probability(10, 40) - probability) < 5e-7);
}

TEST_CASE("the moments, band and transition probability match simulated paths", "[components]") {
    const StochasticModel model =
        busybox_model(GENERATE(GrowthShape::Exponential, GrowthShape::SShaped));
    constexpr int paths = 20'000;
    constexpr int steps = 250;
    const auto intensities = intensities_of(model, testing::steady_faults(steps, 0, 10));
    const Bounds band = model.band(10, 0.9);

    Random random(3);
    double mean = 0;
    double square = 0;
    double below = 0;
    double inside = 0;
    for (int path = 0; path < paths; ++path) {
        const double faults = integrate_equation(model, intensities, 10.0 / steps, random);
        mean += faults / paths;
        square += faults * faults / paths;
        below += faults <= 40 ? 1.0 / paths : 0;
        inside += faults >= band.low && faults <= band.high ? 1.0 / paths : 0;
    }

    // Each tolerance is about four standard errors.
    CHECK(mean == Approx(model.expected_faults(10)).epsilon(0.015));
    CHECK(square - mean * mean == Approx(model.variance(10)).epsilon(0.08));
    CHECK(below == Approx(model.transition_probability(10, 40)).margin(0.013));
    CHECK(inside == Approx(0.9).margin(0.009));
}

TEST_CASE("without noise, the total is certain", "[components]") {
    const StochasticModel model = two_speed_model(GrowthShape::Exponential, 0);
    const double total = model.expected_faults(10);

    CHECK(model.transition_probability(10, total + 0.1) == 1);
    CHECK(model.transition_probability(10, total - 0.1) == 0);
    CHECK(model.band(10, 0.9) == Bounds{total, total});
}

TEST_CASE("maximum likelihood recovers the parameters from one path", "[components]") {
    const StochasticModel truth =
        two_speed_model(GENERATE(GrowthShape::Exponential, GrowthShape::SShaped), 0.001);
    Random random(GENERATE(1, 2, 3));
    const FaultPath path = mean_of_paths(truth, 200, 1, random);

    const auto fits = fit_shapes(path, {.method = Method::MaximumLikelihood, .weights = {0.7, 0.3}},
                                 ComponentSettings::Curve::Best);
    REQUIRE(fits.size() == 2);
    const StochasticModel& model = fits[0].model;
    CHECK(model.shape == truth.shape);
    CHECK(model.alphas[0] == Approx(0.05).epsilon(0.05));
    CHECK(model.alphas[1] == Approx(0.4).epsilon(0.05));
    CHECK(model.sigma == Approx(0.001).epsilon(0.15));
    CHECK(fits[0].log_likelihood.value() > fits[1].log_likelihood.value());
}

TEST_CASE("least squares recovers the parameters from the mean of many paths", "[components]") {
    const StochasticModel truth =
        two_speed_model(GENERATE(GrowthShape::Exponential, GrowthShape::SShaped), 0.06);
    Random random(5);
    const FaultPath path = mean_of_paths(truth, 150, 10'000, random);

    const StochasticModel model =
        fit_stochastic(path, {.shape = truth.shape, .weights = truth.weights}).value().model;
    CHECK(model.alphas[0] == Approx(0.05).epsilon(0.1));
    CHECK(model.alphas[1] == Approx(0.4).epsilon(0.1));
    CHECK(model.sigma == Approx(0.06).epsilon(0.1));
}

TEST_CASE("a free scale is recovered by both methods", "[components]") {
    StochasticModel truth = two_speed_model(GrowthShape::Exponential, 0);
    truth.scale = 3.5;
    Random random(1);
    const StochasticOptions options{.method =
                                        GENERATE(Method::LeastSquares, Method::MaximumLikelihood),
                                    .weights = truth.weights,
                                    .free_scale = true};

    const auto fit = fit_stochastic(mean_of_paths(truth, 80, 1, random), options).value();
    CHECK(fit.model.scale == Approx(3.5).epsilon(1e-4));
    CHECK(fit.model.alphas[0] == Approx(0.05).epsilon(1e-3));
    CHECK(fit.alpha_at_limit == std::vector{false, false});
}

TEST_CASE("fixed parameters are kept, and the rest are fitted around them", "[components]") {
    const StochasticModel truth = two_speed_model(GrowthShape::Exponential, 0.001);
    Random random(1);
    const StochasticOptions options{.method =
                                        GENERATE(Method::LeastSquares, Method::MaximumLikelihood),
                                    .weights = truth.weights,
                                    .fixed_alphas = {std::nullopt, 0.41},
                                    .fixed_sigma = 0.002};

    const auto fit = fit_stochastic(mean_of_paths(truth, 60, 1, random), options).value();
    CHECK(fit.model.alphas[1] == 0.41);
    CHECK(fit.model.sigma == 0.002);
    CHECK(fit.model.alphas[0] == Approx(0.05).epsilon(0.1));
}

TEST_CASE("the log-likelihood is that of the totals", "[components]") {
    const FaultPath path{10, {2, 3}, {15, 16}};
    const auto fit =
        fit_stochastic(path, {.weights = {1}, .fixed_alphas = {0.3}, .fixed_sigma = 0.2}).value();

    // Each step's log-normal density, from the totals before and after it.
    const auto log_density = [](double from, double to, double drift, double time) {
        const double variance = 0.04 * time;
        return -std::log(to * std::sqrt(2 * std::acos(-1) * variance)) -
               std::pow(std::log(to / from) - drift, 2) / (2 * variance);
    };
    CHECK(fit.log_likelihood.value() ==
          Approx(log_density(10, 15, 1 - std::exp(-0.6), 2) +
                 log_density(15, 16, std::exp(-0.6) - std::exp(-0.9), 1)));
}

TEST_CASE("v is given, or the reports before the start, or the first period's", "[components]") {
    const std::vector<double> times{1.2, 1.7, 2.5, 3.5};
    const Periods periods = even_periods(4, 1);

    CHECK(anchor_path(times, periods, 14, 9).path.totals == std::vector{14.0, 16.0, 17.0, 18.0});
    CHECK(anchor_path(times, periods, std::nullopt, 9).path.initial_faults == 9);

    const AnchoredPath first = anchor_path(times, periods, std::nullopt, 0);
    CHECK(first.path.initial_faults == 2);
    CHECK(first.origin == 2);
    CHECK(first.path.times == std::vector{1.0, 2.0});
    CHECK(first.path.totals == std::vector{3.0, 4.0});
}

} // namespace rpat
