#include "assessment/forecast/decision.h"
#include "assessment/forecast_fixtures.h"
#include "support/files.h"

#include <catch2/catch.hpp>

namespace rpat::testing {
namespace {

TargetOutlook verdict_on(const Forecast& forecast, const History& data,
                         const TargetSettings& target) {
    return decide(forecast, data, target, std::nullopt, 0.9).target.value();
}

} // namespace

TEST_CASE("a pause in testing is not taken for success") {
    const History data = from_intervals(std::vector<double>(300, 0.2), 10);
    const Forecast all = forecast_of(data, {{7}});

    CHECK(all.sudden_stop.value().expected == Approx(50).epsilon(0.1));
    CHECK(all.diagnostics.back().key == "data.end");
    CHECK(all.horizons[0].failures.high > 5);
    CHECK_FALSE(verdict_on(all, data, {.mtbf = 7}).met);

    const TargetOutlook alone = verdict_on(forecast_of(data, {}, {"xie"}), data, {.mtbf = 7});
    CHECK_FALSE(alone.met);
    CHECK_THAT(alone.reason, Catch::Contains("`end`"));
}

TEST_CASE("neither a weekend nor failures that thin out are a sudden stop") {
    CHECK_FALSE(
        find_sudden_stop(from_counts({30, 30, 30, 30, 30, 0, 0, 30, 30, 30, 30, 30, 0, 0})));

    const auto settling = [](double share) { return std::exp(-12 * share); };
    Random random(1);
    int alarms = 0;
    for (int history = 0; history < 200; ++history) {
        alarms += find_sudden_stop(simulated_counts(random, settling, 100)) ? 1 : 0;
    }
    CHECK(alarms <= 2);
}

TEST_CASE("a late surge withholds the verdict on a target that it breaks") {
    const History data =
        from_counts({30, 22, 15, 9, 6, 4, 2, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 9});
    const Forecast forecast = forecast_of(data);

    CHECK(forecast.late_surge.value().failures == 9);
    CHECK_THAT(verdict_on(forecast, data, {.mtbf = 0.5}).reason, Catch::Contains("regression"));
    CHECK(verdict_on(forecast, data, {.mtbf = 0.05}).met);
}

TEST_CASE("while failures speed up, only a target with room to spare is met") {
    const History data = from_counts({10, 13, 15, 18, 19, 22, 23, 26, 27, 29, 30, 32});
    const Forecast forecast = forecast_of(data);
    REQUIRE(forecast.mtbf.low > 0.02);

    CHECK_THAT(verdict_on(forecast, data, {.mtbf = 0.02}).reason, Catch::Contains("speeding up"));
    CHECK(verdict_on(forecast, data, {.mtbf = 0.005}).met);
}

TEST_CASE("no history shows an MTBF far beyond its own length") {
    const History data = ideal_decay(100, 1, 1000);
    const Forecast forecast = forecast_of(data);

    CHECK(forecast.mtbf.median < 100 * data.end);
    CHECK(std::isinf(forecast.mtbf.high));
    CHECK_FALSE(verdict_on(forecast, data, {.mtbf = 20 * data.end}).met);
}

TEST_CASE("a fixed N settles the remaining faults") {
    const forecasting::Fits fits =
        fits_to(ntds(), {"jelinski-moranda"}, {.parameters = {.fixed = {{"N", 100}}}});
    const Forecast forecast = make_forecast(ntds(), fits, {{1e6}}, {});

    CHECK(forecast.remaining_faults == Spread{74, 74, 74, 74, 74});
    CHECK(forecast.horizons[0].failures.high == 74);
    CHECK(verdict_on(forecast, ntds(), {.remaining_faults = 74}).chance == 1);
    CHECK(verdict_on(forecast, ntds(), {.remaining_faults = 73}).chance == 0);
}

TEST_CASE("a target that only endless futures break cannot be judged") {
    CHECK_THAT(verdict_on(forecast_of(ntds()), ntds(), {.remaining_faults = 1e5}).reason,
               Catch::Contains("no upper bound"));
}

TEST_CASE("a heap of imported reports is a change of regime") {
    std::vector<double> counts(100, 1);
    counts[0] = 300;
    const History data = from_counts(counts);

    const RegimeChange change = find_regime_change(data).value();
    CHECK(change.start == "1");
    CHECK_THAT(regime_diagnostic(change, data).message, Catch::Contains("300 failures came"));
}

} // namespace rpat::testing
