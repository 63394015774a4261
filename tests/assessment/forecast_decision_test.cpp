#include "assessment/decision/decision.h"
#include "assessment/forecast_fixtures.h"
#include "support/files.h"

#include <catch2/catch.hpp>

#include <limits>
#include <numeric>

namespace rpat::testing {
namespace {

constexpr double endless_total = std::numeric_limits<double>::infinity();

/// After 20 failures in 100: equally likely paths, in which each of `remaining` faults is found at
/// the rate 0.02.
SamplePaths known_paths(const std::vector<double>& remaining) {
    SamplePaths paths = forecasting::path_grid(100);
    paths.elapsed = 100;
    paths.found = 20;
    paths.countable = true;
    for (const double faults : remaining) {
        paths.paths.push_back({.total = faults});
    }
    for (const double wait : paths.waits) {
        for (double& faults : paths.expected.emplace_back(remaining)) {
            faults *= -std::expm1(-0.02 * wait);
        }
    }
    return paths;
}

} // namespace

TEST_CASE("the chance of a target is the share of paths in which it holds") {
    const SamplePaths forecast = known_paths({1, 2, 3, 50});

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
    const TargetOutlook outlook = outlook_for(known_paths(remaining), {.mtbf = 2});

    // The rate must fall to 0.5, from a median of 1.2 and a 90th percentile of 2.
    CHECK(outlook.holds_wait.median == Approx(std::log(1.2 / 0.5) / 0.02).epsilon(0.06));
    CHECK(outlook.met_wait.median == Approx(std::log(2 / 0.5) / 0.02).epsilon(0.06));
}

TEST_CASE("every criterion of a target must hold") {
    const TargetOutlook outlook =
        outlook_for(known_paths({1, 2, 3, 50}), {.reliability = 0.8, .mission = 10, .mtbf = 10});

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
    const Decision decision = decide({known_paths({30})}, {cost, TargetSettings{.mtbf = 50}}, 0.9);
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
        decide({forecast.paths}, {cost, TargetSettings{.mtbf = mtbf, .confidence = 0.8}}, 0.9)
            .release.value();

    const double cheapest = release.optimum.value().cost.median;
    CHECK(cheapest <= release.cost_now.value().median);
    CHECK(cheapest <= release.with_target.value().cost.median);
}

TEST_CASE("a lifetime limits the faults that reach users") {
    const CostSettings cost{
        .testing = 9, .fix_before_release = 2, .fix_after_release = 12, .lifetime = 10};
    const ReleaseOutlook release = decide({known_paths({30})}, {cost}, 0.9).release.value();

    CHECK(release.optimum.value().wait.high == 0);
    CHECK(release.optimum->cost.median == Approx(900 + 40 - 12 * 30 * std::expm1(-0.2)));
    CHECK_FALSE(release.with_target);
}

TEST_CASE("failures that never run out give no cost advice without a lifetime") {
    SamplePaths forecast = known_paths({30});
    forecast.paths[0].total = endless_total;
    const Decision decision = decide({forecast}, {CostSettings{1, 2, 12}}, 0.9);

    CHECK_FALSE(decision.release.value().optimum);
    CHECK(decision.release->no_optimum == Undecided::CostUnbounded);
}

TEST_CASE("without growth, the target is not in sight") {
    const History data = from_intervals(std::vector<double>(300, 1));
    const Decision decision =
        decide({forecast_of(data).paths}, {{}, TargetSettings{.mtbf = 10}}, 0.9);

    CHECK(decision.target.value().chance < 0.01);
    CHECK(std::isinf(decision.target->holds_wait.median));
    CHECK(std::isinf(decision.target->met_wait.median));
}

TEST_CASE("the cheapest release is not in sight while testing pays beyond it") {
    const Decision decision = decide({known_paths({1e5})}, {CostSettings{1, 2, 12}}, 0.9);
    CHECK(decision.release.value().no_optimum == Undecided::OptimumBeyondHorizon);
}

TEST_CASE("a target is met on data that has settled, however long ago") {
    const double end = GENERATE(120.0, 1000.0, 1e5);
    const SamplePaths forecast = forecast_of(ideal_decay(100, 0.1, end)).paths;

    CHECK(outlook_for(forecast, {.mtbf = 20}).met);
    CHECK(outlook_for(forecast, {.remaining_faults = 3}).met);
}

TEST_CASE("a target that cannot be judged is not met, and says why") {
    const Forecast unbounded = forecast_of(ntds(), {}, {"musa-okumoto"});
    const TargetOutlook uncountable = outlook_for(unbounded.paths, {.remaining_faults = 1000});
    CHECK_FALSE(uncountable.met);
    CHECK(uncountable.undecided == Undecided::FaultsUncountable);

    const History tiny = from_intervals({1, 50}, 1000);
    const Decision decision =
        decide({forecast_of(tiny).paths}, {CostSettings{1, 2, 12}, TargetSettings{.mtbf = 1}}, 0.9);
    CHECK_FALSE(decision.target.value().met);
    CHECK_FALSE(decision.release.value().optimum);
    CHECK(decision.target->undecided == Undecided::NoForecast);
}

TEST_CASE("no target is met in less time than a run without failures would need") {
    const SamplePaths flawless = known_paths({1e-9});
    const double confidence = GENERATE(0.5, 0.9, 0.99);
    const double longest = -100 / std::log1p(-confidence);

    CHECK(outlook_for(flawless, {.mtbf = 0.99 * longest, .confidence = confidence}).met);
    const TargetOutlook beyond =
        outlook_for(flawless, {.mtbf = 2 * longest, .confidence = confidence});
    CHECK_FALSE(beyond.met);
    CHECK(beyond.chance == Approx(1 - std::sqrt(1 - confidence)));
    CHECK(beyond.met_wait.low >= Approx(100));

    const double reliability = std::exp(-1 / (1.01 * longest));
    CHECK_FALSE(outlook_for(flawless, {reliability, 1, {}, {}, confidence}).met);
}

TEST_CASE("a lull that will not last does not meet a target") {
    SamplePaths paths = known_paths({0});
    for (std::size_t step = 0; step < paths.waits.size(); ++step) {
        paths.expected[step][0] = std::max(paths.waits[step] - 5, 0.0);
    }
    CHECK_FALSE(outlook_for(paths, {.mtbf = 2}).met);
    CHECK_FALSE(outlook_for(paths, {.reliability = 0.6, .mission = 1}).met);
}

} // namespace rpat::testing
