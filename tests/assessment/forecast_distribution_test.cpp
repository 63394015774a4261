#include "assessment/forecast/lattice.h"
#include "assessment/forecast/posterior.h"
#include "assessment/forecast_fixtures.h"
#include "support/files.h"

#include <boost/math/distributions/negative_binomial.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/poisson.hpp>
#include <catch2/catch.hpp>

#include <numeric>

namespace rpat::testing {
namespace {

double forecast_width(const Forecast& forecast) {
    const Quantiles& failures = forecast.horizons.front().failures;
    return failures.high - failures.low;
}

} // namespace

TEST_CASE("a path's count is the quantile of its Poisson or negative binomial distribution") {
    const double mean = GENERATE(0.2, 7.0, 120.0, 900.0);
    const double burst = GENERATE(0.0, 4.0);
    const double uniform = GENERATE(0.05, 0.5, 0.95);
    const SamplePaths::Path path{.overdispersion = burst,
                                 .uniform = uniform,
                                 .normal = quantile(boost::math::normal(), uniform)};
    const auto below = [&](double count) {
        if (count < 0) {
            return 0.0;
        }
        return burst == 0
                   ? cdf(boost::math::poisson(mean), count)
                   : cdf(boost::math::negative_binomial(mean / burst, 1 / (1 + burst)), count);
    };

    // Large means are approximated, to within a count or two.
    const double slack = mean > 40 ? 2 : 0;
    const double count = std::round(forecasting::realised_count(path, mean));
    CHECK(below(count + slack) >= uniform);
    CHECK(below(count - slack - 1) < uniform);
}

TEST_CASE("an interval of small counts holds about what it states") {
    SamplePaths paths{.waits = {0, 1},
                      .expected = {std::vector(1000, 0.0), std::vector(1000, 4.5)}};
    for (int path = 0; path < 1000; ++path) {
        paths.paths.push_back({.uniform = (path + 0.5) / 1000});
    }
    // For a Poisson mean of 4.5, 2 to 8 holds 90%. Plain quantiles would give 1 to 8, with 95%.
    CHECK(paths.failures_within(1, 0.9) == Quantiles{2, 3, 4, 6, 8});
}

TEST_CASE("periods keep every failure, and follow a history that is over almost at once") {
    const History data = ideal_decay(80, 1, 2000);
    const PeriodCounts bins = forecasting::forecast_periods(data);

    CHECK(std::accumulate(bins.counts.begin(), bins.counts.end(), 0.0) == 80);
    CHECK(*std::max_element(bins.counts.begin(), bins.counts.end()) <= 20);
    CHECK(forecasting::forecast_periods(from_counts({9, 0, 2})).counts ==
          std::vector<double>{9, 0, 2});
}

TEST_CASE("a clean decay is continued, by either family of models") {
    const std::string model = GENERATE("exponential", "jelinski-moranda");
    const Forecast forecast = forecast_of(ideal_decay(1000, 0.02, 100), {{25}}, {model});
    const Quantiles& failures = forecast.horizons.front().failures;
    const double truth = 1000 * (std::exp(-2) - std::exp(-2.5));

    CHECK(failures.median == Approx(truth).epsilon(0.06));
    CHECK(forecast.paths.mtbf(0.9).median == Approx(std::exp(2) / 20).epsilon(0.06));
    CHECK(forecast.paths.remaining_faults(0.9).median == Approx(1000 * std::exp(-2)).epsilon(0.1));

    const double poisson_width = 2 * 1.645 * std::sqrt(truth);
    CHECK(forecast_width(forecast) > poisson_width);
    CHECK(forecast_width(forecast) < 1.6 * poisson_width);
}

TEST_CASE("the weights favour the curve that made the data") {
    const Forecast forecast =
        forecast_of(ideal_decay(500, 0.04, 100), {}, {"constant", "exponential", "power-law"});

    REQUIRE(forecast.weights.size() == 3);
    CHECK(forecast.weights[0].model == "exponential");
    CHECK(forecast.weights[0].weight > 0.95);
    CHECK(forecast.weights[0].weight + forecast.weights[1].weight + forecast.weights[2].weight ==
          Approx(1));
}

TEST_CASE("without growth the forecast keeps the rate, and bursts widen it") {
    Random random(3);
    const auto steady = [](double) { return 1.0; };
    const Forecast calm = forecast_of(simulated_counts(random, steady, 1000), {{40}});
    const Forecast bursty = forecast_of(simulated_counts(random, steady, 1000, 8), {{40}});

    CHECK(calm.horizons[0].failures.median == Approx(200).epsilon(0.15));
    CHECK(std::isinf(calm.paths.remaining_faults(0.9).high));
    CHECK(bursty.dispersion > calm.dispersion + 2);
    CHECK(forecast_width(bursty) > 1.5 * forecast_width(calm));
}

TEST_CASE("a fit that ends on its last fault does not promise that none remains") {
    const Forecast forecast = forecast_of(ntds(), {{250}}, {"embedded-oss"});
    CHECK(forecast.horizons[0].failures.high >= 3);
}

TEST_CASE("the fan starts at nothing, only rises, and ends on the longest horizon") {
    const Forecast forecast = forecast_of(ntds(), {{90, 30}});
    const std::vector<HorizonForecast> fan = detail_of(forecast, ntds()).fan;

    CHECK(fan.front().failures == Quantiles{});
    CHECK(fan.back().failures == forecast.horizons[0].failures);
    for (std::size_t step = 1; step < fan.size(); ++step) {
        const Quantiles& failures = fan[step].failures;
        CHECK(failures.low >= fan[step - 1].failures.low);
        CHECK(failures.high >= fan[step - 1].failures.high);
        CHECK(failures.low <= failures.median);
        CHECK(failures.median <= failures.high);
    }
}

TEST_CASE("the forecast does not depend on the unit of time") {
    const double scale = GENERATE(1e-6, 86400.0);
    History scaled = ntds();
    scaled.end *= scale;
    for (double& time : *scaled.times) {
        time *= scale;
    }
    const Forecast plain = forecast_of(ntds(), {{100}});
    const Forecast rescaled = forecast_of(scaled, {{100 * scale}});

    CHECK(rescaled.horizons[0].failures == plain.horizons[0].failures);
    CHECK(rescaled.paths.mtbf(0.9).median / scale ==
          Approx(plain.paths.mtbf(0.9).median).epsilon(0.01));
}

TEST_CASE("least-squares fits and models that do not apply still give a forecast") {
    ForecastOptions squares = options_with();
    squares.models.method = Method::LeastSquares;
    CHECK(make_forecast(ntds(), squares).horizons.size() == 3);

    const Forecast counted =
        forecast_of(from_counts({9, 7, 4, 3, 1}), {}, {"moranda", "exponential"});
    REQUIRE(counted.weights.size() == 1);
    CHECK(counted.weights[0].model == "exponential");
}

TEST_CASE("there is no forecast, but a reason, when there is too little to go on") {
    const auto reason_for = [](const History& data, const std::string& model) {
        const Forecast forecast = forecast_of(data, {}, {model});
        CHECK(forecast.horizons.empty());
        return forecast.missing;
    };
    CHECK(reason_for(from_intervals({1, 2, 4}), "constant") == NoForecast::TooFewFailures);
    CHECK(reason_for(from_counts({30, 5}), "constant") == NoForecast::TooFewPeriods);
    CHECK(reason_for(from_intervals({0, 0, 0, 0, 0}), "constant") == NoForecast::OneMoment);
    CHECK(reason_for(from_counts({30, 5, 2}), "moranda") == NoForecast::NoModelFits);
}

TEST_CASE("a far horizon still has a finite forecast") {
    const Forecast forecast = forecast_of(from_intervals({1, 2, 2, 4, 3, 8}), {{1e9}});
    CHECK(std::isfinite(forecast.horizons[0].failures.high));
}

TEST_CASE("the last month of five years is seen") {
    std::vector<double> days(1825, 2);
    std::fill(days.end() - 30, days.end(), 5);
    CHECK(forecast_of(from_counts(days), {{30}}).horizons[0].failures.median > 100);
}

TEST_CASE("after a lull in a restless history, the old rate may return") {
    const History data = from_counts({3, 9, 2, 12, 4, 1, 8, 14, 3, 6, 11, 2, 7, 1, 0, 1, 0, 0});
    // At the earlier average, 9 periods bring 57.
    CHECK(forecast_of(data, {{9}}).horizons[0].failures.high > 57.0 / 3);
}

TEST_CASE("the lattice's coordinates are standard normal, and nearly uncorrelated") {
    forecasting::Lattice lattice;
    const std::vector<double> first = lattice.normals();
    const auto covariance = [&first](const std::vector<double>& other) {
        return std::inner_product(first.begin(), first.end(), other.begin(), 0.0) /
               forecasting::path_count;
    };
    CHECK(covariance(first) == Approx(1).epsilon(0.01));
    for (int coordinate = 1; coordinate < 150; ++coordinate) {
        CHECK(std::abs(covariance(lattice.normals())) < 0.16);
    }
}

TEST_CASE("a forecast can be cancelled") {
    const std::atomic<bool> cancelled{true};
    ForecastOptions options = options_with({"constant"});
    options.cancellation = Cancellation(cancelled);
    CHECK_THROWS_AS(make_forecast(ntds(), options), Cancelled);
}

} // namespace rpat::testing
