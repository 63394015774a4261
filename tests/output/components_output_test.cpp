#include "assessment/components/component_analysis.h"
#include "assessment/components_support.h"
#include "data/load.h"
#include "output/components/components_output.h"
#include "output/hints/hints.h"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include <set>

namespace rpat {
namespace {

Result component_result(const History& data, const std::optional<ComponentSettings>& components,
                        const std::optional<PortabilitySettings>& portability) {
    return {.data = std::make_shared<LoadedData>(LoadedData{.failures = data}),
            .components = std::make_shared<ComponentAnalysis>(
                analyze_components(data, components, portability, {}, {}))};
}

Result three_component_result() {
    return component_result(testing::three_component_port(), ComponentSettings{},
                            PortabilitySettings{.kernel = "kernel"});
}

Report component_report(const Result& result) {
    Report report;
    add_component_sections(report, result);
    add_component_hints(report.hints, result);
    report.summary.points = component_points(result);
    return report;
}

Json component_json(const Result& result) {
    Json root;
    add_components_json(root, result);
    return root;
}

/// Every paragraph and table cell, a line each.
std::string component_prose(const Report& report) {
    std::string prose;
    for (const Section& section : report.sections) {
        for (const Block& block : section.blocks) {
            if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
                prose += paragraph->text + '\n';
            } else if (const auto* table = std::get_if<ReportTable>(&block)) {
                for (const ReportTable::Row& row : table->rows) {
                    CHECK(row.cells.size() == table->columns.size());
                    for (const std::string& cell : row.cells) {
                        prose += cell + '\n';
                    }
                }
            }
        }
    }
    return prose;
}

} // namespace

TEST_CASE("a result without components has null for both, and no sections", "[components]") {
    CHECK(component_json({}).dump() == R"({"components":null,"portability":null})");
    CHECK(component_report({}).sections.empty());
}

TEST_CASE("the portability section can stand alone", "[components]") {
    const Result result = component_result(testing::three_component_port(), std::nullopt,
                                           PortabilitySettings{.kernel = "kernel"});

    CHECK(component_json(result)["components"].is_null());
    CHECK(component_report(result).sections.at(0).id == "portability");
}

TEST_CASE("the component JSON has weights by name, and reasons for nulls", "[components]") {
    const Json root = component_json(three_component_result());
    const Json& components = root["components"];

    CHECK(components["weights"]["driver"].get<double>() == Approx(40.0 / 309));
    CHECK(components["risk"]["leaders"][0]["name"] == "driver");
    CHECK(components["table"][2]["remaining_faults"]["value"].is_null());
    CHECK(components["table"][2]["reason"] == "no end in sight");
    CHECK(components["stochastic"]["poor_fit"] == true);
    CHECK(root["portability"]["network"]["probabilities"].size() ==
          root["portability"]["periods"]["count"]);
}

TEST_CASE("the report leads with the counts, and says which models fit badly", "[components]") {
    const Report report = component_report(three_component_result());

    REQUIRE(report.summary.points.size() == 2);
    CHECK_THAT(report.summary.points[0].text, Catch::StartsWith("The most risk is in driver:"));
    CHECK_THAT(report.summary.points[1].text, Catch::Contains("Recent bugs are up in driver."));

    const std::string prose = component_prose(report);
    CHECK_THAT(prose, Catch::StartsWith(report.summary.points[0].text));
    CHECK_THAT(prose, Catch::Contains("whole system fits this data badly"));
    CHECK_THAT(prose, Catch::Contains("The Bayesian network means little"));
    CHECK_THAT(prose, Catch::Contains("chosen because the data has none of its own"));
}

TEST_CASE("the report names what was folded into other", "[components]") {
    const Result result = component_result(testing::three_component_port(),
                                           ComponentSettings{.max_components = 1}, std::nullopt);

    CHECK_THAT(component_prose(component_report(result)),
               Catch::Contains("\"other\" holds 1 component (libc)."));
}

TEST_CASE("every component measure has a chart with finite points", "[components]") {
    std::set<std::string> ids;
    for (const Chart& chart : component_report(three_component_result()).charts) {
        ids.insert(chart.id);
        for (const Series& series : chart.series) {
            INFO(chart.id << ": " << series.label);
            CHECK(series.x.size() == series.y.size());
            CHECK(std::all_of(series.y.begin(), series.y.end(),
                              [](double y) { return std::isfinite(y); }));
        }
    }
    CHECK(ids == std::set<std::string>{"component-weights", "component-faults", "stochastic-faults",
                                       "stochastic-rate", "stochastic-mtbf", "stochastic-variance",
                                       "stochastic-transition", "stochastic-relative-error",
                                       "portability-rates", "portability-kernel"});
}

TEST_CASE("the component hints answer at their keys", "[components]") {
    std::map<std::string, std::string> hints;
    for (const Hint& hint : component_report(three_component_result()).hints) {
        hints[hint.key] = hint.text;
    }

    CHECK(hints["components.weights"] == "kernel 61%, libc 26%, driver 13%");
    CHECK_THAT(hints["components"], Catch::StartsWith("most recent bugs: driver"));
    CHECK_THAT(hints["components.curve"], Catch::EndsWith("poor fit"));
    CHECK_THAT(hints["portability.kernel"], Catch::EndsWith("down"));
}

TEST_CASE("the thinnest component histories still give a readable report", "[components]") {
    using Faults = std::map<std::string, std::vector<double>>;
    const Faults faults =
        GENERATE(Faults{{"a", {5}}}, Faults{{"a", {0}}, {"b", {10}}},
                 Faults{{"a", std::vector(30, 0.0)}, {"b", std::vector(30, 0.0)}},
                 Faults{{"a", std::vector(30, 10.0)}, {"b", std::vector(30, 10.0)}},
                 Faults{{"a", {1, 2, 3, 4, 5, 6}}, {"", {7, 8, 9}}});
    History data = testing::component_reports(faults, 10);
    data.attributes.severity = data.attributes.component;
    if (GENERATE(false, true)) {
        data.counts = count_in_periods(*data.times, {10});
    }
    const Report report = component_report(
        component_result(data, ComponentSettings{},
                         PortabilitySettings{.kernel = "a", .stochastic = GENERATE(false, true)}));

    REQUIRE(report.sections.size() == 2);
    CHECK_THAT(component_prose(report), !Catch::Contains("nan") && !Catch::Contains("inf"));
}

} // namespace rpat
