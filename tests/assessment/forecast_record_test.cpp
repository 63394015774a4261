#include "assessment/forecast/backtest.h"
#include "assessment/forecast_fixtures.h"
#include "support/files.h"

#include <catch2/catch.hpp>

namespace rpat::testing {
namespace {

TrackRecord track_record_of(const History& data, const std::vector<std::string>& models) {
    return backtest_failures(data, options_with(models));
}

} // namespace

TEST_CASE("each past forecast is the one that would have been made then") {
    const std::vector<std::string> models{"moranda", "exponential", "gamma"};
    const TrackRecord record = track_record_of(ntds(), models);

    REQUIRE(record.forecasts.size() == 5);
    for (const PastForecast& past : record.forecasts) {
        const Forecast then =
            forecast_of(history_until(ntds(), past.cut), {{past.horizon}}, models);
        CHECK(past.forecast == then.horizons[0].failures);
    }
    CHECK(record.forecasts[0].cut == Approx(100));
    CHECK(record.forecasts[0].failures_before == 18);
    CHECK(record.forecasts[0].actual == 4);
}

TEST_CASE("a record of forecasts that held is not poor") {
    const TrackRecord record = track_record_of(ideal_decay(200, 0.02, 100), {"exponential"});

    CHECK(record.held == 5);
    CHECK_FALSE(record.poor);
}

TEST_CASE("forecasts that were overtaken are called poor") {
    const History data = from_counts({40, 30, 20, 15, 10, 8, 90, 95, 99, 400});
    const TrackRecord record = track_record_of(data, {"exponential"});

    CHECK(record.poor);
}

TEST_CASE("a short history has no track record") {
    const TrackRecord record = track_record_of(from_intervals({1, 2, 3, 4, 5, 6}), {"constant"});

    CHECK(record.forecasts.empty());
    CHECK(record.too_short);
}

} // namespace rpat::testing
