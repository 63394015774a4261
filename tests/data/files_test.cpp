#include "core/limits.h"
#include "data/extract/extract.h"
#include "data/join.h"
#include "data/refusal.h"

#include <catch2/catch.hpp>

namespace rpat::data {
namespace {

Table page_of_rows(std::size_t rows, Paging paging = {}) {
    Table page{.paging = paging};
    page.columns.emplace_back("interval").add(0, "1");
    for (std::size_t row = 0; row < rows; ++row) {
        page.rows.push_back({.line = static_cast<int>(row) + 2});
    }
    return page;
}

TEST_CASE("what pages say of the whole is merged, an empty one's too") {
    Table whole;
    append_table(whole, page_of_rows(2, {.total = 7, .has_more = true}), "1.json");
    append_table(whole, page_of_rows(0, {.total = 5, .has_last = true}), "2.json");
    CHECK(whole.paging.total == 7);
    CHECK(whole.paging.has_more);
    CHECK(whole.paging.has_last);
}

TEST_CASE("the limit on rows holds for the files together") {
    Table whole;
    append_table(whole, page_of_rows(2), "1.csv");
    CHECK_THROWS_AS(append_table(whole, page_of_rows(limits::data_rows - 1), "2.csv"), Refusal);
}

TEST_CASE("a joined table can be a page of another") {
    Table archive;
    append_table(archive, page_of_rows(2), "a.csv");
    append_table(archive, page_of_rows(3), "b.csv");
    Table whole;
    append_table(whole, page_of_rows(4), "1.csv");
    append_table(whole, std::move(archive), "2.zip");

    CHECK(line_in_words(whole.files, whole.rows[3].line) == "5 of 1.csv");
    CHECK(line_in_words(whole.files, whole.rows[6].line) == "2 of 2.zip/b.csv");
    CHECK(part_of(whole, 6).first_row == 6);
    CHECK(whole.columns.front()[6] == "1");
}

TEST_CASE("an extract keeps the failures that have no time") {
    const std::string_view bytes = GENERATE(
        "failure time,note\n3,a\n,b\n9,c\n14,d\n",
        "id,created,status\n1,2024-03-01,Open\n2,,Closed\n3,2024-03-04,Open\n4,2024-03-05,Open\n");
    const LoadedData loaded = load_unconfigured(bytes, "a.csv");
    const Extract extract = make_extract({.loaded = loaded, .inputs = {{"a.csv", "a.csv", bytes}}});
    INFO(extract.refusal << extract.csv);
    CHECK(load_unconfigured(extract.csv, "b.csv").failures.value_or(History{}).untimed == 1);
}

TEST_CASE("a partial export has no extract") {
    const std::string_view bytes = "interval\n3\n9\n4\n";
    LoadedData loaded = load_unconfigured(bytes, "a.csv");
    const ExtractRequest request{.loaded = loaded, .inputs = {{"a.csv", "a.csv", bytes}}};
    CHECK(make_extract(request).csv == bytes);

    loaded.failures.value().partial = true;
    const Extract refused = make_extract(request);
    CHECK(refused.csv.empty());
    CHECK(refused.refusal.find("only a part") != std::string::npos);
}

} // namespace
} // namespace rpat::data
