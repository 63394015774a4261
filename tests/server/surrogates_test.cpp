#include "server/surrogates.h"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

using namespace rpat;
using namespace rpat::server;

namespace {

std::string parsed_string(const std::string& escaped) {
    return parse_with_surrogates('"' + escaped + '"').get<std::string>();
}

Range units(int start, int end) {
    return {{0, start}, {0, end}};
}

} // namespace

TEST_CASE("a lone surrogate changes nothing else in its message") {
    using namespace std::string_literals;
    CHECK(without_lone_surrogates(parsed_string(R"(\ud83d\ud83d\ude00\uDE00)")) == "\uFFFD😀\uFFFD");
    CHECK(without_lone_surrogates(parsed_string(R"(\\ud83d \u0000d83d \ud7ff 한\udfff)")) ==
          "\\ud83d \0d83d \uD7FF 한\uFFFD"s);
}

TEST_CASE("text that is not JSON stays refused") {
    for (const char* text :
         {R"("\ud83d)", R"("\ud83)", R"("\ud83d\u00")", "\"\\", "\"\xED\xA0\xBD\""}) {
        CHECK(parse_with_surrogates(text).is_discarded());
    }
}

TEST_CASE("an edit may split and join surrogate pairs") {
    CHECK(replace_code_units("a😀b", units(2, 3), parsed_string(R"(\ude01)")) == "a😁b");
    CHECK(replace_code_units("😀🚁", units(1, 3), "") == "🚁");
    CHECK(replace_code_units("😀", units(5, 9), "x") == "😀x");

    const std::string parted = replace_code_units("😀", units(1, 1), "x");
    CHECK(without_lone_surrogates(parted) == "\uFFFDx\uFFFD");
    CHECK(replace_code_units(parted, units(1, 2), "") == "😀");
}
