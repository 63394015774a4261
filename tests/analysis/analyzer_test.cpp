#include "assessment/decision/clean_wait.h"
#include "estimation/fit.h"
#include "support/memory_files.h"

#include <catch2/catch.hpp>

using namespace rpat;
using namespace rpat::testing;

namespace {

const std::string two_models = "[model]\nuse = [\"jelinski-moranda\", \"exponential\"]\n";

std::string costs_with(const std::string& testing) {
    return "[cost]\ntesting = " + testing + "\nfix_before_release = 2\nfix_after_release = 9\n";
}

Result run_again(Analyzer& analyzer, const std::string& text, const MemoryFiles& files = {}) {
    return analyzer.analyze({.path = "work/port.rpat", .text = text}, files);
}

/// The first diagnostic is an error with these words, on this line of this file.
void check_first_error(const Result& result, const std::string& file, int line,
                       const std::string& words) {
    REQUIRE_FALSE(result.diagnostics.empty());
    const Diagnostic& first = result.diagnostics.front();
    INFO(first.message);
    CHECK(first.severity == Severity::Error);
    CHECK(first.file == file);
    CHECK(first.range.value().start.line == line);
    CHECK_THAT(first.message, Catch::Contains(words, Catch::CaseSensitive::No));
    CHECK(result.complete);
    CHECK(result.models.empty());
}

} // namespace

TEST_CASE("each usual mistake gets a message at its place") {
    check_first_error(analyze_text("[data]\nintervals = []"), "test.rpat", 1, "empty");
    check_first_error(analyze_text("[data]\nintervals = [0]"), "test.rpat", 1, "failure");
    check_first_error(analyze_text("[data]\nintervals = [4,\n-2, 5]"), "test.rpat", 2, "negative");
    check_first_error(analyze_text("[data]\nfile = \"gone.csv\""), "test.rpat", 1,
                      "does not exist");
    check_first_error(analyze_text("[data]\nintervls = [1, 2]"), "test.rpat", 1, "intervals");
    check_first_error(
        analyze_text(ntds_table +
                     "[cost]\ntesting = 1\nfix_before_release = 5\nfix_after_release = 5"),
        "test.rpat", 5, "fix_before_release");
}

TEST_CASE("a bad value in a data file is reported on that file's line") {
    MemoryFiles files;
    files.texts["waits.csv"] = "interval\n3\n4\n-5\n6\n";
    check_first_error(analyze_text("[data]\nfile = \"waits.csv\"", files), "waits.csv", 3,
                      "negative");
}

TEST_CASE("a cost edit keeps the fits and makes a new plan") {
    Analyzer analyzer;
    const Result first = run_again(analyzer, ntds_table + two_models + costs_with("0.1"));
    const Result second = run_again(analyzer, ntds_table + two_models + costs_with("0.2"));
    CHECK(second.data == first.data);
    CHECK(second.models.at(0).fit == first.models.at(0).fit);
    CHECK(second.models.at(0).plan != first.models.at(0).plan);
}

TEST_CASE("an edit to one model refits no other") {
    Analyzer analyzer;
    const Result first = run_again(analyzer, ntds_table + two_models);
    const Result second = run_again(analyzer, ntds_table + two_models +
                                                  "[model.jelinski-moranda]\nfixed = { N = 40 }\n");
    CHECK(second.models.at(0).fit->hazard->total_faults() == 40.0);
    CHECK(second.models.at(1).fit == first.models.at(1).fit);
}

TEST_CASE("a data file is found beside the .rpat, and read again only when it changes") {
    MemoryFiles files;
    files.texts["work/waits.csv"] = "interval\n1\n2\n4\n";
    const std::string text = "[data]\nfile = \"waits.csv\"\n" + two_models;
    Analyzer analyzer;
    run_again(analyzer, text, files);
    run_again(analyzer, text + costs_with("1"), files);
    CHECK(files.reads["work/waits.csv"] == 1);

    files.texts["work/waits.csv"] += "8\n";
    CHECK(failure_count(failures_of(run_again(analyzer, text, files))) == 4);
}

TEST_CASE("progress is reported before uncached stages only") {
    Analyzer analyzer;
    std::vector<Result> stages;
    const AnalysisRequest request{.path = "a.rpat",
                                  .text = ntds_table + two_models,
                                  .on_progress = [&](const Result& r) { stages.push_back(r); }};
    CHECK(analyzer.analyze(request, MemoryFiles()).complete);
    REQUIRE(stages.size() >= 2);
    CHECK(stages.front().models.empty());
    CHECK(stages.back().models.size() == 2);
    CHECK_FALSE(stages.back().complete);

    stages.clear();
    analyzer.analyze(request, MemoryFiles());
    CHECK(stages.empty());
}

