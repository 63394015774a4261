#include "core/history.h"
#include "support/files.h"

#include <catch2/catch.hpp>

using namespace rpat;
using Values = std::vector<double>;

TEST_CASE("the slices before and after a cut share out the failures") {
    History data = testing::from_intervals({1, 2, 3, 4}, 5);
    data.calendar = Calendar{.origin = 100, .seconds_per_unit = 10};

    CHECK(history_until(data, 3).times == Values{1, 3});
    const History after = history_after(data, 3);
    CHECK(after.times == Values{3, 7});
    CHECK(after.end == 12);
    CHECK(after.calendar.value().instant(3) == data.calendar->instant(6));
}

TEST_CASE("counts are cut and joined in whole periods") {
    const History data = testing::from_counts({5, 4, 3, 2});

    CHECK(history_until(data, 2.9).end == 2);
    CHECK(history_after(data, 2.9).counts.value().counts == Values{3, 2});
    CHECK(count_between(data, {0.2, 1.9, 2.2}).counts == Values{9, 5});
}

TEST_CASE("padding is not observed, though a cut within the history is") {
    History data = testing::from_intervals({2, 1, 3}, 4);
    data.observed_from = 2;
    data.observed_until = 6;

    CHECK(observed_part(data).times == Values{0, 1, 4});
    CHECK(observed_part(data).end == 4);
    CHECK(observed_time(history_until(data, 5)) == 3);
    // A component's silence is observed for as long as the others get reports.
    CHECK(observed_time(history_of(data, {3})) == 4);
}
