#include "assessment/decision/release_plan.h"
#include "assessment/measures.h"
#include "assessment/tamura_yamada/porting_measures.h"
#include "models/make_curve.h"

#include <catch2/catch.hpp>

#include <cmath>

using namespace rpat;

namespace {

MadeCurve planned_curve(const char* model, const std::map<std::string, double>& parameters) {
    MadeCurve curve = make_curve(*find_model(model), parameters);
    REQUIRE(curve.error.empty());
    return curve;
}

/// Tamura and Yamada's estimates for their Android data.
MadeCurve papers_port() {
    return planned_curve("embedded-oss",
                         {{"w1", 0.96910}, {"w2", 0.02519}, {"alpha", 0.04168}, {"N", 99.9653}});
}

constexpr double long_enough = 1e9;

const CostSettings papers_costs{.testing = 10, .fix_before_release = 2, .fix_after_release = 9};

} // namespace

TEST_CASE("the optimum release of the paper's port") {
    const ReleasePlan plan = plan_release(*papers_port().hazard, 50, long_enough, {papers_costs});
    const Stop stop = plan.optimum.stop.value();
    CHECK(stop.failures == 78);
    CHECK(stop.time == Approx(35.8055).margin(5e-5));
    CHECK(stop.cost.value() == Approx(711.743).margin(5e-4));
    CHECK(stop.from_today == Approx(stop.time - plan.today.value().time));
    CHECK(plan.today.value().mtbf == Approx(0.496561).margin(5e-7));
}

TEST_CASE("a reliability target postpones the paper's release") {
    const TargetSettings target{.reliability = 0.55, .mission = 0.5};
    const ReleasePlan plan =
        plan_release(*papers_port().hazard, 50, long_enough, {papers_costs, target});
    const Stop stop = plan.with_target.stop.value();
    CHECK(stop.failures == 88);
    CHECK(stop.time == Approx(43.4497).margin(5e-5));
    CHECK(stop.cost.value() == Approx(718.185).margin(5e-4));
}

TEST_CASE("a target beyond the OSS term is refused with the best that can be reached") {
    const TargetSettings target{.reliability = 0.7, .mission = 0.5};
    const ReleasePlan plan =
        plan_release(*papers_port().hazard, 50, long_enough, {papers_costs, target});
    CHECK_FALSE(plan.with_target.stop);
    CHECK(plan.with_target.reason == NoStop::TargetOutOfReach);
    CHECK(plan.best_reachable.value().failures == 99);
    CHECK(plan.best_reachable.value().reliability.value() < 0.7);
}

TEST_CASE("the paper's importance of the OSS") {
    Fit fit{.model = find_model("embedded-oss"),
            .parameters = {{"w1", 0.96910}, {"w2", 0.02519}},
            .hazard = papers_port().hazard};
    const PortingMeasures measures = porting_measures(fit, 49).value();
    CHECK(measures.stability == 0.96910);
    CHECK(measures.oss_importance == Approx(0.974665).margin(5e-7));
    CHECK(measures.oss_hazard_share.value() == Approx(1 - 0.02519 * 50.9653 / 2.034945));
}

TEST_CASE("an optimum behind us is reported as passed") {
    const ReleasePlan plan = plan_release(*papers_port().hazard, 90, long_enough, {papers_costs});
    CHECK(plan.optimum.stop.value().failures == 78);
    CHECK(plan.optimum.stop.value().from_today < 0);
}

TEST_CASE("the exponential model's plan matches its closed forms") {
    const double a = 100;
    const double b = 0.05;
    const MadeCurve curve = planned_curve("exponential", {{"a", a}, {"b", b}});
    const ReleasePlan plan =
        plan_release(*curve.nhpp, 10, long_enough, {papers_costs, TargetSettings{.mtbf = 4}});

    CHECK(plan.optimum.stop.value().time == Approx(std::log(a * b * (9 - 2) / 10) / b));
    CHECK(plan.target.stop.value().time == Approx(std::log(a * b * 4) / b));
    CHECK(plan.with_target.stop.value().time == Approx(std::log(a * b * 4) / b));
}

