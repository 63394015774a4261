#include "outcome.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>

using namespace rpat;
using namespace rpat::testing;

namespace {

using Grouping = ReleaseSettings::Group;
using VersionCells = std::initializer_list<std::string_view>;

/// A report a day from 1 March 2024.
std::string versioned_reports(VersionCells cells, std::string_view header = "Version") {
    std::string text = fmt::format("Created,{}\n", header);
    int day = 0;
    for (const std::string_view cell : cells) {
        text += fmt::format("2024-03-{:02},\"{}\"\n", ++day, cell);
    }
    return text;
}

/// "3.9 < [3.10]: 0 1 -" is the list, the current one in brackets, then each report's place in it.
std::string releases_in(const LoadedData& loaded) {
    if (!loaded.failures) {
        return outcome(loaded);
    }
    const auto& releases = loaded.failures->attributes.releases;
    if (!releases) {
        return "none";
    }
    std::string text;
    for (std::uint32_t i = 0; i < releases->list.size(); ++i) {
        const std::string& version = releases->list[i].version;
        text += (i > 0 ? " < " : "") + (i == releases->current ? "[" + version + "]" : version);
    }
    text += ":";
    for (const std::uint32_t code : releases->codes) {
        text += code == Releases::none ? " -" : fmt::format(" {}", code);
    }
    return text;
}

std::string read_versions(VersionCells cells, const ReleaseSettings& settings = {}) {
    return releases_in(load_with({}, versioned_reports(cells), {.releases = settings}));
}

bool assumes(const LoadedData& loaded, std::string_view words) {
    return std::any_of(
        loaded.assumptions.begin(), loaded.assumptions.end(),
        [words](const std::string& said) { return said.find(words) != std::string::npos; });
}

} // namespace

TEST_CASE("versions are read as people write them") {
    CHECK(read_versions({"3.10", "v3.9.2", "3.1", "3.10.0-rc1"}) == "3.1 < 3.9 < 3.10: 2 1 0 2");
    CHECK(read_versions({"Release 10", "Release 5", "R5.0", "５"}) == "5.0 < 10: 1 0 0 0");
    CHECK(read_versions({"2024.10", "2024-04", "2023 R2"}) == "2023.2 < 2024.04 < 2024.10: 2 1 0");
    CHECK(read_versions({"log4j 2.10", "log4j-2.9"}) == "log4j 2.9 < log4j 2.10: 1 0");
    CHECK(read_versions({"3.x", "3.0", "3.1.x"}) == "3.x < 3.0 < 3.1: 0 1 2");
    CHECK(read_versions({"trunk", "git master", "unspecified", "", "N/A", "6ec645e",
                         "nightly-20240301", "1.0"}) == "1.0: - - - - - - - 0");
    CHECK(read_versions({"trunk", "master", "#DIV/0!"}) == "none");
}

TEST_CASE("of several versions the earliest counts") {
    CHECK(read_versions({"3.10, 3.9", "trunk; 3.10", "3.11 3.10", "['3.12', '3.9']"}) ==
          "3.9 < 3.10: 0 1 1 0");
    CHECK(releases_in(load_bare("Created,Affects Version/s,Affects "
                                "Version/s\n2024-03-01,2.1,2.0\n2024-03-02,2.1,\n")) ==
          "2.0 < 2.1: 0 1");
    CHECK(read_versions({"5", "5,6", "6"}) == "5 < 6: 0 0 1");
    CHECK(read_versions({"3", "3,1", "3,2", "3.2.1"}) == "3 < 3.1 < 3.2: 0 1 2 2");
}

TEST_CASE("versions are grouped as the settings say") {
    const VersionCells cells{"3.4.0", "3.4.0-rc10", "3.4.0-RC2", "3.4 SP1", "3.4.0-beta", "4.0+b7"};
    CHECK(read_versions(cells, {.group = Grouping::Major}) == "3 < 4: 0 0 0 0 0 1");
    CHECK(read_versions(cells, {.group = Grouping::Exact}) ==
          "3.4.0-beta < 3.4.0-rc2 < 3.4.0-rc10 < 3.4.0 < 3.4-sp1 < 4.0: 3 2 1 4 0 5");
}

