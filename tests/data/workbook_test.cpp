#include "data/outcome.h"
#include "data/span.h"
#include "data/zip_writer.h"
#include "support/files.h"

#include <boost/algorithm/string/replace.hpp>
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

LoadedData load_fault_workbook(const std::string& name) {
    return load_bare(file_text("tests/fixtures/faults/xlsx-" + name + ".xlsx"));
}

/// Replaces text in the names and contents of all members.
void replace_in(std::vector<ZipMember>& members, const std::string& from, const std::string& to) {
    for (ZipMember& member : members) {
        boost::replace_all(member.name, from, to);
        boost::replace_all(member.contents, from, to);
    }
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

TEST_CASE("the workbooks that follow the specification's rarer paths are read") {
    for (const char* name :
         {"escaped-header", "zip64", "other-workbook-name", "relative-target", "utf16-parts"}) {
        INFO(name);
        CHECK_THAT(span_of(load_fault_workbook(name)), Catch::StartsWith("20 from 2025-01-06"));
    }
    const History elapsed = load_fault_workbook("elapsed-hours").failures.value_or(History{});
    CHECK(failure_count(elapsed) == 30);
    CHECK(elapsed.end == Approx(72.1).margin(0.05));
    CHECK(elapsed.unit == "hours");

    const LoadedData hidden = load_fault_workbook("hidden-rows");
    CHECK(hidden.rows.used == 40);
    CHECK_THAT(diagnostic_of(hidden, "hidden-rows").message,
               Catch::StartsWith("20 rows are hidden"));
}

TEST_CASE("elapsed time is a duration in every spelling") {
    const auto outcome_in = [](const std::string& format, const std::vector<double>& days) {
        const std::string rows = column_sheet("IF", days, 5);
        return outcome(load_bare(zip_of(workbook_members({{"Data", rows}}, "", false, format))));
    };
    for (const char* format : {"[h]", "[HH]", "[mm]", "[s]", "[ss].00", "[Red][m]&quot; min&quot;",
                               "[$-409][h]:mm;@", "mm:ss"}) {
        INFO(format);
        CHECK(outcome_in(format, {0.5, 1.25}) == "times 12 42 end 42 hours");
    }
    CHECK(outcome_in("[ss].0", {0.36 / 86400, 0.72 / 86400}) ==
          "times 0.0001 0.0003 end 0.0003 hours");
    for (const char* format : {"[Magenta]0.0", "0.0&quot; [h]&quot;", "[&gt;1]0.0", "0.0\\s"}) {
        INFO(format);
        CHECK(outcome_in(format, {0.5, 1.25}) == "times 0.5 1.75 end 1.75");
    }
    const std::string minutes = column_sheet("Interval (min)", {0.5, 1.25}, 5);
    CHECK(outcome(load_bare(zip_of(workbook_members({{"Data", minutes}}, "", false, "[mm]")))) ==
          "times 12 42 end 42 hours");
}

TEST_CASE("escapes in strings are undone") {
    const std::string strings = "<si><t>I_x0046_</t></si><si><t>Component</t></si>"
                                "<si><t>a_x005F_x0041_</t></si><si><t>_xD83D__xDE00__x12_</t></si>";
    const std::string rows = R"(<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row>)"
                             R"(<row><c><v>1</v></c><c t="s"><v>2</v></c></row>)"
                             R"(<row><c><v>1</v></c><c t="s"><v>3</v></c></row>)"
                             R"(<row><c><v>1</v></c><c t="str"><v>caf_x00e9__xD83D_</v></c></row>)";
    CHECK(components_of(load_bare(zip_of(workbook_members({{"Data", rows}}, strings)))) ==
          "a_x0041_ 😀_x12_ café\uFFFD");
}

TEST_CASE("parts are found by their relationships, however they are packed") {
    std::vector<ZipMember> members = workbook_members({{"Data", column_sheet("IF", {3, 1})}});
    const auto add_root = [&members](std::string_view target) {
        members.push_back({"_rels/.rels", fmt::format(R"(<Relationships><Relationship Id="a" )"
                                                      R"(Type="x/officeDocument" Target="{}"/>)"
                                                      R"(</Relationships>)",
                                                      target)});
    };
    ZipOptions options;
    std::string expected = "times 3 4 end 4";
    SECTION("in another folder") {
        replace_in(members, "xl/", "book/main/");
        add_root("./book/main/workbook.xml");
    }
    SECTION("by way of the parent folder") {
        replace_in(members, "\"/xl/", "\"../XL/./");
    }
    SECTION("with an escape in the target") {
        replace_in(members, "\"/xl/2.xml", "\"my%20sheet.xml");
        replace_in(members, "xl/2.xml", "xl/my sheet.xml");
    }
    SECTION("in UTF-16") {
        const char* encoding = GENERATE("UTF-16", "UTF-16BE");
        for (ZipMember& member : members) {
            member.contents = encoded(member.contents, encoding);
        }
    }
    SECTION("in Zip64") {
        options = {.deflated = true, .zip64 = true};
    }
    SECTION("but a Word document is no workbook") {
        members.push_back({"word/document.xml", "<document/>"});
        add_root("word/document.xml");
        expected = "error unsupported-format";
    }
    CHECK(outcome(load_bare(zip_of(members, options))) == expected);
}

TEST_CASE("only hidden rows of data are warned of") {
    const std::string rows = column_sheet("IF", {3, 1});
    CHECK(sheet_outcome(rows + R"(<row hidden="1"/><row hidden="0"><c><v>2</v></c></row>)") ==
          "times 3 4 6 end 6 !blank-rows");
    CHECK(sheet_outcome(rows + R"(<row hidden="true"><c><v>2</v></c></row>)") ==
          "times 3 4 6 end 6 !hidden-rows");
}

TEST_CASE("an empty first sheet is not passed over in silence") {
    for (const std::string& first : {std::string(), column_sheet("Opened", {})}) {
        const std::string bytes =
            zip_of(workbook_members({{"Bugs", first}, {"Old", column_sheet("IF", {3, 1})}}));
        CHECK(outcome(load_bare(bytes)) == "times 3 4 end 4 !empty-first-sheet");
        CHECK(outcome(load_with({.sheet = "Old"}, bytes)) == "times 3 4 end 4");
    }
}
