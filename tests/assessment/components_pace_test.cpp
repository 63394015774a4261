#include "assessment/components/pace.h"

#include <catch2/catch.hpp>

#include <numeric>

using namespace rpat;

TEST_CASE("a steady stream of faults has settled only once it has long stopped") {
    std::vector<double> times(90);
    std::iota(times.begin(), times.end(), 1.0);
    CHECK(assess_pace(times, 90).verdict == Pace::Verdict::Unclear);
    CHECK(assess_pace(times, 3700).verdict == Pace::Verdict::Down);
}