TEST_CASE("the found-in column is detected, and the fix version is not") {
    for (const char* header :
         {"Affects versions", "Product Version", "Found In", "Affected version", "release"}) {
        CHECK(releases_in(load_bare(versioned_reports({"1.0", "1.1"}, header))) ==
              "1.0 < 1.1: 0 1");
    }
    for (const char* header :
         {"Fix Version/s", "Target Milestone", "Target version", "Milestone", "Labels"}) {
        CHECK(releases_in(load_bare(versioned_reports({"v1.0", "v1.1"}, header))) == "none");
    }
    CHECK(releases_in(load_bare(
              versioned_reports({"bug,affects/1.1,v0.9", "bug,found-in::1.0", "bug"}, "Labels"))) ==
          "1.0 < 1.1: 1 0 -");
    CHECK(
        releases_in(load_bare(
            R"([{"fields":{"created":"2024-03-01","versions":[{"name":"3.10"},{"name":"3.9"}],"fixVersions":[{"name":"3.8"}]}},
                                    {"fields":{"created":"2024-03-02","versions":[{"name":3.10}]}}])")) ==
        "3.9 < 3.10: 0 1");
}

TEST_CASE("what numbers cannot order, dates do") {
    const std::string text = versioned_reports(
        {"Juno", "Kepler", "Indigo", "indigo", "Juno", "Juno", "4.5", "Kepler", "Kepler", ""});
    const LoadedData loaded = load_bare(text);
    CHECK(releases_in(loaded).starts_with("Indigo < Juno < 4.5 < Kepler:"));
    CHECK(assumes(loaded, "cannot all be ordered"));
    CHECK(assumes(loaded, "no release for 1 report of 10"));
    CHECK(releases_in(
              load_with({}, text, {.releases = {.dates = {{"kepler", date_moment(2024, 1, 1)}}}}))
              .starts_with("Kepler < Indigo"));
    CHECK(assumes(load_bare(versioned_reports({"1.0", "1.0.1"})), "The only release is"));
}

TEST_CASE("release dates assign reports only where none names a release") {
    const ReleaseSettings dated{.dates = {{"1.9.0", date_moment(2024, 3, 2)},
                                          {"1.9.1", date_moment(2024, 3, 3)},
                                          {"1.10", date_moment(2024, 3, 4)},
                                          {"2.0", date_moment(2024, 6, 1)}}};
    CHECK(read_versions({"", "", "", ""}, dated) == "1.9 < 1.10 < 2.0: - 0 0 1");
    const LoadedData named =
        load_with({}, versioned_reports({"1.10", "", "1.8"}), {.releases = dated});
    REQUIRE(releases_in(named) == "1.8 < 1.9 < 1.10 < 2.0: 2 - 0");
    CHECK(named.failures->attributes.releases->list[1].date == 1);
}

TEST_CASE("the current release is known, or plainly the next") {
    const auto with_current = [](const std::string& current) {
        return read_versions({"3.9", "3.10"}, {.current = current});
    };
    CHECK(with_current("v3.10.2") == "3.9 < [3.10]: 0 1");
    CHECK(with_current("3.11") == "3.9 < 3.10 < [3.11]: 0 1");
    CHECK(with_current("4.0") == "3.9 < 3.10 < [4.0]: 0 1");
    for (const char* slip : {"3.1", "3.100", "310", "4.10", "5.0", "3,10", "trunk", "Juno"}) {
        INFO(slip);
        CHECK(with_current(slip) == "error unknown-release");
    }
    CHECK(read_versions({"24.04", "24.10"}, {.current = "25.04"}).ends_with("[25.04]: 0 1"));
    CHECK(read_versions({"Alloy 1.1", "Alloy 1.2"}, {.current = "1.2"})
              .ends_with("[Alloy 1.2]: 0 1"));
    CHECK(read_versions({"Juno", "Juno"},
                        {.current = "Luna", .dates = {{"Luna", date_moment(2024, 6, 1)}}}) ==
          "Juno < [Luna]: 0 0");

    const LoadedData slip =
        load_with({}, versioned_reports({"Juno", "Kepler"}), {.releases = {.current = "Jumo"}});
    CHECK(diagnostic_of(slip, "unknown-release").fixes.at(0).assignments.at(0) ==
          Assignment{"releases.current", std::string("Juno")});
}

TEST_CASE("a release that only later reports name does not exist yet") {
    const DataSettings window{.end = date_moment(2024, 3, 2)};
    CHECK(releases_in(load_with(window, versioned_reports({"1.0", "1.1", "0.9", "2.0"}))) ==
          "1.0 < 1.1: 0 1");
}
