#include "assessment/forecast/decision.h"
#include "assessment/forecast_fixtures.h"
#include "support/files.h"

#include <catch2/catch.hpp>

#include <limits>
#include <numeric>

namespace rpat::testing {
namespace {

constexpr double endless_total = std::numeric_limits<double>::infinity();

/// 20 failures in a history of 100.
History decided_history() {
    return from_intervals(std::vector<double>(20, 5));
}

/// Equally likely futures, in which each of `remaining` faults is found at the rate 0.02.
Forecast known_futures(const std::vector<double>& remaining) {
    Forecast forecast{.weights = {{"exponential", 1, true}},
                      .futures = forecasting::future_grid(100)};
    for (const double faults : remaining) {
        forecasting::Future& future = forecast.futures.paths.emplace_back();
        future.total = faults;
        for (const double wait : forecast.futures.waits) {
            future.expected.push_back(-faults * std::expm1(-0.02 * wait));
        }
    }
    return forecast;
}

TargetOutlook outlook_for(const Forecast& forecast, const TargetSettings& target) {
    return decide(forecast, decided_history(), target, std::nullopt, 0.9).target.value();
}

} // namespace

TEST_CASE("the chance of a target is the share of futures in which it holds") {
    const Forecast forecast = known_futures({1, 2, 3, 50});

    const TargetOutlook strict = outlook_for(forecast, {.mtbf = 10});
    CHECK(strict.chance == 0.75);
    CHECK_FALSE(strict.met);
    CHECK(strict.holds_wait.median == 0);
    CHECK(strict.holds_wait.high == Approx(std::log(10) / 0.02).epsilon(0.08));
    CHECK(strict.met_wait.low > 0);

    const TargetOutlook lenient = outlook_for(forecast, {.mtbf = 10, .confidence = 0.7});
    CHECK(lenient.met);
    CHECK(lenient.met_wait.high == 0);
}

TEST_CASE("a target is expected to be met once the cautious estimate has fallen to it") {
    std::vector<double> remaining(101);
    std::iota(remaining.begin(), remaining.end(), 10);
    const TargetOutlook outlook = outlook_for(known_futures(remaining), {.mtbf = 2});

    // The rate must fall to 0.5, from a median of 1.2 and a 90th percentile of 2.
    CHECK(outlook.holds_wait.median == Approx(std::log(1.2 / 0.5) / 0.02).epsilon(0.06));
    CHECK(outlook.met_wait.median == Approx(std::log(2 / 0.5) / 0.02).epsilon(0.06));
}

TEST_CASE("every criterion of a target must hold") {
    const TargetOutlook outlook =
        outlook_for(known_futures({1, 2, 3, 50}), {.reliability = 0.8, .mission = 10, .mtbf = 10});

    REQUIRE(outlook.criteria.size() == 2);
    CHECK(outlook.criteria[0].chance == 0.25);
    CHECK(outlook.criteria[0].now.high == Approx(std::exp(std::expm1(-0.2))));
    CHECK(outlook.mission_success.value() ==
          Approx((0.8342 + 0.6959 + 0.5805 + 0.0001) / 4).margin(1e-4));
    CHECK(outlook.criteria[1].chance == 0.75);
    CHECK(outlook.chance == 0.25);
}

TEST_CASE("the cheapest release agrees with the exponential model's closed form") {
    const CostSettings cost{.testing = 1, .fix_before_release = 2, .fix_after_release = 12};
    const Decision decision =
        decide(known_futures({30}), decided_history(), TargetSettings{.mtbf = 50}, cost, 0.9);
    const ReleaseOutlook& release = decision.release.value();

    // Testing stops paying when 10 * 0.6 e^(-0.02 t) = 1, with 5 faults left.
    const double best = std::log(6) / 0.02;
    CHECK(release.optimum.value().wait.median == Approx(best).epsilon(0.005));
    CHECK(release.optimum->cost.median == Approx(100 + best + 2 * 45 + 12 * 5).epsilon(0.001));
    CHECK(release.cost_now.value().median == Approx(100 + 2 * 20 + 12 * 30));

    CHECK(release.with_target.value().wait.median == decision.target.value().met_wait.median);
    CHECK(release.with_target->wait.median == Approx(std::log(30) / 0.02).epsilon(0.08));
    CHECK(release.with_target->cost.median > release.optimum->cost.median);
}

TEST_CASE("no release costs less than the cheapest") {
    const Forecast forecast = forecast_of(ntds());
    const double testing = GENERATE(100.0, 200.0, 400.0);
    const double mtbf = GENERATE(10.0, 20.0);
    const CostSettings cost{testing, 500, 5000, 730};
    const ReleaseOutlook release =
        decide(forecast, ntds(), TargetSettings{.mtbf = mtbf, .confidence = 0.8}, cost, 0.9)
            .release.value();

    const double cheapest = release.optimum.value().cost.median;
    CHECK(cheapest <= release.cost_now.value().median);
    CHECK(cheapest <= release.with_target.value().cost.median);
}

TEST_CASE("a lifetime limits the faults that reach users") {
    const CostSettings cost{
        .testing = 9, .fix_before_release = 2, .fix_after_release = 12, .lifetime = 10};
    const ReleaseOutlook release =
        decide(known_futures({30}), decided_history(), std::nullopt, cost, 0.9).release.value();

    CHECK(release.optimum.value().wait.high == 0);
    CHECK(release.optimum->cost.median == Approx(900 + 40 - 12 * 30 * std::expm1(-0.2)));
    CHECK_FALSE(release.with_target);
}

TEST_CASE("failures that never run out give no cost advice without a lifetime") {
    Forecast forecast = known_futures({30});
    forecast.futures.paths[0].total = endless_total;
    const Decision decision =
        decide(forecast, decided_history(), std::nullopt, CostSettings{1, 2, 12}, 0.9);

    CHECK_FALSE(decision.release.value().optimum);
    CHECK_THAT(decision.release->optimum_reason, Catch::Contains("`lifetime`"));
    CHECK(decision.diagnostics.at(0).code == "cost-unbounded");
}

TEST_CASE("without growth, the target is not in sight") {
    const History data = from_intervals(std::vector<double>(300, 1));
    const Decision decision =
        decide(forecast_of(data), data, TargetSettings{.mtbf = 10}, std::nullopt, 0.9);

    CHECK(decision.target.value().chance < 0.01);
    CHECK(std::isinf(decision.target->holds_wait.median));
    CHECK(std::isinf(decision.target->met_wait.median));
}

TEST_CASE("the cheapest release is not in sight while testing pays beyond it") {
    const Decision decision =
        decide(known_futures({1e5}), decided_history(), std::nullopt, CostSettings{1, 2, 12}, 0.9);
    CHECK_THAT(decision.release.value().optimum_reason, Catch::Contains("not in sight"));
}

TEST_CASE("a target is met on data that has settled, however long ago") {
    const double end = GENERATE(120.0, 1000.0, 1e5);
    const Forecast forecast = forecast_of(ideal_decay(100, 0.1, end));

    CHECK(outlook_for(forecast, {.mtbf = 20}).met);
    CHECK(outlook_for(forecast, {.remaining_faults = 3}).met);
}

TEST_CASE("a target that cannot be judged is not met, and says why") {
    const Forecast unbounded = forecast_of(ntds(), {}, {"musa-okumoto"});
    const TargetOutlook uncountable = outlook_for(unbounded, {.remaining_faults = 1000});
    CHECK_FALSE(uncountable.met);
    CHECK_THAT(uncountable.reason, Catch::Contains("finite number of faults"));

    const History tiny = from_intervals({1, 50}, 1000);
    const Decision decision =
        decide(forecast_of(tiny), tiny, TargetSettings{.mtbf = 1}, CostSettings{1, 2, 12}, 0.9);
    CHECK_FALSE(decision.target.value().met);
    CHECK_FALSE(decision.release.value().optimum);
    CHECK(decision.diagnostics.at(0).code == "target-unknown");
}

} // namespace rpat::testing
