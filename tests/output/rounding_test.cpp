#include "output/forecast/phrases.h"
#include "output/rounding.h"

#include <catch2/catch.hpp>

#include <cmath>

namespace rpat {
namespace {

/// A wait whose middle half is `spread` wide.
Quantiles wait_of(double median, double spread) {
    return {median / 2, median - spread / 4, median, median + 0.75 * spread, median + 2 * spread};
}

} // namespace

TEST_CASE("a figure keeps as many digits as its range bears") {
    CHECK(rounded({.low = 5251, .median = 5294, .high = 5338}).median == 5290);
    CHECK(rounded({.low = 1102, .median = 1562, .high = 2149}).median == 1600);
    CHECK(rounded({.low = 93'600, .median = 297'000, .high = 2'190'000}) ==
          Quantiles{.low = 90'000, .median = 300'000, .high = 2'000'000});

    const Quantiles endless = rounded({.low = 0, .median = 14.4, .high = HUGE_VAL});
    CHECK(endless == Quantiles{.low = 0, .median = 14, .high = HUGE_VAL});
}

TEST_CASE("a date is no more exact than its range") {
    const History data{.unit = "days", .calendar = Calendar{.origin = 1'704'067'200}}; // 2024-01-01
    const auto text = [&data](double median, double spread) {
        return forecasting::rough_wait_text(data, wait_of(median, spread));
    };

    CHECK(text(530, 6) == "2025-06-14");
    CHECK(text(530, 30) == "mid-June 2025");
    CHECK(text(530, 100) == "June 2025");
    CHECK(text(530, 700) == "mid-2025");
    CHECK(text(530, 2000) == "2025");
    CHECK(text(30, 30) == "late January 2024");

    SECTION("nor is a near one lost in a far range") {
        CHECK(forecasting::rough_wait_text(data, {0, 1, 2, HUGE_VAL, HUGE_VAL}) == "2024-01-03");
    }
}

} // namespace rpat
