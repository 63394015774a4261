#include "models/simulate.h"

#include "models/make_curve.h"

#include <catch2/catch.hpp>

namespace rpat {

TEST_CASE("a simulation depends on its seed, and stops at the first limit") {
    const auto curve = make_curve(*find_model("power-law"), {{"a", 5}, {"b", 0.7}}).nhpp;
    const std::vector<double> times = simulate_failures(*curve, {.failures = 50}, 7);
    REQUIRE(times.size() == 50);
    CHECK(std::is_sorted(times.begin(), times.end()));
    CHECK(simulate_failures(*curve, {.failures = 50}, 8) != times);

    const std::vector<double> first_twenty(times.begin(), times.begin() + 20);
    CHECK(simulate_failures(*curve, {.end = times[19], .failures = 50}, 7) == first_twenty);
}

TEST_CASE("a simulation ends when the faults run out") {
    const auto counted =
        make_curve(*find_model("jelinski-moranda"), {{"phi", 1}, {"N", 30}}).hazard;
    CHECK(simulate_failures(*counted, {}, 1).size() == 30);

    const auto expected = make_curve(*find_model("exponential"), {{"a", 2500}, {"b", 1e-9}}).nhpp;
    const auto failures = static_cast<double>(simulate_failures(*expected, {}, 1).size());
    CHECK(failures == Approx(2500).margin(4 * 50));
}

} // namespace rpat
