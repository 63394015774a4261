#include "core/paths.h"

#include <catch2/catch.hpp>

using namespace rpat;
using enum PathStyle;

TEST_CASE("a backslash separates folders only on Windows") {
    CHECK(generic_path(R"(C:\work\é.rpat)", Windows) == "C:/work/é.rpat");
    CHECK(generic_path(R"(a\b.csv)", Posix) == R"(a\b.csv)");
    CHECK(generic_path(R"(\\?\C:\work)", Windows) == "C:/work");
    CHECK(generic_path(R"(\\?\UNC\nas\team\a)", Windows) == "//nas/team/a");
}

TEST_CASE("drives and shares are roots only on Windows") {
    CHECK(root_of("C:/work", Windows) == "C:/");
    CHECK(root_of("c:work", Windows) == "c:");
    CHECK(root_of("//nas/team/work", Windows) == "//nas/team/");
    CHECK(root_of("//nas/team", Windows) == "//nas/team");
    CHECK(root_of("work/a", Windows).empty());
    CHECK(root_of("C:/work", Posix).empty());
    CHECK(root_of("//nas/team/work", Posix) == "/");
}

TEST_CASE("a path that has a root ignores the folder that it is joined to") {
    CHECK(join_path("", "a.csv", Posix) == "a.csv");
    CHECK(join_path("work", "../a.csv", Posix) == "work/../a.csv");
    CHECK(join_path("/work/", "/data/a.csv", Posix) == "/data/a.csv");
    CHECK(join_path("/work/", "D:/a.csv", Posix) == "/work/D:/a.csv");
    CHECK(join_path("C:/work/", "D:/a.csv", Windows) == "D:/a.csv");
    CHECK(join_path("C:/work/", "//nas/team/a.csv", Windows) == "//nas/team/a.csv");
    CHECK(join_path("D:/work/", "/data/a.csv", Windows) == "D:/data/a.csv");
    CHECK(join_path("//nas/team/work", "/a.csv", Windows) == "//nas/team/a.csv");
}

TEST_CASE("tidying a path never climbs out of its root") {
    CHECK(normal_path("./a//b/../c/", Posix) == "a/c");
    CHECK(normal_path("../../a", Posix) == "../../a");
    CHECK(normal_path("a/..", Posix) == ".");
    CHECK(normal_path("/../a", Posix) == "/a");
    CHECK(normal_path("C:/a/../../b", Windows) == "C:/b");
    CHECK(normal_path("//nas/team/../../b", Windows) == "//nas/team/b");
}

TEST_CASE("a parent folder keeps its root whole") {
    CHECK(parent_folder("a.csv", Posix) == ".");
    CHECK(parent_folder("a/b/c.csv", Posix) == "a/b");
    CHECK(parent_folder("/a.csv", Posix) == "/");
    CHECK(parent_folder("C:/a.csv", Windows) == "C:/");
    CHECK(parent_folder("//nas/team/a.csv", Windows) == "//nas/team/");
}

TEST_CASE("a folder holds what is below it, and not what only begins like it") {
    CHECK(path_below("/work", "/work/a/b.csv", Posix) == "a/b.csv");
    CHECK(path_below("/work/", "/work", Posix) == ".");
    CHECK(path_below("/", "/a", Posix) == "a");
    CHECK(path_below("c:/work", "C:/work/a", Windows) == "a");
    CHECK(path_below("//NAS/Team", "//nas/team/a", Windows) == "a");
    CHECK_FALSE(path_below("/work", "/workshop/a", Posix));
    CHECK_FALSE(path_below("/work", "/Work/a", Posix));
    CHECK_FALSE(path_below("C:/work", "D:/work/a", Windows));
    CHECK_FALSE(path_below("", "/a", Posix));
    CHECK_FALSE(path_below("/", "", Posix));
}
