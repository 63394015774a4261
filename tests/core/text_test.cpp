#include "core/calendar.h"
#include "core/text.h"

#include <catch2/catch.hpp>

using namespace rpat;

TEST_CASE("numbers keep every whole digit and few decimals") {
    CHECK(format_number(91208) == "91,208");
    CHECK(format_number(-1234567.8) == "-1,234,568");
    CHECK(format_number(31.216) == "31.2");
    CHECK(format_number(0.0068494) == "0.00685");
    CHECK(format_number(99.99) == "100");
    CHECK(format_number(3.4e-7) == "3.4e-07");
}

TEST_CASE("a share never rounds to certainty") {
    CHECK(format_percent(0.999) == ">99%");
    CHECK(format_percent(0.001) == "<1%");
    CHECK(format_percent(1) == "100%");
}

TEST_CASE("nearest finds misspellings and parts, and nothing far off") {
    const std::vector<std::string> names{"moranda", "jelinski-moranda", "testing"};
    CHECK(nearest("tesitng", names) == "testing");
    CHECK(nearest("Jelinski", names) == "jelinski-moranda");
    CHECK_FALSE(nearest("banana", names));
}

TEST_CASE("UTF-16 length counts a surrogate pair twice") {
    CHECK(utf16_length("aé日😀") == 5);
}

TEST_CASE("instants are written in UTC") {
    CHECK(format_instant(1709283900) == "2024-03-01T09:05:00Z");
    CHECK(format_date(-1) == "1969-12-31");
    CHECK(format_date(1e300) == "9999-12-31");
}
