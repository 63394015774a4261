// Inputs that the loader and the spec refuse, but that another caller could pass.
#include "assessment/components/component_analysis.h"
#include "assessment/components_support.h"

#include <catch2/catch.hpp>

#include <limits>

namespace rpat {

TEST_CASE("components are not compared without faults or without time", "[components]") {
    const History data = GENERATE(testing::component_reports({{"kernel", {}}, {"libc", {}}}, 30),
                                  testing::component_reports({{"kernel", {0}}, {"libc", {0}}}, 0));
    const ComponentAnalysis analysis =
        analyze_components(data, ComponentSettings{}, std::nullopt, {}, {});

    CHECK_FALSE(analysis.breakdown);
    REQUIRE(analysis.diagnostics.size() == 1);
    CHECK(analysis.diagnostics[0].code == "no-component-history");
    CHECK(analysis.diagnostics[0].key == "components");
}

TEST_CASE("a network that gives no numbers leaves the plain shares", "[components]") {
    History data = testing::three_component_port();
    data.attributes.severity = data.attributes.component;
    const ComponentSettings overflowing{.gain = std::numeric_limits<double>::infinity()};
    const ComponentAnalysis analysis = analyze_components(data, overflowing, std::nullopt, {}, {});

    const ComponentWeights& weights = analysis.breakdown.value().weights;
    CHECK(weights.values == weights.shares);
    REQUIRE(weights.diagnostics.size() == 1);
    CHECK(weights.diagnostics[0].code == "network-failed");
    CHECK(weights.diagnostics[0].fixes.at(0).assignments.at(0) ==
          Assignment{"components.weights", "share"});
}

} // namespace rpat
