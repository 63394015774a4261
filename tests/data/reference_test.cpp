#include "data/outcome.h"
#include "support/files.h"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

using namespace rpat;
using namespace rpat::testing;

namespace {

std::size_t failures_in(const LoadedData& loaded) {
    check_account(loaded);
    return loaded.failures ? failure_count(*loaded.failures) : 0;
}

std::size_t periods_in(const LoadedData& loaded) {
    return loaded.failures && loaded.failures->counts ? loaded.failures->counts->counts.size() : 0;
}

} // namespace

TEST_CASE("real tracker exports give their known counts", "[reference]") {
    const std::string folder = reference_folder();
    const auto load = [&](const char* name) {
        return load_bare(file_text(folder + "/trackers/" + name));
    };
    // 3,083 of the 4,000 are defects, 3,039 of those have a date, and one of these is a copy.
    const LoadedData android = load("android.csv");
    CHECK(android.rows.read == 4000);
    CHECK(android.rows.filtered.at(0).rows == 4000 - 3083);
    CHECK(android.rows.skipped.at(0).rows == 3083 - 3039);
    CHECK(android.rows.skipped.at(1).reason == "repeated id");
    CHECK(failures_in(android) == 3038);

    const LoadedData eclipse = load("eclipse.csv");
    CHECK(eclipse.rows.read == 10'000);
    CHECK(failures_in(eclipse) == 9087);
    const Attributes found = eclipse.failures.value_or(History{}).attributes;
    CHECK((found.component && found.severity && found.os && found.reporter && found.assignee));
    CHECK_THAT(outcome(eclipse), Catch::EndsWith("!incomplete-export !duplicates-included"));

    const LoadedData firefox = load("firefox.csv");
    CHECK(failures_in(firefox) == 10'420);
    CHECK(firefox.resolved.component == "component_id");

    const LoadedData derby = load("derby.csv");
    CHECK(failures_in(derby) == 1083);
    CHECK(derby.resolved.component == "Components");
}

TEST_CASE("legacy files give their known counts", "[reference]") {
    const std::string folder = reference_folder();
    const auto bytes = [&](const char* name) { return file_text(folder + "/legacy/" + name); };
    const std::string sys1 = outcome(load_bare(file_text(folder + "/failures/sys1.csv")));
    CHECK(outcome(load_bare(bytes("casre-intervals.dat"))) == sys1 + " seconds");
    CHECK(outcome(load_bare(bytes("preamble.dat"))) == sys1 + " seconds");

    const LoadedData counts = load_bare(bytes("casre-counts.dat"));
    CHECK(failures_in(counts) == 202);
    CHECK(periods_in(counts) == 27);
    CHECK_THAT(outcome(counts), Catch::EndsWith("1@1512 hours"));

    const LoadedData first = load_bare(bytes("sfrat-style.xlsx"));
    CHECK(failures_in(first) == 54);
    CHECK(periods_in(first) == 17);
    const LoadedData second = load_with({.sheet = "DS2"}, bytes("sfrat-style.xlsx"));
    CHECK(failures_in(second) == 38);
    CHECK(periods_in(second) == 14);
}

TEST_CASE("the classic data sets are detected without settings", "[reference]") {
    const std::string folder = reference_folder();
    const auto sets = nlohmann::json::parse(file_text(folder + "/failures/reference.json"));
    REQUIRE(sets.size() >= 20);
    for (const auto& set : sets.items()) {
        INFO(set.key());
        const LoadedData loaded = load_bare(file_text(folder + "/failures/" + set.key() + ".csv"));
        CHECK(failures_in(loaded) == set.value().at("failures").get<std::size_t>());
        CHECK((periods_in(loaded) > 0) == (set.value().at("kind") == "counts"));
        CHECK(loaded.diagnostics.empty());
    }
}
