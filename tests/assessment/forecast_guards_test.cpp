#include "assessment/decision/decision.h"
#include "assessment/forecast_fixtures.h"
#include "support/files.h"

#include <catch2/catch.hpp>

namespace rpat::testing {

TEST_CASE("a pause in testing is not taken for success") {
    const History data = from_intervals(std::vector<double>(300, 0.2), GENERATE(4, 10, 40));
    const Forecast all = forecast_of(data, {{7}});

    CHECK(all.late_change.value().rate_before == Approx(5).epsilon(0.1));
    CHECK(all.horizons[0].failures.high > 5);
    CHECK_FALSE(outlook_for(all.paths, {.mtbf = 1}).met);
    CHECK_FALSE(outlook_for(forecast_of(data, {}, {"xie"}).paths, {.mtbf = 1}).met);
}

TEST_CASE("neither a weekend nor failures that thin out are a sudden stop") {
    CHECK_FALSE(
        find_late_change(from_counts({30, 30, 30, 30, 30, 0, 0, 30, 30, 30, 30, 30, 0, 0})));

    const auto settling = [](double share) { return std::exp(-12 * share); };
    Random random(1);
    int alarms = 0;
    for (int history = 0; history < 200; ++history) {
        alarms += find_late_change(simulated_counts(random, settling, 100)) ? 1 : 0;
    }
    CHECK(alarms <= 2);
}

TEST_CASE("a late surge fails a target that it breaks") {
    const History data =
        from_counts({30, 22, 15, 9, 6, 4, 2, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 9});
    const Forecast forecast = forecast_of(data);

    CHECK(forecast.late_change.value().rate_after == Approx(9).epsilon(0.02));
    CHECK_FALSE(outlook_for(forecast.paths, {.mtbf = 0.5}).met);
    CHECK(outlook_for(forecast.paths, {.mtbf = 0.05}).met);
}

TEST_CASE("while failures speed up, only a target with room to spare is met") {
    const History data = from_counts({10, 13, 15, 18, 19, 22, 23, 26, 27, 29, 30, 32});
    const Forecast forecast = forecast_of(data);

    CHECK_FALSE(outlook_for(forecast.paths, {.mtbf = 1 / 34.0}).met);
    CHECK(outlook_for(forecast.paths, {.mtbf = 0.005}).met);
}

TEST_CASE("no history shows an MTBF far beyond its own length") {
    const History data = ideal_decay(100, 1, 1000);
    const Forecast forecast = forecast_of(data);

    CHECK(forecast.paths.mtbf(0.9).median < 100 * data.end);
    CHECK(std::isinf(forecast.paths.mtbf(0.9).high));
    CHECK_FALSE(outlook_for(forecast.paths, {.mtbf = 20 * data.end}).met);
}

TEST_CASE("a fixed N settles the remaining faults") {
    ForecastOptions options = options_with({"jelinski-moranda"}, {{1e6}});
    options.models.parameters["jelinski-moranda"].fixed["N"] = 100;
    const Forecast forecast = make_forecast(ntds(), options);

    CHECK(forecast.paths.remaining_faults(0.9) == Quantiles{74, 74, 74, 74, 74});
    CHECK(forecast.horizons[0].failures.high == 74);
    CHECK(outlook_for(forecast.paths, {.remaining_faults = 74}).chance == 1);
    CHECK(outlook_for(forecast.paths, {.remaining_faults = 73}).chance == 0);
}

TEST_CASE("a target that only endless paths break cannot be judged") {
    CHECK(outlook_for(forecast_of(ntds()).paths, {.remaining_faults = 1e5}).undecided ==
          Undecided::FaultsUnbounded);
}

TEST_CASE("a heap of imported reports is a change of regime") {
    std::vector<double> counts(100, 1);
    counts[0] = 300;
    const History data = from_counts(counts);

    const RegimeChange change = find_regime_change(data).value();
    CHECK(change.time == 1);
    CHECK(change.follows_heap);
}

} // namespace rpat::testing
