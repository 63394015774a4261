#include "spec/toml_text.h"

#include <catch2/catch.hpp>

#include <cmath>

using namespace rpat;

TEST_CASE("single values are written as TOML") {
    constexpr double first_of_march = 1709251200;
    CHECK(toml_value("a \"b\" \\ \n") == R"("a \"b\" \\ \u000A")");
    CHECK(toml_value(30.0) == "30");
    CHECK(toml_value(Moment{Moment::Kind::Number, 0.25}) == "0.25");
    CHECK(toml_value(Moment{Moment::Kind::Date, first_of_march}) == "2024-03-01");
    CHECK(toml_value(Moment{Moment::Kind::DateTime, first_of_march + 60}) ==
          "2024-03-01T00:01:00Z");
}

TEST_CASE("lists and tables are written on one line") {
    const std::vector<Filter> filters{{"Type", {"Task"}}, {"Fix v.", {"1", "2"}}};
    CHECK(toml_value(filters) == R"({ Type = "Task", "Fix v." = ["1", "2"] })");

    const std::map<std::string, Bounds> bounds{{"N", {26, 40}}, {"w1", {0, HUGE_VAL}}};
    CHECK(toml_value(bounds) == "{ N = [26, 40], w1 = [0, inf] }");

    const ByComponent<PortabilitySettings::Conditional> chances{{"libc", {0.6, 0.2}}};
    CHECK(toml_value(chances) == R"({ "libc" = { with_kernel = 0.6, without_kernel = 0.2 } })");
}

TEST_CASE("a message quotes the fixes that have a lead-in") {
    Fix counts = set_key("Count", "data.counts", "a\\b", "For periods,");
    counts.assignments.push_back({"data.period_ends", "Day"});
    Diagnostics found{{.message = "Unclear.", .fixes = {counts, set_key("End", "data.end", 9.0)}}};

    spell_out_fixes(found);
    CHECK(found[0].message ==
          R"(Unclear. For periods, set counts = "a\\b" and period_ends = "Day".)");
}
