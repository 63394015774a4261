#include "output/fit_reasons.h"

#include "output/fit_json.h"
#include "output/sections/model_cells.h"
#include "support/files.h"
#include "support/memory_files.h"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

namespace rpat {

TEST_CASE("a fit's reasons are worded with its own figures") {
    const auto text_of = [](const char* model, const History& data,
                            ParameterSettings settings = {}) {
        return reason_text(
            fit_model(*find_model(model), data, {.parameters = std::move(settings)}));
    };
    const History ntds = testing::ntds();
    CHECK(text_of("exponential", ntds).empty());
    CHECK(text_of("gamma", testing::from_intervals({3, 5})) ==
          "This model needs at least 3 failures, and the data has 2.");
    CHECK_THAT(text_of("pareto", ntds), Catch::Contains("the simpler exponential model"));
    CHECK_THAT(text_of("exponential", ntds, {.bounds = {{"a", {50, 80}}}}),
               Catch::StartsWith("a stopped at 50,"));
    CHECK_THAT(text_of("jelinski-moranda", ntds, {.fixed = {{"N", 20}}}),
               Catch::Contains("N must be at least 26"));
}

TEST_CASE("an interval end that the search stalled short of is shown as unknown") {
    // With the location fixed, a growing scale leads into a corner of the box, along a ridge that
    // becomes too narrow to follow.
    const Result result = testing::analyze_text(
        "[data]\nintervals = [8, 28, 3, 4, 3, 9, 13]\n[model]\nuse = [\"truncated-extreme-max\"]\n"
        "[model.truncated-extreme-max]\nfixed = { location = 82 }\n");
    const ModelResult& model = result.models.at(0);
    const Json scale = fit_json(result, model)["parameters"]["scale"];
    REQUIRE(scale["high_stalled"] == true);
    CHECK(scale["high"].is_null());
    CHECK_THAT(scale["reason"].get<std::string>(), Catch::Contains("stalled"));
    CHECK(scale["low_stalled"] == false);
    CHECK(scale["low"].is_number());
    CHECK_THAT(parameters_cell(*model.fit), Catch::Contains(" to unknown)"));
    CHECK(std::any_of(result.diagnostics.begin(), result.diagnostics.end(),
                      [](const Diagnostic& each) { return each.code == "interval-stalled"; }));
}

} // namespace rpat
