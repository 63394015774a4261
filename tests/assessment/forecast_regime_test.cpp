#include "assessment/forecast_fixtures.h"

#include <catch2/catch.hpp>

namespace rpat::testing {
namespace {

/// A decay that starts afresh after period 110 of 200.
double second_release(double share) {
    return std::exp(-5 * share) + (share > 0.55 ? std::exp(-5 * (share - 0.55)) : 0);
}

} // namespace

TEST_CASE("a new release is found, and its start is offered in the file's own time") {
    Random random(1);
    History data = simulated_counts(random, second_release, 2000);

    const RegimeChange change = find_regime_change(data, 1000).value();
    CHECK(change.time == 110);
    CHECK(change.start == "1110");

    data.calendar = Calendar{.origin = 1'704'067'200}; // 2024-01-01
    const Diagnostic diagnostic = regime_diagnostic(find_regime_change(data).value(), data);
    CHECK(diagnostic.key == "data.start");
    CHECK_THAT(diagnostic.message, Catch::Contains("new release"));
    const Assignment start = diagnostic.fixes.at(0).assignments.at(0);
    CHECK(start.key == "data.start");
    CHECK(format_date(std::get<Moment>(start.value).value) == "2024-04-20");
}

TEST_CASE("a sudden drop is not taken for a new release") {
    Random random(1);
    const History data = simulated_counts(
        random, [](double share) { return share < 0.6 ? 6 : 1; }, 2000);

    const RegimeChange change = find_regime_change(data).value();
    CHECK(change.time == Approx(120).margin(1));
    CHECK_THAT(regime_diagnostic(change, data).message, Catch::Contains("rarer"));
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
