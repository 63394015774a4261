// The exports here are invented, in the layouts that Jira and Bugzilla write.
#include "data/formats/readers.h"
#include "data/outcome.h"
#include "data/span.h"
#include "support/files.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include <algorithm>

using namespace rpat;
using namespace rpat::testing;

namespace {

data::Table markup_table(std::string_view text) {
    LoadedData loaded;
    return data::read_table(text, {.is_named = [](auto) { return false; },
                                   .is_needed = [](const auto&, const auto&) { return true; },
                                   .loaded = &loaded});
}

/// "name=value" for each filled cell of a row, with "+" between a cell's values.
std::string cells_in_row(const data::Table& table, std::size_t row) {
    std::string cells;
    for (const data::TableColumn& column : table.columns) {
        if (!column[row].empty()) {
            cells += fmt::format("{}{}={}", cells.empty() ? "" : "; ", column.name(), column[row]);
        }
    }
    std::replace(cells.begin(), cells.end(), data::value_separator, '+');
    return cells;
}

std::string jira_item(int day, std::string_view more = "") {
    return fmt::format(
        "<item><key>A-{0}</key><type>Bug</type><created>{0} Mar 2024 06:00:00 +0000</created>{1}"
        "</item>\n",
        day, more);
}

std::string jira_feed(std::string_view contents) {
    return fmt::format("<rss version=\"0.92\"><channel>\n{}</channel></rss>\n", contents);
}

std::string issue_row(int day, std::string_view description = "") {
    return fmt::format("<tr class='issuerow'><td>A-{0}</td><td>{1}</td><td>{0}/Mar/24 6:00 AM</td>"
                       "</tr>\n",
                       day, description);
}

std::string issue_page(std::string_view rows, std::string_view above = "") {
    return fmt::format("<html><body>{}<table id='issuetable'>\n<tr><th>Key<th>Description<th>"
                       "Created\n{}</table></body></html>\n",
                       above, rows);
}

constexpr std::string_view two_days = "2024-03-01 times 0.25 1.25 end 2 days";

} // namespace

TEST_CASE("the XML and HTML exports give their twelve defects") {
    for (const char* file : {"jira-rss-export.xml", "jira-excel-html.xls", "bugzilla-export.xml"}) {
        INFO(file);
        CHECK(span_of(load_bare(file_text(std::string("tests/fixtures/faults/") + file))) ==
              "12 from 2024-01-08 to 2024-04-12");
    }
}

TEST_CASE("Jira's XML gives a column for each field") {
    const data::Table table = markup_table(file_text("tests/fuzz/seeds/data_markup/jira.xml"));
    REQUIRE(table.rows.size() == 2);
    CHECK(cells_in_row(table, 0) ==
          "key=LAMP-1; summary=Dim & flickering; description=</item><item>; type=Bug; status=Done; "
          "statusCategory=done; resolution=Fixed; assignee=dev1; labels=port+board; "
          "created=Fri, 1 Mar 2024 06:00:00 +0000; resolved=Sat, 2 Mar 2024 09:00:00 +0000; "
          "version=3.4+3.5; component=kernel+libc; Severity=Major; Custom field (Type)=Field+Lab");
    CHECK(cells_in_row(table, 1) == "key=LAMP-2; type=Bug; status=Open; statusCategory=new; "
                                    "created=Sat, 2 Mar 2024 06:00:00 +0000");
    CHECK(table.rows[0].line == 8);
}

TEST_CASE("Jira's XML says how much of the search it holds") {
    const std::string first = jira_feed(R"(<issue start="0" end="1" total="2"/>)" + jira_item(1));
    const std::string last = jira_feed(R"(<issue start="1" end="2" total="2"/>)" + jira_item(2));
    const data::Paging part = markup_table(first).paging;
    CHECK(std::tuple(part.total, part.has_more, part.has_last) == std::tuple(2.0, true, false));

    const data::Table whole = markup_table(first + last);
    CHECK(whole.rows.size() == 2);
    CHECK(whole.paging.has_last);
}

TEST_CASE("Bugzilla's comments and attachments are no rows, and withheld bugs are counted") {
    const std::string text = file_text("tests/fuzz/seeds/data_markup/bugzilla.xml");
    const data::Table table = markup_table(text);
    REQUIRE(table.rows.size() == 2);
    CHECK(cells_in_row(table, 0) ==
          "bug_id=1; creation_ts=2024-03-01 06:00:00 +0000; component=kernel; bug_status=RESOLVED; "
          "resolution=FIXED; bug_severity=normal; reporter=user1; cc=dev1+dev2");
    CHECK_THAT(diagnostic_of(load_bare(text), "withheld-reports").message,
               Catch::Contains("\"NotPermitted\" in place of 1 bug"));
}

TEST_CASE("XML is read as it was saved") {
    const std::string items = jira_item(1) + jira_item(2);
    const std::string feed = jira_feed(items);
    check_cases({
        {"UTF-16", encoded("<?xml version='1.0' encoding='UTF-8'?>" + feed, "UTF-16"), two_days},
        {"from a browser", "This XML file has no style information.\n" + feed, two_days},
        {"a report in a comment", jira_feed(items + "<!--" + jira_item(3) + "-->"), two_days},
        {"what XML forbids",
         jira_feed(jira_item(1, "<summary>\x02 & &#55357;&#56832;</summary>") + jira_item(2)),
         two_days},
        {"no reports", jira_feed(""), "error no-data"},
    });
    const std::string czech = "<?xml version='1.0' encoding='ISO-8859-2'?>" +
                              jira_feed(jira_item(1, "<component>č</component>") + jira_item(2));
    CHECK(components_of(load_bare(encoded(czech, "ISO-8859-2"))) == "č -");
}

