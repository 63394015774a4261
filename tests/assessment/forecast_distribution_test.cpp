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
    const Spread& failures = forecast.horizons.front().failures;
    return failures.high - failures.low;
}

} // namespace

TEST_CASE("a future's count is the quantile of its Poisson or negative binomial distribution") {
    const double mean = GENERATE(0.2, 7.0, 120.0, 900.0);
    const double burst = GENERATE(0.0, 4.0);
    const double luck = GENERATE(0.05, 0.5, 0.95);
    const forecasting::Future future{
        .burst = burst, .luck = luck, .luck_score = quantile(boost::math::normal(), luck)};
    const auto below = [&](double count) {
        if (count < 0) {
            return 0.0;
        }
        return burst == 0
                   ? cdf(boost::math::poisson(mean), count)
                   : cdf(boost::math::negative_binomial(mean / burst, 1 / (1 + burst)), count);
    };

    // Large means are approximated, to within a count or two.
    const double slack = mean > 150 ? 2 : 0;
    const double count = std::round(realised_count(future, mean));
    CHECK(below(count + slack) >= luck);
    CHECK(below(count - slack - 1) < luck);
}

TEST_CASE("an interval of small counts holds about what it states") {
    forecasting::Futures futures{.waits = {0, 1}};
    for (int path = 0; path < 1000; ++path) {
        futures.paths.push_back({.expected = {0, 4.5}, .luck = (path + 0.5) / 1000});
    }
    // For a Poisson mean of 4.5, 2 to 8 holds 90% and 3 to 5 holds 53%. Plain quantiles would
    // give 1 to 8, with 95%, and 3 to 6, with 66%.
    CHECK(futures.failures_within(1, 0.9) == Spread{2, 3, 4, 5, 8});
}

TEST_CASE("bins keep every failure, and follow a history that is over almost at once") {
    const History data = ideal_decay(80, 1, 2000);
    const forecasting::Bins bins = forecasting::evidence_bins(data);

    CHECK(std::accumulate(bins.counts.begin(), bins.counts.end(), 0.0) == 80);
    CHECK(*std::max_element(bins.counts.begin(), bins.counts.end()) <= 20);
    CHECK(forecasting::evidence_bins(from_counts({9, 0, 2})).counts ==
          std::vector<double>{9, 0, 2});
}

TEST_CASE("a clean decay is continued, by either family of models") {
    const std::string model = GENERATE("exponential", "jelinski-moranda");
    const Forecast forecast = forecast_of(ideal_decay(1000, 0.02, 100), {{25}}, {model});
    const Spread& failures = forecast.horizons.front().failures;
    const double truth = 1000 * (std::exp(-2) - std::exp(-2.5));

    CHECK(failures.median == Approx(truth).epsilon(0.06));
    CHECK(forecast.mtbf.median == Approx(std::exp(2) / 20).epsilon(0.06));
    CHECK(forecast.remaining_faults.median == Approx(1000 * std::exp(-2)).epsilon(0.1));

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
    CHECK(std::isinf(calm.remaining_faults.high));
    CHECK(bursty.noise.burst > calm.noise.burst + 2);
    CHECK(forecast_width(bursty) > 1.5 * forecast_width(calm));
}

TEST_CASE("a fit that ends on its last fault does not promise that none remains") {
    const Forecast forecast = forecast_of(ntds(), {{250}}, {"embedded-oss"});
    CHECK(forecast.horizons[0].failures.high >= 3);
}

TEST_CASE("the fan starts at nothing, only rises, and ends on the longest horizon") {
    const Forecast forecast = forecast_of(ntds(), {{90, 30}});

    CHECK(forecast.fan.front().failures == Spread{});
    CHECK(forecast.fan.back().failures == forecast.horizons[0].failures);
    for (std::size_t step = 1; step < forecast.fan.size(); ++step) {
        const Spread& failures = forecast.fan[step].failures;
        CHECK(failures.low >= forecast.fan[step - 1].failures.low);
        CHECK(failures.high >= forecast.fan[step - 1].failures.high);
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
    CHECK(rescaled.mtbf.median / scale == Approx(plain.mtbf.median).epsilon(0.01));
}

TEST_CASE("least-squares fits and models that do not apply still give a forecast") {
    const forecasting::Fits squares = fits_to(ntds(), {}, {.method = Method::LeastSquares});
    CHECK(make_forecast(ntds(), squares, {}, {}).horizons.size() == 3);

    const Forecast counted =
        forecast_of(from_counts({9, 7, 4, 3, 1}), {}, {"moranda", "exponential"});
    REQUIRE(counted.weights.size() == 1);
    CHECK(counted.weights[0].model == "exponential");
}

TEST_CASE("there is no forecast, but a reason, when there is too little to go on") {
    const auto reason_for = [](const History& data, const std::string& model) {
        const Forecast forecast = forecast_of(data, {}, {model});
        CHECK(forecast.horizons.empty());
        CHECK(forecast.diagnostics.at(0).code == "no-forecast");
        return forecast.reason;
    };
    CHECK_THAT(reason_for(from_intervals({1, 2, 4}), "constant"), Catch::Contains("5 failures"));
    CHECK_THAT(reason_for(from_counts({30, 5}), "constant"), Catch::Contains("3 periods"));
    CHECK_THAT(reason_for(from_counts({30, 5, 2}), "moranda"), Catch::Contains("model.use"));
}

TEST_CASE("thin data and far horizons come with a caution") {
    const Forecast forecast = forecast_of(from_intervals({1, 2, 2, 4, 3, 8}), {{1e9}});

    REQUIRE(forecast.diagnostics.size() == 2);
    CHECK(forecast.diagnostics[0].code == "few-failures-to-forecast");
    CHECK(forecast.diagnostics[1].key == "forecast.horizons");
    CHECK(std::isfinite(forecast.horizons[0].failures.high));
}

TEST_CASE("a forecast can be cancelled") {
    const std::atomic<bool> cancelled{true};
    CHECK_THROWS_AS(
        make_forecast(ntds(), fits_to(ntds(), {"constant"}), {}, Cancellation(cancelled)),
        Cancelled);
}

} // namespace rpat::testing
