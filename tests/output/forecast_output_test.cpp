#include "analysis/analyzer.h"
#include "output/forecast/forecast_output.h"
#include "output/forecast/phrases.h"
#include "output/hints/hints.h"
#include "output/summary/summary.h"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include <limits>

namespace rpat {
namespace {

using Catch::Contains;

constexpr const char* falling_counts = "counts = [40, 31, 25, 18, 15, 11, 8, 7, 5, 4, 3, 2]";
constexpr const char* level_counts = "counts = [40, 42, 38, 41, 39, 40, 43, 37, 40, 41, 39, 42]";
constexpr const char* release_costs =
    "[cost]\ntesting = 10\nfix_before_release = 2\nfix_after_release = 20\nlifetime = 50\n";

struct ForecastOutput {
    Report report;
    Json json;
};

ForecastOutput forecast_output_of(const std::string& data, const std::string& tables = "") {
    const std::string text = "[data]\n" + data + "\nunit = \"weeks\"\n" + tables;
    const Result result = Analyzer().analyze({.path = "test.rpat", .text = text}, DiskFiles());
    REQUIRE_FALSE(has_errors(result.diagnostics));

    ForecastOutput output;
    output.report.summary = summarize(result);
    add_decision_hints(output.report.hints, result);
    add_forecast_section(output.report, result);
    add_forecast_json(output.json, result);
    return output;
}

} // namespace

TEST_CASE("with no target, the headline is the forecast") {
    const auto [report, json] = forecast_output_of(falling_counts, "[forecast]\nhorizons = [4]");
    const Json& horizon = json["forecast"]["horizons"][0];

    CHECK(report.summary.status == Verdict::NoTarget);
    CHECK_THAT(report.summary.headline,
               Contains("in the next 4 weeks (90% range " +
                        forecasting::range_text(horizon["low"], horizon["high"])));
    CHECK(horizon["low"] < horizon["low_50"]);
    CHECK(horizon["high_50"] < horizon["high"]);
    CHECK(json["target"].is_null());
    CHECK(json["release"].is_null());
    CHECK(json["track_record"]["made"] == 5);

    const Chart& fan = report.charts.at(0);
    CHECK(fan.id == "forecast");
    CHECK(fan.bands.at(0).x.back() == 16);
    CHECK(fan.bands[0].high.back() == 169 + horizon["high"].get<double>());
}

TEST_CASE("a target that holds is reported as met") {
    const auto [report, json] = forecast_output_of(falling_counts, "[target]\nmtbf = 0.1");

    CHECK(report.summary.status == Verdict::Met);
    CHECK(json["target"]["met"] == true);
    CHECK(json["target"]["met_from"]["from_today"] == 0);
}

TEST_CASE("a target still to come says when, and at what cost") {
    const auto [report, json] =
        forecast_output_of(falling_counts, std::string("[target]\nmtbf = 2\n") + release_costs);
    const Json& release = json["release"];

    CHECK(report.summary.status == Verdict::NotMet);
    CHECK_THAT(report.summary.headline, Contains("weeks of further testing"));
    CHECK(json["target"]["holds_from"]["time"] < json["target"]["met_from"]["time"]);
    CHECK(release["with_target"]["time"] == json["target"]["met_from"]["time"]);
    CHECK(release["optimum"]["cost"] < release["optimum"]["cost_range"]["high"]);
    CHECK(report.charts.at(1).id == "target-chance");
    CHECK(std::count_if(report.hints.begin(), report.hints.end(),
                        [](const Hint& hint) { return hint.lens; }) == 2);
}

TEST_CASE("what is not in sight is null, with its reason") {
    const auto [report, json] = forecast_output_of(level_counts, "[target]\nmtbf = 2");

    CHECK_THAT(report.summary.headline, Contains("not in sight"));
    CHECK(json["target"]["met_from"]["time"].is_null());
    CHECK(json["target"]["met_from"]["from_today_range"]["reason"].is_string());
    CHECK(json["forecast"]["remaining_faults"]["high"].is_null());
    CHECK(json["forecast"]["remaining_faults"]["reason"].is_string());
}

TEST_CASE("too little data gives \"cannot tell\" and no forecast section") {
    const auto [report, json] =
        forecast_output_of("intervals = [1, 5, 90]", "[target]\nremaining_faults = 1");

    CHECK(report.summary.status == Verdict::Unknown);
    CHECK(report.sections.empty());
    CHECK(json["target"]["met"] == false);
    CHECK(json["target"]["chance"].is_null());
    CHECK("Cannot tell: " + json["target"]["reason"].get<std::string>() == report.summary.headline);
}

TEST_CASE("waits read as dates for dated data") {
    constexpr double never = std::numeric_limits<double>::infinity();
    History data{.end = 10, .unit = "days"};
    CHECK(forecasting::wait_text(data, 5) == "in 5 days");
    CHECK(forecasting::wait_range_text(data, {.low = 2, .high = 30}) == "2 to 30 days");

    data.calendar = Calendar{.origin = 1'704'067'200}; // 2024-01-01
    CHECK(forecasting::wait_text(data, 5) == "2024-01-16");
    CHECK(forecasting::wait_range_text(data, {.low = 2, .high = never}) == "2024-01-13 or later");
    CHECK(forecasting::wait_text(data, never) == "not in sight");
}

TEST_CASE("a chance never reads as certain, nor as more than it is") {
    CHECK(forecasting::chance_text(0) == "<1%");
    CHECK(forecasting::chance_text(0.8999) == "89%");
    CHECK(forecasting::chance_text(0.9) == "90%");
    CHECK(forecasting::chance_text(1) == ">99%");
}

} // namespace rpat
