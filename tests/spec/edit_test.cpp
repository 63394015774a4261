#include "spec/edit.h"

#include <catch2/catch.hpp>

using namespace rpat;

namespace {

std::string assigned(std::string text, std::string key, std::string value = "9") {
    return apply_assignments(std::move(text), {{std::move(key), Verbatim{std::move(value)}}});
}

} // namespace

TEST_CASE("an assignment replaces the value of a key that is there") {
    CHECK(assigned("[data]\nend = 1 # why\n", "data.end") == "[data]\nend = 9 # why\n");
    CHECK(assigned("data = { end = 1 }", "data.end") == "data = { end = 9 }");
    CHECK(assigned("[data]\nwhere = { A = 1 }", "data.where", "{ B = 2 }") ==
          "[data]\nwhere = { B = 2 }");
    CHECK(assigned("[components]\nweights = 'share'", "components.weights.ui") ==
          "[components]\nweights = { ui = 9 }");
}

TEST_CASE("an assignment adds a missing key at the end of its table") {
    CHECK(assigned("[data]\ntimes = [\n 1,\n] # all\n\n# Money\n[cost]", "data.end") ==
          "[data]\ntimes = [\n 1,\n] # all\nend = 9\n\n# Money\n[cost]");
    CHECK(assigned("[data]\r\n[cost]\r\n", "data.end") == "[data]\r\nend = 9\r\n[cost]\r\n");
    CHECK(assigned("[data]", "data.where.Fix v.2") == "[data]\nwhere = { \"Fix v.2\" = 9 }");
    CHECK(assigned("[data]\n[data.where]\nA = 1", "data.where.B") ==
          "[data]\n[data.where]\nA = 1\nB = 9");
    CHECK(assigned("[data]", "version") == "version = 9\n[data]");
}

TEST_CASE("an assignment adds a missing table") {
    CHECK(assigned("", "data.end") == "[data]\nend = 9\n");
    CHECK(assigned("[model]\nuse = 'all'\n", "model.xie.fixed.N") ==
          "[model]\nuse = 'all'\n\n[model.xie]\nfixed = { N = 9 }\n");
    CHECK(assigned("[components.fixed.alpha]", "components.fixed.sigma") ==
          "[components.fixed.alpha]\n\n[components.fixed]\nsigma = 9\n");
}

TEST_CASE("an assignment extends inline tables and dotted keys in their own style") {
    CHECK(assigned("[data]\nwhere = { A = 1 }", "data.where.B") ==
          "[data]\nwhere = { A = 1, B = 9 }");
    CHECK(assigned("[data]\nwhere = {}", "data.where.B") == "[data]\nwhere = { B = 9 }");
    CHECK(assigned("data = { file = 'a' }", "data.where.B") ==
          "data = { file = 'a', where = { B = 9 } }");
    CHECK(assigned("data.file = 'a'", "data.end") == "data.file = 'a'\ndata.end = 9");
    CHECK(assigned("[model]\nxie.start.N = 1", "model.xie.fixed.N") ==
          "[model]\nxie.start.N = 1\nxie.fixed = { N = 9 }");
}

TEST_CASE("an assignment to a table takes the place of its scattered parts") {
    CHECK(assigned("[data]\n[data.where]\nA = 1\n[cost]", "data.where", "{}") ==
          "[data]\nwhere = {}\n[cost]");
    CHECK(assigned("[data]\nwhere.A = 1\nend = 1\nwhere.B = 2\n", "data.where", "{}") ==
          "[data]\nend = 1\nwhere = {}\n");
    CHECK(assigned("data = {where.A = 1, end = 1, where.B = 2}", "data.where", "{}") ==
          "data = { end = 1, where = {}}");
}

TEST_CASE("several assignments share the table that the first one adds") {
    CHECK(apply_assignments("", {{"target.reliability", 0.9}, {"target.mission", 1.0}}) ==
          "[target]\nreliability = 0.9\nmission = 1\n");
}

TEST_CASE("the change between two texts splits no character") {
    const TextChange change = change_between("a é b", "a è b");
    CHECK(change.span.of("a é b") == "é");
    CHECK(change.text == "è");
}

TEST_CASE("positions and offsets convert both ways") {
    const SourceText source("a😀b\r\né\rc");
    CHECK(source.position(5) == Position{0, 3});
    CHECK(source.offset({0, 3}) == 5);
    CHECK(source.offset({0, 99}) == 6);
    CHECK(source.offset({2, 0}) == 11);
    CHECK(source.offset({9, 0}) == 12);
}

TEST_CASE("an assignment switches on the comments that hold it") {
    CHECK(assigned("[data]\n# end = 9 # why\n", "data.end") == "[data]\nend = 9 # why\n");
    CHECK(assigned("[data]\r\n# Ours\r\n  #[target]\r\n# open = 9\r\n[cost]", "target.open") ==
          "[data]\r\n# Ours\r\n  [target]\r\nopen = 9\r\n[cost]");
    CHECK(assigned("# [releases]\n# current = 9\n[releases.dates]\n", "releases.current") ==
          "[releases]\ncurrent = 9\n[releases.dates]\n");
}

TEST_CASE("an assignment keeps a comment that says something else") {
    CHECK(assigned("# [target]\n# open = 90\n", "target.open") ==
          "[target]\nopen = 9\n# open = 90\n");
    CHECK(assigned("[data]\n# [backlog]\n# where = 9", "data.where") ==
          "[data]\nwhere = 9\n# [backlog]\n# where = 9");
    CHECK(assigned("[data]\ntimes = [\n# end = 9\n]", "data.end") ==
          "[data]\ntimes = [\n# end = 9\n]\nend = 9");
}

TEST_CASE("a header stays a comment if it would take another table's keys") {
    CHECK(assigned("[data]\n# [target]\nend = 1\n", "target.open") ==
          "[data]\n# [target]\nend = 1\n\n[target]\nopen = 9\n");
    CHECK(assigned("title = '''\n# [target]\n'''\n", "target.open") ==
          "title = '''\n# [target]\n'''\n\n[target]\nopen = 9\n");
}
