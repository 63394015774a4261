// The invented exports in tests/fixtures/faults, each of which was once misread.
#include "data/outcome.h"
#include "support/files.h"

#include <catch2/catch.hpp>

using namespace rpat;
using namespace rpat::testing;

namespace {

std::string fault_text(const std::string& name) {
    return file_text("tests/fixtures/faults/" + name);
}

LoadedData load_fault(const std::string& name) {
    return load_bare(fault_text(name));
}

History history_in(const LoadedData& loaded) {
    INFO(outcome(loaded));
    REQUIRE(loaded.failures.has_value());
    return loaded.failures.value_or(History{});
}

std::string warnings_of(const LoadedData& loaded) {
    const std::string words = outcome(loaded);
    return words.substr(std::min(words.find('!'), words.size()));
}

} // namespace

TEST_CASE("only the defects are counted, under the right tracker's name") {
    const auto [file, tracker, defects, first_day] =
        GENERATE(table<std::string, std::string, std::size_t, std::string>({
            {"jira-spanish-tasks-counted.csv", "Jira", 12, "2024-01-08"},
            {"jira-portuguese-tasks-counted.csv", "Jira", 12, "2024-01-08"},
            {"jira-work-type.csv", "Jira", 10, "2025-01-06"},
            {"youtrack-russian-votes-column.csv", "YouTrack", 18, "2024-01-08"},
            {"youtrack-called-gitlab.csv", "YouTrack", 12, "2024-01-08"},
            {"bitbucket-called-redmine.json", "Bitbucket", 12, "2024-01-08"},
            {"sentry-issues-called-jira.json", "Sentry", 18, "2024-01-08"},
        }));
    INFO(file);
    const LoadedData loaded = load_fault(file);
    CHECK(failure_count(history_in(loaded)) == defects);
    CHECK_THAT(loaded.source, Catch::StartsWith(tracker + " export"));
    CHECK_THAT(outcome(loaded), Catch::StartsWith(first_day));
    CHECK(warnings_of(loaded).empty());
    CHECK(outcome(load_with(loaded.resolved, fault_text(file))) == outcome(loaded));
}

TEST_CASE("Redmine's translations give its components and its rejected reports") {
    const LoadedData loaded = load_fault(GENERATE("redmine-spanish.csv", "redmine-russian.csv"));
    CHECK(failure_count(history_in(loaded)) == 20);
    CHECK_THAT(outcome(loaded), Catch::StartsWith("2025-01-06"));
    CHECK_THAT(loaded.source, Catch::StartsWith("Redmine export"));
    CHECK_THAT(components_of(loaded), Catch::Contains("ui") && Catch::Contains("db"));
    CHECK_THAT(diagnostic_of(loaded, "duplicates-included").message, Catch::Contains("7 reports"));
}

TEST_CASE("a first page says that more are missing") {
    const auto [file, known] = GENERATE(table<std::string, bool>({
        {"redmine-first-page.json", true},
        {"jira-first-page.json", true},
        {"github-graphql-first-page.json", true},
        {"gitlab-first-page.json", false},
    }));
    INFO(file);
    const LoadedData loaded = load_fault(file);
    CHECK(history_in(loaded).partial == known);
    CHECK_THAT(diagnostic_of(loaded, "incomplete-export").message,
               Catch::Contains(known ? "Pages are missing" : "pages may be missing"));
}

TEST_CASE("an event log gives one failure for each report") {
    const LoadedData loaded = load_fault("event-log-every-event-counted.csv");
    CHECK(failure_count(history_in(loaded)) == 10);
    CHECK(loaded.resolved.where == std::vector<Filter>{{"ENTRY_TYPE", {"OPENED"}}});
}

TEST_CASE("weak evidence is refused with its cause") {
    const auto [file, code, cause] = GENERATE(table<std::string, std::string, std::string>({
        {"deferred-date-mostly-blank.csv", "no-opened-date", "\"DEFERRED_ON\" is blank for most"},
        {"rate-column-taken-as-counts.tsv", "rates-not-failures", "\"RPK\" holds rates"},
        {"casre-fractional-counts.dat", "fractional-count", "Averaged or weighted counts"},
        {"column-blocks-side-by-side.dat", "side-by-side-blocks", "2 blocks side by side"},
    }));
    const LoadedData loaded = load_fault(file);
    CHECK(outcome(loaded) == "error " + code);
    CHECK_THAT(diagnostic_of(loaded, code).message, Catch::Contains(cause));
}

TEST_CASE("tables of numbers give their failures and their end") {
    const auto [file, failures, end, unit] =
        GENERATE(table<std::string, std::size_t, double, std::string>({
            {"failures-in-interval-read-as-gaps.tsv", 47, 12, "hours"},
            {"intervals-with-unit-in-cell.tsv", 12, 88, "hours"},
            {"described-freq-of-failures.dat", 45, 12, ""},
            {"two-line-header-misnamed.dat", 16, 940, "minutes"},
        }));
    INFO(file);
    const History history = history_in(load_fault(file));
    CHECK(failure_count(history) == failures);
    CHECK(history.end == end);
    CHECK(history.unit == unit);
}

TEST_CASE("a last interval in brackets is time without a failure") {
    const LoadedData loaded = load_with({.shape = DataShape::Intervals, .values = "Seconds"},
                                        fault_text("bracketed-quiet-tail.txt"));
    CHECK(failure_count(history_in(loaded)) == 12);
    CHECK(history_in(loaded).end == 236);
    CHECK(warnings_of(loaded).empty());
    check_account(loaded);
}

TEST_CASE("two releases side by side are offered first as running totals over their hours") {
    const std::string text = fault_text("two-releases-side-by-side.csv");
    const LoadedData asked = load_bare(text);
    const auto [offer, name, failures, end] =
        GENERATE(table<std::size_t, std::string, std::size_t, double>(
            {{0, "A", 45, 1801}, {1, "B", 22, 1182}}));
    CHECK(diagnostic_of(asked, "ambiguous-shape").fixes.at(offer).assignments ==
          std::vector<Assignment>{{"data.cumulative", name + " defects"},
                                  {"data.period_ends", name + " hrs"}});
    const History history = history_in(load_with(
        {.shape = DataShape::Cumulative, .values = name + " defects", .period_ends = name + " hrs"},
        text));
    CHECK(failure_count(history) == failures);
    CHECK(history.end == end);
}
