#include "assessment/forecast_fixtures.h"

#include <catch2/catch.hpp>

namespace rpat::testing {
namespace {

/// A decay that starts afresh after period 110 of 200.
double second_release(double share) {
    return std::exp(-5 * share) + (share > 0.55 ? std::exp(-5 * (share - 0.55)) : 0);
}

} // namespace

TEST_CASE("a new release is found") {
    Random random(1);
    const RegimeChange change =
        find_regime_change(simulated_counts(random, second_release, 2000)).value();
    CHECK(change.time == 110);
    CHECK(change.rose());
}

TEST_CASE("a sudden drop is not taken for a new release") {
    Random random(1);
    const History data = simulated_counts(
        random, [](double share) { return share < 0.6 ? 6 : 1; }, 2000);

    const RegimeChange change = find_regime_change(data).value();
    CHECK(change.time == Approx(120).margin(1));
    CHECK_FALSE(change.rose());
}

TEST_CASE("most new releases are found in 300 failures, even bursty ones") {
    const double burst = GENERATE(0.0, 2.0);
    Random random(2);
    int found = 0;
    for (int history = 0; history < 100; ++history) {
        const auto change =
            find_regime_change(simulated_counts(random, second_release, 300, burst));
        found += change && std::abs(change->time - 110) <= 10 ? 1 : 0;
    }
    CAPTURE(burst);
    CHECK(found >= 85);
}

TEST_CASE("smooth curves seldom raise a false alarm, even with bursts") {
    const std::vector<std::function<double(double)>> rates{
        [](double) { return 1.0; }, [](double share) { return std::exp(-3 * share); },
        [](double share) { return 1 / (1 + 50 * share); },
        [](double share) { return share * std::exp(-6 * share); },
        [](double share) { return std::pow(std::cosh(8 * (share - 0.4)), -2); }};
    const double burst = GENERATE(0.0, 2.0);

    Random random(3);
    int alarms = 0;
    for (const auto& rate : rates) {
        for (const double failures : {60.0, 300.0, 3000.0}) {
            for (int history = 0; history < 40; ++history) {
                alarms +=
                    find_regime_change(simulated_counts(random, rate, failures, burst)) ? 1 : 0;
            }
        }
    }
    CAPTURE(burst);
    CHECK(alarms <= 0.03 * 600);
}

} // namespace rpat::testing