TEST_CASE("a lifetime limits the faults met in the field") {
    CostSettings costs = papers_costs;
    costs.lifetime = 20;
    const MadeCurve curve = planned_curve("exponential", {{"a", 100}, {"b", 0.05}});
    const double saving = 9 * (1 - std::exp(-1.0)) - 2;
    CHECK(plan_release(*curve.nhpp, 5, long_enough, {costs}).optimum.stop.value().time ==
          Approx(std::log(5 * saving / 10) / 0.05));
}

TEST_CASE("models without a total need a lifetime") {
    const MadeCurve moranda = planned_curve("moranda", {{"D", 5}, {"c", 0.95}});
    const MadeCurve logarithmic = planned_curve("musa-okumoto", {{"a", 20}, {"b", 0.25}});
    CHECK(plan_release(*moranda.hazard, 10, long_enough, {papers_costs}).optimum.reason ==
          NoStop::NeedsLifetime);
    CHECK(plan_release(*logarithmic.nhpp, 3, long_enough, {papers_costs}).optimum.reason ==
          NoStop::NeedsLifetime);

    // These two describe nearly one process, so their plans must nearly agree.
    CostSettings costs = papers_costs;
    costs.lifetime = 100;
    CHECK(
        plan_release(*moranda.hazard, 10, long_enough, {costs}).optimum.stop.value().cost.value() ==
        Approx(plan_release(*logarithmic.nhpp, 3, long_enough, {costs})
                   .optimum.stop.value()
                   .cost.value())
            .epsilon(0.03));
}

TEST_CASE("the lull before an S-shaped curve's rise does not meet a target") {
    const MadeCurve curve = planned_curve("delayed-s-shaped", {{"a", 100}, {"b", 0.1}});
    const ReleasePlan plan =
        plan_release(*curve.nhpp, 0.8, long_enough, {{}, TargetSettings{.mtbf = 1}});
    REQUIRE(plan.today.value().mtbf > 1);
    CHECK(plan.target.stop.value().time > 10);
    CHECK(plan.target.stop.value().mtbf == Approx(1));
}

TEST_CASE("sunk cost does not hide that more testing pays") {
    // Never testing would have been cheapest, but at the peak it is best to go on.
    const MadeCurve curve = planned_curve("delayed-s-shaped", {{"a", 100}, {"b", 0.1}});
    const CostSettings costs{.testing = 23, .fix_before_release = 2, .fix_after_release = 9};
    const ReleasePlan plan = plan_release(*curve.nhpp, 10, long_enough, {costs});
    const Stop stop = plan.optimum.stop.value();
    REQUIRE(plan.stops.front().cost < stop.cost);
    CHECK(stop.from_today > 0);
    CHECK(stop.cost < plan.today.value().cost);
}

TEST_CASE("a model's own plan waits until a run without failures could show the target") {
    const Goals goals{{}, TargetSettings{.mtbf = 50}};
    const MadeCurve spent = planned_curve("exponential", {{"a", 100}, {"b", 5}});
    CHECK(plan_release(*spent.nhpp, 10, 8, goals).target.stop.value().from_today ==
          Approx(50 * std::log(10) - 8));
    CHECK(plan_release(*spent.nhpp, 1, 1, {{}, TargetSettings{.mtbf = 1000}}).target.reason ==
          NoStop::TargetNotShown);

    const MadeCurve thinning = planned_curve("moranda", {{"D", 10}, {"c", 0.2}});
    const ReleasePlan plan = plan_release(*thinning.hazard, 4, 11, goals);
    REQUIRE(plan.today.value().mtbf > 50);
    CHECK(plan.target.stop.value().from_today >= 50 * std::log(10) - 11);
}