TEST_CASE("a cancelled analysis throws, and the next one is whole") {
    Analyzer analyzer;
    std::atomic<bool> stop = false;
    CHECK_THROWS_AS(analyzer.analyze({.path = "work/port.rpat",
                                      .text = ntds_table + two_models,
                                      .cancellation = Cancellation(stop),
                                      .on_progress = [&](const Result&) { stop = true; }},
                                     MemoryFiles()),
                    Cancelled);
    CHECK(run_again(analyzer, ntds_table + two_models).models.at(1).checks);
}

TEST_CASE("a model that does not apply leaves the others standing") {
    const Result result = analyze_text("[data]\ncounts = [9, 7, 4, 4, 2, 1, 1]\n" + two_models);
    CHECK(result.models.at(0).fit->status == FitStatus::NotApplicable);
    CHECK(result.models.at(1).fit->status == FitStatus::Converged);
    CHECK_FALSE(has_errors(result.diagnostics));
}

TEST_CASE("a model's quirk is a warning only if the user chose that model") {
    const auto warns = [](const std::string& use) {
        const Diagnostics all = analyze_text(ntds_table + "[model]\nuse = " + use).diagnostics;
        return std::any_of(all.begin(), all.end(), [](const Diagnostic& each) {
            return each.code == "fault-total-undetermined" && each.severity == Severity::Warning;
        });
    };
    CHECK(warns("\"embedded-oss\""));
    CHECK_FALSE(warns("\"all\""));
}

TEST_CASE("a finding about a table that is left out is shown on [data]") {
    const Result result =
        analyze_text("# Bursts\n[data]\ncounts = [90, 2, 80, 1, 70, 3, 60, 0, 50, 2, 45]");
    const auto found =
        std::find_if(result.diagnostics.begin(), result.diagnostics.end(),
                     [](const Diagnostic& each) { return each.code == "no-model-fits"; });
    REQUIRE(found != result.diagnostics.end());
    CHECK(found->range.value().start.line == 1);
}

TEST_CASE("a decision that the clean wait delays still has no plans for continuous development") {
    const Result result =
        analyze_text("[data]\ncounts = [1, 6]\nperiod_ends = [2022-01-31, 2023-12-31]\n"
                     "[target]\nmtbf = 100\n" +
                     costs_with("1"));
    REQUIRE(result.clean_wait);
    const TargetOutlook& target = result.decision->target.value();
    CHECK(target.shortfall == result.clean_wait->wait);
    CHECK(target.no_dates == Undecided::ContinuousDevelopment);
    CHECK(result.decision->release.value().no_optimum == Undecided::ContinuousDevelopment);
}

TEST_CASE("a data file stands in for a .rpat file") {
    MemoryFiles files;
    files.texts["waits.csv"] = "interval\n1\n2\n4\n9\n";
    const Result result = Analyzer().analyze({.path = "waits.csv", .depth = Depth::Fits}, files);
    CHECK(result.unconfigured);
    CHECK(result.models.size() == all_models().size());
    CHECK_FALSE(result.models.at(0).checks);
}

TEST_CASE("the data is read again only for the keys that change its reading") {
    MemoryFiles files;
    files.texts["work/bugs.csv"] = "opened,closed,release,severity\n2024-03-01,,1.0,high\n"
                                   "2024-03-02,2024-03-04,1.1,low\n";
    Analyzer analyzer;
    const auto data_with = [&](const std::string& tables) {
        const std::string text = "[data]\nfile = \"bugs.csv\"\n" + tables;
        const Result result =
            analyzer.analyze({.path = "work/port.rpat", .text = text, .depth = Depth::Data}, files);
        REQUIRE(has_failures(result));
        return result.data;
    };
    const auto plain = data_with("");
    CHECK(data_with("[backlog]\npace = 2\nreviewed = 2024-03-03\n[target]\nopen = 0") == plain);
    for (const char* tables :
         {"[backlog]\nwhere.severity = 'high'", "[backlog]\nexclude.severity = 'low'",
          "[releases]\ncurrent = '1.1'", "[releases]\ngroup = 'major'"}) {
        const auto before = data_with("");
        CHECK(data_with(tables) != before);
    }
}
