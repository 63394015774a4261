#include "data/outcome.h"
#include "data/zip_writer.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>

using namespace rpat;
using namespace rpat::testing;

namespace {

/// A sheet of one column: a header, then numbers in one style.
std::string column_sheet(std::string_view header, const std::vector<double>& numbers,
                         int style = 0) {
    std::string rows = fmt::format(R"(<row><c t="inlineStr"><is><t>{}</t></is></c></row>)", header);
    for (const double number : numbers) {
        rows += fmt::format(R"(<row><c s="{}"><v>{}</v></c></row>)", style, number);
    }
    return rows;
}

std::string sheet_outcome(const std::string& rows, bool counts_from_1904 = false) {
    return outcome(load_bare(zip_of(workbook_members({{"Data", rows}}, "", counts_from_1904))));
}

} // namespace

TEST_CASE("date cells are read in both date systems") {
    const std::string expected = "2024-03-01 times 0.25 1.5 end 2 days";
    CHECK(sheet_outcome(column_sheet("Opened", {45352.25, 45353.5}, 2)) == expected);
    CHECK(sheet_outcome(column_sheet("Opened", {43890.25, 43891.5}, 2), true) == expected);
    CHECK(sheet_outcome(column_sheet("Opened", {43890.25, 43891.5}), true) == expected);
    CHECK(sheet_outcome(column_sheet("Opened", {45352, 45353}, 1)) ==
          "2024-03-01 times 0.5 1.5 end 2 days");
}

TEST_CASE("a number format makes dates only of dates") {
    CHECK(sheet_outcome(column_sheet("IF", {1.125, 2}, 3)) == "times 1.125 3.125 end 3.125");
    CHECK(sheet_outcome(column_sheet("IF", {0.5, 1.25}, 4)) == "times 12 42 end 42 hours");
}

TEST_CASE("shared strings, gaps, formulas and prefixes are understood") {
    const std::string strings = "<si><t>Component</t></si><si><t>IF</t></si>"
                                "<si><r><t>画</t></r><r><t>面</t></r><rPh><t>ガメン</t></rPh></si>";
    const std::string rows =
        R"(<x:row r="2"/><x:row r="3"><x:c r="B3" t="s"><x:v>0</x:v></x:c>)"
        R"(<x:c r="AA3" t="s"><x:v>1</x:v></x:c></x:row>)"
        R"(<x:row r="4"><x:c r="AA4"><x:f>1+2</x:f><x:v>3</x:v></x:c></x:row>)"
        R"(<x:row r="9"><x:c r="B9" t="s"><x:v>2</x:v></x:c><x:c r="AA9"><x:v>1</x:v></x:c></x:row>)";
    const LoadedData loaded = load_bare(zip_of(workbook_members({{"Data", rows}}, strings)));
    CHECK(outcome(loaded) == "times 3 4 end 4");
    CHECK(components_of(loaded) == "- 画面");
}

TEST_CASE("a sheet longer than one batch is read whole") {
    const std::string rows = column_sheet("IF", std::vector<double>(30'000, 2));
    CHECK(load_bare(zip_of(workbook_members({{"Data", rows}}))).rows.used == 30'000);
}

TEST_CASE("the first sheet with failures is read, unless another is named") {
    const std::string bytes = zip_of(workbook_members({{"Notes", column_sheet("Version", {1, 2})},
                                                       {"Alpha", column_sheet("IF", {3, 1})},
                                                       {"Beta", column_sheet("IF", {7, 2})}}));
    CHECK(outcome(load_bare(bytes)) == "times 3 4 end 4");
    CHECK(load_bare(bytes).resolved.sheet == "Alpha");
    CHECK(outcome(load_with({.sheet = "beta"}, bytes)) == "times 7 9 end 9");
    CHECK(diagnostic_of(load_with({.sheet = "Bta"}, bytes), "unknown-sheet")
              .fixes.at(0)
              .assignments == std::vector<Assignment>{{"data.sheet", "Beta"}});
}

TEST_CASE("a damaged or oversized archive is refused") {
    std::vector<ZipMember> members = workbook_members({{"Data", column_sheet("IF", {3, 1})}});
    std::string flipped = zip_of(members);
    flipped[flipped.find("<v>3") + 3] = '4';
    CHECK(outcome(load_bare(flipped)) == "error damaged-workbook");
    CHECK(outcome(load_bare(zip_of({{"content.xml", "<a/>"}}))) == "error unsupported-format");

    members.front().declared_size = 500'000'000;
    CHECK(outcome(load_bare(zip_of(members))) == "error data-too-large");
}
