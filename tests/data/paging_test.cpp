// What the pages of an API say of those that are missing.
#include "data/outcome.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>

using namespace rpat;
using namespace rpat::testing;

namespace {

std::string gitlab_reports(int first, int count) {
    std::string text;
    for (int id = first; id < first + count; ++id) {
        text += fmt::format(
            R"({}{{"iid":{},"labels":["bug"],"created_at":"2024-03-01T{:02}:{:02}:00Z"}})",
            id == first ? "" : ",", id, id / 60, id % 60);
    }
    return "[" + text + "]";
}

/// Each "@" in `pages` becomes the next three reports. Gives "partial", "doubted" or "whole".
std::string completeness(std::string pages) {
    for (int first = 1; pages.find('@') != std::string::npos; first += 3) {
        pages.replace(pages.find('@'), 1, gitlab_reports(first, 3));
    }
    const LoadedData loaded = load_bare(pages);
    const bool warned = outcome(loaded).find("!incomplete-export") != std::string::npos;
    REQUIRE(loaded.failures.has_value());
    const bool partial = loaded.failures.value_or(History{}).partial;
    CHECK((warned || !partial));
    return partial ? "partial" : std::string(warned ? "doubted" : "whole");
}

} // namespace

TEST_CASE("a total counts wherever the page has it") {
    CHECK(completeness(R"({"total":4,"issues":@})") == "partial");
    CHECK(completeness(R"({"issues":@,"total_count":4})") == "partial");
    CHECK(completeness(R"({"data":@,"meta":{"pagination":{"total":4}}})") == "partial");
    CHECK(completeness(R"({"size":4,"pagelen":3,"values":@})") == "partial");
    CHECK(completeness(R"({"data":{"r":{"issues":{"nodes":@,"totalCount":4}}}})") == "partial");
    CHECK(completeness(R"({"total":6,"issues":@}{"total":6,"issues":@})") == "whole");
}

TEST_CASE("the pages' numbers and offsets show gaps") {
    CHECK(completeness(R"({"page":1,"total_pages":2,"issues":@})") == "partial");
    CHECK(completeness(R"({"page":1,"issues":@}{"page":3,"issues":@})") == "partial");
    CHECK(completeness(R"({"page":1,"pages":2,"issues":@}{"page":2,"issues":@})") == "whole");
    CHECK(completeness(R"({"offset":0,"issues":@}{"offset":6,"issues":@})") == "partial");
    CHECK(completeness(R"({"offset":0,"issues":@}{"offset":3,"issues":@})") == "whole");
    CHECK(completeness(R"({"total_count":3,"incomplete_results":true,"items":@})") == "partial");
}

TEST_CASE("a count of something else is no total") {
    CHECK(completeness(R"({"data":{"r":{"issues":{"nodes":@},"forks":{"totalCount":9}}}})") ==
          "whole");
    CHECK(completeness(R"({"size":20,"items":@})") == "whole");
    CHECK(completeness(R"({"issues":@,"milestones":[{"total":9}]})") == "whole");
}

TEST_CASE("a page given twice does not make up for a missing one") {
    const std::string page = R"({"total":6,"issues":)" + gitlab_reports(1, 3) + "}";
    CHECK(completeness(page + page) == "partial");
}

TEST_CASE("a cursor or a flag says that more follows, until some page ends the list") {
    const auto [more, last] = GENERATE(table<std::string, std::string>({
        {R"("nextPageToken":"x")", R"("nextPageToken":null)"},
        {R"("isLast":false)", R"("isLast":true)"},
        {R"("pageInfo":{"hasNextPage":true})",
         R"("pageInfo":{"hasNextPage":false,"endCursor":"x"})"},
        {R"("_links":{"next":{"href":"u"}})", R"("_links":{"self":{"href":"u"}})"},
        {R"("nextLink":"u","isLastBatch":false)", R"("nextLink":"u","isLastBatch":true)"},
    }));
    INFO(more);
    const auto page = [](const std::string& marks) { return R"({"issues":@,)" + marks + "}"; };
    CHECK(completeness(page(more)) == "partial");
    CHECK(completeness(page(more) + page(more)) == "partial");
    CHECK(completeness(page(more) + page(last)) == "whole");
    CHECK(completeness(page(last) + page(more)) == "whole");
}

TEST_CASE("an error in place of a page leaves the export partial") {
    CHECK(completeness(R"(@{"message":"API rate limit exceeded"})") == "partial");
    CHECK(completeness(R"({"data":{"issues":{"nodes":@}},"errors":[{"message":"timeout"}]})") ==
          "partial");
}

TEST_CASE("full pages without any mark may have more after them") {
    CHECK(completeness(gitlab_reports(1, 20)) == "doubted");
    CHECK(completeness(gitlab_reports(1, 21)) == "whole");
    CHECK(completeness(gitlab_reports(1, 100) + gitlab_reports(101, 100)) == "doubted");
    CHECK(completeness(gitlab_reports(1, 100) + "[]") == "whole");
}

TEST_CASE("custom fields given as names and values become columns") {
    const auto report = [](int day, std::string_view type, std::string_view state) {
        return fmt::format(
            R"({{"idReadable":"LM-{0}","created":"2024-03-0{0}T00:00:01Z","customFields":[
            {{"value":{{"name":"{1}"}},"name":"Type"}},{{"name":"Subsystem","value":null}},
            {{"name":"State","value":{{"name":"{2}"}}}}]}})",
            day, type, state);
    };
    const LoadedData loaded =
        load_bare(report(1, "Bug", "Open") + report(2, "Task", "Open") + report(3, "Bug", "Fixed"));
    CHECK_THAT(loaded.source, Catch::StartsWith("YouTrack export"));
    CHECK(loaded.rows.used == 2);
    CHECK(loaded.resolved.status == "Custom field (State)");
}