TEST_CASE("an export that is damaged or cut short is refused") {
    const std::string feed = jira_feed(jira_item(1) + jira_item(2) + jira_item(3));
    const std::string page = issue_page(issue_row(1) + issue_row(2) + issue_row(3));
    for (const auto& [text, last_tag] : {std::pair(feed, "</rss>"), std::pair(page, "</table>")}) {
        for (std::size_t length = text.find("A-1"); length <= text.find(last_tag); ++length) {
            INFO(text.substr(0, length));
            CHECK(outcome(load_bare(text.substr(0, length))) == "error damaged-export");
        }
    }
    check_cases({
        {"a cut page, then a whole one", "<rss><channel>" + jira_item(4) + feed,
         "error damaged-export"},
        {"the same in HTML", page.substr(0, page.find("</table>")) + page, "error damaged-export"},
        {"a login page after it", feed + "<html>Log in</html>", "error damaged-export"},
        {"a lost start", jira_feed(jira_item(1) + jira_item(2).substr(6)), "error damaged-export"},
    });
    const LoadedData crossed = load_bare(jira_feed(jira_item(1) + jira_item(2, "\n<a><b></a>")));
    CHECK(diagnostic_of(crossed, "damaged-export").range == Range{{3, 0}, {4, 0}});
}

TEST_CASE("entities are neither fetched nor expanded") {
    const std::string feed = jira_feed(jira_item(1, "<component>&a;</component>") + jira_item(2));
    check_cases({
        {"external", "<!DOCTYPE rss [<!ENTITY a SYSTEM 'other.xml'>]>" + feed,
         "error unsupported-format"},
        {"nested", "<!DOCTYPE rss [<!ELEMENT b ANY><!ENTITY b 'x'><!ENTITY a '&b;&b;'>]>" + feed,
         "error unsupported-format"},
    });
    CHECK(components_of(load_bare("<!DOCTYPE rss SYSTEM 'rss.dtd'>" + feed)) == "&a; -");
}

TEST_CASE("other pages and feeds are refused") {
    for (const char* text : {
             "<html><table><tr><th>Created<tr><td>2024-03-01<tr><td>2024-03-02</table></html>",
             "<html><script>document.write(\"<table id='issuetable'>\")</script></html>",
             "<?xml version='1.0'?><status><status-code>401</status-code></status>",
             "<errorCollection><status>400</status></errorCollection>",
             "<rss><channel><item><title>News</title></item></channel></rss>",
         }) {
        INFO(text);
        CHECK(outcome(load_bare(text)) == "error unsupported-format");
    }
}

TEST_CASE("Jira's HTML gives the text that a browser shows") {
    const data::Table table = markup_table(file_text("tests/fuzz/seeds/data_markup/jira.html"));
    REQUIRE(table.rows.size() == 2);
    CHECK(cells_in_row(table, 0) ==
          "Issue Type=Bug; Key=LAMP-1; Status=In Progress; Created=01/Mar/24 6:00 AM; "
          "Component/s=réseau, R&D; Description=a < b next inner cell after");
    CHECK(cells_in_row(table, 1) == "Issue Type=Bug; Key=LAMP-2; Status=Done; Resolution=Fixed; "
                                    "Created=02/Mar/24 6:00 AM");
    CHECK(table.paging.total == 1234);
}

TEST_CASE("a description's own tables lose no report") {
    for (const char* description : {"<table><tr><td>1<td>2<tr><td>3</table>", "<!-- </td></tr> -->",
                                    "<a title='>'>x</a>", "1 < 2"}) {
        INFO(description);
        CHECK(outcome(load_bare(issue_page(issue_row(1, description) + issue_row(2)))) == two_days);
    }
    for (const char* description : {"<table><tr><td>never closed", "closed too often</table>"}) {
        INFO(description);
        const data::Table table =
            markup_table(issue_page(issue_row(1, description) + issue_row(2) + issue_row(3)));
        CHECK(table.rows.size() == 2);
        CHECK(table.skipped.at(0).tally.lines == std::vector{3});
    }
}

TEST_CASE("Jira's HTML says how much of the search it holds, in any language") {
    const auto total_under = [](std::string_view sentence) {
        const std::string above = fmt::format(
            "<table><tr><td><a>Bugs of 2024</a></td></tr><tr><td>{}</td></tr></table>", sentence);
        return markup_table(issue_page(issue_row(1, "<b>99999</b>"), above)).paging.total;
    };
    CHECK(total_under("Displaying <strong>1</strong> issues at <strong>3/Jun/24</strong>.") == 1);
    CHECK(total_under("Displaying 1 of 2,345 issues at 3 Jun 2024") == 2345);
    CHECK(total_under("<b>1</b> von <b>2.345</b> Vorgängen am <b>03.06.2024</b>") == 2345);
    CHECK(total_under("") == 0);
}
