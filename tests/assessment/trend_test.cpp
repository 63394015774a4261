#include "assessment/advice.h"
#include "support/files.h"

#include <catch2/catch.hpp>

using namespace rpat;
using namespace rpat::testing;

TEST_CASE("the Laplace statistic of NTDS is the published one") {
    const Trend trend = assess_trend(ntds());
    CHECK(trend.laplace.value() == Approx(-2.447).margin(5e-4));
    CHECK(trend.verdict == Trend::Verdict::Growth);
    CHECK(trend.history.size() == 25);
    CHECK(trend.history.back().running_mean == Approx(250.0 / 26));
    CHECK(trend_advice(trend, ntds()).empty());
}

TEST_CASE("a failure-free tail tests all the times against the end") {
    // Times 1, 3 and 6 of 10: (10/3 - 5) / (10 sqrt(1/36)) = -1.
    CHECK(assess_trend(from_intervals({1, 2, 3}, 4)).laplace.value() == Approx(-1));
}

TEST_CASE("equal periods give the textbook grouped statistic") {
    // (sum (i-1) n_i - (k-1) n / 2) / sqrt((k^2-1) n / 12), with k = 4 and n = 20.
    const Trend trend = assess_trend(from_counts({9, 6, 3, 2}));
    CHECK(trend.grouped);
    CHECK(trend.laplace.value() == Approx((18.0 - 30.0) / 5.0));
}

TEST_CASE("longer periods with more failures are not a trend") {
    History data = from_counts({10, 20, 70});
    data.counts->period_ends = {1, 3, 10};
    data.end = 10;
    CHECK(assess_trend(data).laplace.value() == Approx(0).margin(1e-12));
}

TEST_CASE("worsening data gets a warning in plain words") {
    const History data = from_counts({1, 2, 4, 9, 15});
    const Trend trend = assess_trend(data);
    CHECK(trend.verdict == Trend::Verdict::Regression);

    const Diagnostics advice = trend_advice(trend, data);
    REQUIRE(advice.size() == 1);
    CHECK(advice[0].code == "no-growth");
    CHECK_THAT(advice[0].message, Catch::Contains("speeding up"));
}

TEST_CASE("a late turn for the worse shows in the last third") {
    const Trend trend = assess_trend(from_counts({60, 40, 25, 15, 8, 4, 1, 5, 14}));
    CHECK(trend.verdict == Trend::Verdict::Growth);
    CHECK(trend.recent_laplace == assess_trend(from_counts({1, 5, 14})).laplace);
    CHECK(trend.recent_laplace.value() > laplace_threshold);
    CHECK_FALSE(assess_trend(ntds()).recent_laplace);
}

TEST_CASE("without failures or without time there is no statistic") {
    CHECK_FALSE(assess_trend(from_counts({0, 0, 0})).laplace);
    CHECK_FALSE(assess_trend(from_counts({5})).laplace);
    CHECK_FALSE(assess_trend(from_intervals({0, 0})).laplace);
}
