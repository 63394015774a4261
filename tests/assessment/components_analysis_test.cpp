#include "assessment/components/component_analysis.h"
#include "assessment/components_support.h"

#include <catch2/catch.hpp>

namespace rpat {
namespace {

using testing::component_reports;
using testing::steady_faults;
using testing::three_component_port;
using WeightsBy = ComponentSettings::Weights;

ComponentAnalysis components_of(const History& data, const ComponentSettings& settings = {}) {
    return analyze_components(data, settings, std::nullopt, {}, {});
}

ComponentAnalysis portability_of(const History& data, const PortabilitySettings& settings) {
    return analyze_components(data, std::nullopt, settings, {}, {});
}

std::optional<Diagnostic> component_finding(const ComponentAnalysis& analysis,
                                            std::string_view code) {
    for (const Diagnostic& diagnostic : analysis.diagnostics) {
        if (diagnostic.code == code) {
            return diagnostic;
        }
    }
    return std::nullopt;
}

std::vector<std::string> row_names(const ComponentBreakdown& breakdown) {
    std::vector<std::string> names;
    for (const ComponentGrowth& component : breakdown.components) {
        names.push_back(component.name);
    }
    return names;
}

} // namespace

TEST_CASE("each component gets the curve with the lower MSE", "[components]") {
    const auto breakdown = components_of(three_component_port()).breakdown.value();
    REQUIRE(row_names(breakdown) == std::vector<std::string>{"kernel", "libc", "driver"});

    const ComponentGrowth& kernel = breakdown.components[0];
    CHECK(kernel.chosen()->model->name == "exponential");
    CHECK(kernel.chosen()->parameters.at(0).value.value() == Approx(200).epsilon(0.01));
    CHECK(kernel.chosen()->parameters.at(1).value.value() == Approx(0.03).epsilon(0.02));
    CHECK(kernel.remaining.value.value() == Approx(10).margin(0.5));
    CHECK(kernel.remaining.high.value() > kernel.chosen()->remaining_faults.high.value() + 3);
    CHECK_FALSE(kernel.open_ended);
    CHECK(kernel.trend->verdict == Trend::Verdict::Growth);
    CHECK_FALSE(kernel.agreement.poor());

    const ComponentGrowth& driver = breakdown.components[2];
    CHECK(driver.chosen()->model->name == "delayed-s-shaped");
    CHECK_FALSE(driver.remaining.value);
    CHECK(driver.open_ended);
    CHECK(driver.agreement.poor());
}

TEST_CASE("the risk lies where the recent faults are, even in a small component", "[components]") {
    const auto breakdown =
        components_of(three_component_port(), {.max_components = 1}).breakdown.value();

    REQUIRE(breakdown.risk.leaders.size() == 1);
    CHECK(breakdown.risk.leaders[0].name == "driver");
    CHECK(row_names(breakdown) == std::vector<std::string>{"kernel", "driver", "other"});
    CHECK(breakdown.folding.names == std::vector<std::string>{"libc"});
}

TEST_CASE("components too close to tell apart share the lead", "[components]") {
    const History data = component_reports({{"a", steady_faults(100, 0, 100)},
                                            {"b", steady_faults(90, 0, 100)},
                                            {"c", steady_faults(10, 0, 100)}},
                                           100);
    CHECK(components_of(data).breakdown->risk.leaders.size() == 2);
}

TEST_CASE("a few recent faults rank components only if one clearly leads", "[components]") {
    const auto risk_with = [](const std::vector<double>& late) {
        return components_of(
                   component_reports({{"old", steady_faults(90, 0, 50)}, {"new", late}}, 100))
            .breakdown->risk;
    };
    CHECK(risk_with(steady_faults(8, 80, 100)).leaders.at(0).name == "new");
    CHECK(risk_with({90, 95}).leaders.at(0).name == "old");
    CHECK_FALSE(risk_with({90, 95}).recent);
}

TEST_CASE("letter case, blanks and a tracker's own Other make no extra rows", "[components]") {
    const History data = component_reports(
        {{"UI", {1, 2, 3}}, {"ui ", {4, 5}}, {"Other", {6, 7}}, {"", {8}}, {"unused", {}}}, 10);
    const auto breakdown = components_of(data).breakdown.value();

    CHECK(row_names(breakdown) == std::vector<std::string>{"UI", "other"});
    CHECK(breakdown.weights.shares == std::vector{5.0 / 8, 3.0 / 8});
    CHECK(breakdown.folding.unassigned_faults == 1);
}

TEST_CASE("sizes become weights, and components without one are reported", "[components]") {
    ComponentSettings settings{.weights = WeightsBy::Sizes, .sizes = {{"Kernel", 6}, {"libc", 2}}};
    const ComponentAnalysis partial = components_of(three_component_port(), settings);
    CHECK_THAT(partial.breakdown->weights.values, Catch::Approx(std::vector{0.75, 0.25, 0.0}));
    CHECK(component_finding(partial, "missing-size"));

    settings.sizes["other"] = 2;
    const ComponentAnalysis whole = components_of(three_component_port(), settings);
    CHECK_THAT(whole.breakdown->weights.values, Catch::Approx(std::vector{0.6, 0.2, 0.2}));
    CHECK_FALSE(component_finding(whole, "missing-size"));
}

TEST_CASE("growth past e times v is reported, and the offered fix mends it", "[components]") {
    const History data = component_reports({{"a", testing::slowing_faults(200, 0.03, 100)},
                                            {"b", testing::slowing_faults(80, 0.04, 100)}},
                                           100);
    const Diagnostic warning =
        component_finding(components_of(data), "stochastic-outgrown").value();
    CHECK(warning.fixes.at(0).assignments.at(0) == Assignment{"components.scale", "free"});

    const auto mended = components_of(data, {.free_scale = true}).breakdown->stochastic;
    CHECK_FALSE(mended.outgrown);
    CHECK(mended.agreement.largest_gap < 0.03);
}

TEST_CASE("the predicted relative error comes from the earlier history alone", "[components]") {
    // Faults lie on the model until the last day brings 500 more, which no refit can foresee.
    const StochasticModel truth{.initial_faults = 1000, .weights = {1}, .alphas = {0.05}};
    std::vector<double> times;
    for (const double day : steady_faults(100, 0, 100)) {
        times.resize(static_cast<std::size_t>(truth.expected_faults(day + 0.5) - 1000), day);
    }
    times.insert(times.end(), 500, 100.0);
    const auto stochastic = components_of(component_reports({{"a", times}}, 100),
                                          {.curve = ComponentSettings::Curve::Exponential,
                                           .initial_faults = 1000,
                                           .fixed_sigma = 0})
                                .breakdown->stochastic;

    REQUIRE(stochastic.relative_errors.size() == 7);
    CHECK(stochastic.relative_errors.front().progress == Approx(0.3));
    for (const auto& point : stochastic.relative_errors) {
        CHECK(point.error == Approx(-500 / (truth.expected_faults(100) + 500)).margin(0.001));
    }
}

TEST_CASE("a stochastic fit that misses the data is reported", "[components]") {
    const History data = component_reports(
        {{"a", steady_faults(100, 0, 20)}, {"b", steady_faults(100, 60, 70)}}, 100);
    CHECK(component_finding(components_of(data, {.free_scale = true}), "stochastic-poor-fit"));
}

TEST_CASE("fixed parameters reach the stochastic model by component name", "[components]") {
    const auto stochastic =
        components_of(three_component_port(), {.curve = ComponentSettings::Curve::SShaped,
                                               .initial_faults = 300,
                                               .fixed_sigma = 0.01,
                                               .fixed_alpha = {{"LIBC", 0.2}}})
            .breakdown->stochastic;

    REQUIRE(stochastic.fits.size() == 1);
    const StochasticModel& model = stochastic.fits[0].model;
    CHECK(model.shape == GrowthShape::SShaped);
    CHECK(model.initial_faults == 300);
    CHECK(model.sigma == 0.01);
    CHECK(model.alphas.at(1) == 0.2);
}

TEST_CASE("an unknown component is an error that offers the nearest", "[components]") {
    const History data = three_component_port();

    const ComponentAnalysis kernel = portability_of(data, {.kernel = "kernal"});
    CHECK_FALSE(kernel.portability);
    CHECK(kernel.diagnostics.at(0).key == "portability.kernel");
    CHECK_THAT(kernel.diagnostics.at(0).message, Catch::Contains("Did you mean \"kernel\"?"));
    CHECK(kernel.diagnostics.at(0).fixes.at(0).replacement == SettingValue{"kernel"});

    const auto listed = portability_of(data, {.kernel = "kernel", .components = {"libc", "zzz"}});
    CHECK(listed.diagnostics.at(0).key == "portability.components[1]");
    CHECK_THAT(listed.diagnostics.at(0).message,
               Catch::Contains(R"("kernel", "libc" and "driver")"));

    const auto sized =
        components_of(data, {.weights = WeightsBy::Sizes, .sizes = {{"drivr", 2}, {"libc", 1}}});
    CHECK(sized.diagnostics.at(0).key == "components.weights.drivr");
    CHECK(sized.diagnostics.at(0).fixes.at(0).assignments.at(0).value ==
          SettingValue{ByComponent<double>{{"driver", 2}, {"libc", 1}}});
}

TEST_CASE("a component cannot be in the network twice", "[components]") {
    const ComponentAnalysis analysis = portability_of(
        three_component_port(), {.kernel = "kernel", .components = {"Kernel", "libc", "LIBC"}});

    CHECK(component_finding(analysis, "kernel-as-component"));
    CHECK(component_finding(analysis, "repeated-component"));
}

TEST_CASE("a component with one fault is listed without a curve", "[components]") {
    const History data =
        component_reports({{"big", steady_faults(50, 0, 100)}, {"tiny", {40}}}, 100);

    const ComponentAnalysis analysis = components_of(data);
    CHECK(analysis.breakdown->components.at(1).chosen() == nullptr);
    CHECK_THAT(component_finding(analysis, "component-too-few-faults").value().message,
               Catch::StartsWith("\"tiny\" has only 1 fault."));

    CHECK(portability_of(data, {.kernel = "big"}).portability->components.at(0).model ==
          "constant");
    CHECK(portability_of(data, {.kernel = "tiny"}).portability->doubts.at(0) ==
          NetworkDoubt::FewKernelPeriods);
}

TEST_CASE("a single component is analysed, with a warning", "[components]") {
    const History data = component_reports({{"all", steady_faults(50, 0, 100)}}, 100);
    const ComponentAnalysis analysis =
        analyze_components(data, ComponentSettings{}, PortabilitySettings{.kernel = "all"}, {}, {});

    CHECK(analysis.breakdown->weights.values == std::vector{1.0});
    CHECK(analysis.portability->probabilities.empty());
    CHECK(analysis.diagnostics.front().code == "single-component");
    CHECK(analysis.diagnostics.back().code == "single-component");
    CHECK_FALSE(has_errors(analysis.diagnostics));
}

TEST_CASE("missing columns are named", "[components]") {
    History data = three_component_port();
    const ComponentAnalysis plain = components_of(data);
    CHECK(plain.breakdown->weights.method == WeightsBy::Share);
    CHECK_THAT(component_finding(plain, "no-attributes").value().message,
               Catch::Contains("`severity`"));
    CHECK_FALSE(
        component_finding(components_of(data, {.weights = WeightsBy::Share}), "no-attributes"));

    CHECK(component_finding(components_of(component_reports({{"", {1, 2}}}, 3)),
                            "blank-component-column"));

    data.attributes.component.reset();
    CHECK(component_finding(components_of(data), "no-component-column"));
}

TEST_CASE("component analysis can be cancelled", "[components]") {
    const std::atomic<bool> flag = true;
    CHECK_THROWS_AS(analyze_components(three_component_port(), ComponentSettings{}, std::nullopt,
                                       {}, Cancellation(flag)),
                    Cancelled);
}

} // namespace rpat
