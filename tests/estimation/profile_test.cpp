#include "estimation/profile.h"

#include <catch2/catch.hpp>

namespace rpat::estimation {
namespace {

/// Follows the parabola value^2 / 2 to a drop of 2, with a solver that cannot pass `stuck_at`.
ProfileEnd follow_parabola(double stuck_at, double limit) {
    const auto solve = [stuck_at](const ProfileTarget& target, const Position& /*from*/) {
        const double value = std::min(target.value, stuck_at);
        return ProfilePoint{.value = value, .drop = value * value / 2, .slope = value};
    };
    return follow_profile(solve, {}, 2, 0.5, limit);
}

} // namespace

TEST_CASE("a profile search says why it stopped") {
    const ProfileEnd found = follow_parabola(HUGE_VAL, 10);
    CHECK(found.stop == ProfileStop::Converged);
    CHECK(found.point.value == Approx(2).epsilon(1e-3));

    CHECK(follow_parabola(HUGE_VAL, 1).stop == ProfileStop::ReachedLimit);

    const ProfileEnd stuck = follow_parabola(1, 10);
    CHECK(stuck.stop == ProfileStop::NoProgress);
    CHECK(stuck.point.value == 1);
}

TEST_CASE("a profile search that only crawls runs out of iterations") {
    const auto crawl = [](const ProfileTarget& /*target*/, const Position& from) {
        const double value = from[0] + 0.01;
        return ProfilePoint{.position = {value}, .value = value};
    };
    CHECK(follow_profile(crawl, {}, 2, 0.5, 10).stop == ProfileStop::IterationLimit);
}

} // namespace rpat::estimation
