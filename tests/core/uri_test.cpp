#include "core/uri.h"

#include <catch2/catch.hpp>

using namespace rpat;

TEST_CASE("a path survives the trip through a URI") {
    const std::string path = "/a b/é%41#?.rpat";
    CHECK(uri_of_path(path) == "file:///a%20b/%C3%A9%2541%23%3F.rpat");
    CHECK(path_of_uri(uri_of_path(path)) == path);
}

TEST_CASE("the spellings of file URIs that editors use are understood") {
    CHECK(path_of_uri("file:/a/b") == "/a/b");
    CHECK(path_of_uri("FILE://localhost/a/b") == "/a/b");
    CHECK(path_of_uri("file:///c%3A/a") == path_of_uri("file:///c:/a"));
    CHECK(path_of_uri("file:///100%") == "/100%");
}

TEST_CASE("other URIs name no path") {
    CHECK_FALSE(path_of_uri("untitled:Untitled-1"));
    CHECK_FALSE(path_of_uri("file:a"));
    CHECK_FALSE(path_of_uri("file:///a%00b"));
}

TEST_CASE("on Windows, a URI names a drive or a share") {
    constexpr PathStyle windows = PathStyle::Windows;
    CHECK(path_of_uri("file:///c%3A/a%20b/x.rpat", windows) == "c:/a b/x.rpat");
    CHECK(path_of_uri("file://nas/team/x.rpat", windows) == "//nas/team/x.rpat");
    CHECK(path_of_uri("file:////nas/team/x.rpat", windows) == "//nas/team/x.rpat");
    CHECK(uri_of_path("c:/a b/../é.csv", windows) == "file:///c:/%C3%A9.csv");
    CHECK(uri_of_path("//nas/team/x.csv", windows) == "file://nas/team/x.csv");
}
