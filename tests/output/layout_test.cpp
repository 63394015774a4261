#include "output/escape.h"
#include "output/formats.h"
#include "output/text_layout.h"
#include "support/memory_files.h"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include <set>

using namespace rpat;
using namespace rpat::testing;

TEST_CASE("control characters and broken UTF-8 cannot reach a terminal") {
    CHECK(escape_terminal("a\x1b[31m\nb\xC2\x9B") == "a [31m b ");
    CHECK(escape_terminal("##[error]") == "## [error]");
    CHECK(escape_terminal("caf\xE9 日本") == "caf\xEF\xBF\xBD 日本");
}

TEST_CASE("Markdown shows users' text as it is") {
    CHECK(escape_markdown("a|b <img> *x* [l](u)") == R"(a\|b \<img\> \*x\* \[l\](u))");
    CHECK(escape_markdown("- item") == R"(\- item)");
    CHECK(escape_markdown("1. item") == R"(1\. item)");
    CHECK(escape_markdown("-2.45 and 1.5") == "-2.45 and 1.5");
}

TEST_CASE("table columns line up, with wide characters too") {
    const ReportTable table{.columns = {{"Name"}, {"Count", true}},
                            .rows = {{{"日本"}}, {{"kernel", "12"}}, {{"minor", "1"}, "", true}}};
    CHECK(lay_out_table(table) == "  Name    Count\n  日本\n  kernel     12\n");
    CHECK(lay_out_table({.columns = {{"Name"}, {"N", true}}, .rows = {{{"日本語", "1"}}}}) ==
          "  Name    N\n  日本語  1\n");
}

TEST_CASE("long text wraps under its lead") {
    const std::string word(60, 'x');
    CHECK(wrap_text(word + " " + word, "  - ") == "  - " + word + "\n    " + word + "\n");
}

TEST_CASE("a title cannot become a command to a CI runner") {
    const Result result = analyze_text("title = \"::error::boom\"\n" + ntds_table);
    CHECK_THAT(render_text(result, build_report(result)), Catch::StartsWith("'::error::boom\n"));
}

TEST_CASE("the report has a chart for every measure, each placed once") {
    const Result result = analyze_text(
        ntds_table + "[model]\nuse = [\"embedded-oss\", \"jelinski-moranda\", \"exponential\"]\n"
                     "[cost]\ntesting = 0.1\nfix_before_release = 2\nfix_after_release = 9\n");
    const Report report = build_report(result);

    std::multiset<std::string> placed;
    for (const Section& section : report.sections) {
        for (const Block& block : section.blocks) {
            if (const auto* slot = std::get_if<ChartSlot>(&block)) {
                placed.insert(slot->id);
            }
        }
    }
    for (const char* id :
         {"cumulative", "intensity", "mtbf", "remaining-faults", "reliability", "density",
          "detection-rate", "importance", "porting-stability", "laplace", "running-mean", "cost",
          "aic", "mse", "relative-error", "relative-error-mtbf", "u-plot", "prequential"}) {
        INFO(id);
        CHECK(placed.count(id) == 1);
    }
    for (const Chart& chart : report.charts) {
        for (const Series& series : chart.series) {
            INFO(chart.id << ' ' << series.label);
            CHECK(series.x.size() == series.y.size());
            CHECK_FALSE(series.x.empty());
        }
    }
}

TEST_CASE("a warning about the data stands in the summary, and is printed once") {
    MemoryFiles files;
    files.texts["bugs.csv"] = "Opened,Type\n2024-03-01,Bug\n,Bug\n2024-03-04,Bug\n2024-03-09,Bug\n"
                              "2024-03-20,Bug\n2024-03-21,Bug\n";
    const Result result = analyze_text("[data]\nfile = \"bugs.csv\"\ndates = \"Opened\"", files);
    const Report report = build_report(result);
    CHECK_THAT(serialize(result_json(result, report)["summary"]), Catch::Contains("Skipped 1 row"));

    const std::string text = render_text(result, report);
    REQUIRE_THAT(text, Catch::Contains("Skipped 1 row"));
    CHECK(text.find("Skipped 1 row") == text.rfind("Skipped 1 row"));
}

TEST_CASE("N at the failures found does not read as no faults remaining") {
    const Result result = analyze_text(ntds_table + "[model]\nuse = \"embedded-oss\"\n"
                                                    "[target]\nmtbf = 40\n");
    const std::string text = render_text(result, build_report(result));
    CHECK_THAT(text, Catch::Contains("undetermined") && Catch::Contains("embedded-oss, if N = "));
}

TEST_CASE("a release that is cheapest now for want of progress comes with a warning") {
    const Result result = analyze_text(
        "[data]\ncounts = [20, 21, 19, 20, 22, 20, 19, 21, 20, 21]\n[cost]\ntesting = 100\n"
        "fix_before_release = 2\nfix_after_release = 9\nlifetime = 10\n");
    CHECK_THAT(serialize(result_json(result, build_report(result))["summary"]),
               Catch::Contains("does not mean the software is reliable"));
}

TEST_CASE("a curve that has run out gives no huge MTBF") {
    const Result result = analyze_text(ntds_table + "end = 5000\n[model]\nuse = \"gamma\"\n");
    const Report report = build_report(result);
    const Json fit = result_json(result, report)["fits"][0];
    CHECK(fit["mtbf"].is_null());
    CHECK(fit["mtbf_reason"].is_string());
    CHECK_THAT(render_text(result, report), Catch::Contains("under 0.01"));
}

TEST_CASE("data without growth gives null totals, with reasons") {
    const Result result = analyze_text("[data]\nintervals = [9, 8, 8, 6, 7, 4, 5, 3, 2, 2, 1, 1]\n"
                                       "[model]\nuse = \"jelinski-moranda\"\n");
    const Json fit = result_json(result, build_report(result))["fits"][0];
    CHECK(fit["status"] == "boundary");
    CHECK(fit["reason"].is_string());
    CHECK(fit["parameters"]["N"]["value"].is_null());
    CHECK(fit["remaining_faults"]["value"].is_null());
    CHECK(fit["mtbf"].get<double>() == Approx(56.0 / 12));
}
