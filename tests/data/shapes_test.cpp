#include "data/outcome.h"

#include <catch2/catch.hpp>

#include <limits>

using namespace rpat;
using namespace rpat::testing;

namespace {

DataSettings inline_numbers(DataShape shape, std::vector<double> values) {
    return {.shape = shape, .values = std::move(values)};
}

DataSettings from_column(DataShape shape, std::string name) {
    return {.shape = shape, .values = std::move(name)};
}

Moment elapsed(double time) {
    return {Moment::Kind::Number, time};
}

std::string inline_outcome(const DataSettings& settings) {
    return outcome(load_with(settings, ""));
}

} // namespace

TEST_CASE("inline arrays give each shape") {
    CHECK(inline_outcome(inline_numbers(DataShape::Intervals, {3, 0, 4.5})) ==
          "times 3 3 7.5 end 7.5");
    CHECK(inline_outcome(inline_numbers(DataShape::Times, {0, 1.234})) ==
          "times 0 1.234 end 1.234");
    CHECK(inline_outcome(inline_numbers(DataShape::Counts, {4, 0, 1})) == "counts 4@1 0@2 1@3");
    CHECK(inline_outcome(inline_numbers(DataShape::Counts, {0, 0})) == "counts 0@1 0@2");
    CHECK(inline_outcome(inline_numbers(DataShape::Cumulative, {4, 4, 5})) == "counts 4@1 0@2 1@3");
    CHECK(inline_outcome({.shape = DataShape::Dates,
                          .values = std::vector<std::string>{"2024-03-02T12:00:00Z",
                                                             "2024-03-01T08:00:00+02:00"}}) ==
          "2024-03-01 times 0.25 1.5 end 2 days");

    DataSettings counts = inline_numbers(DataShape::Counts, {4, 2});
    counts.period_ends = std::vector<double>{10, 25};
    CHECK(inline_outcome(counts) == "counts 4@10 2@25");
    counts.period_ends = std::vector<std::string>{"2024-03-07", "2024-03-14"};
    CHECK(inline_outcome(counts) == "2024-03-01 counts 4@7 2@14 days");
}

TEST_CASE("a problem in an inline array points at its element") {
    const auto key_of = [](const DataSettings& settings, std::string_view code) {
        return diagnostic_of(load_with(settings, ""), code).key;
    };
    const double infinity = std::numeric_limits<double>::infinity();
    CHECK(key_of(inline_numbers(DataShape::Intervals, {}), "no-data") == "data.intervals");
    CHECK(key_of(inline_numbers(DataShape::Intervals, {0}), "too-few-failures") ==
          "data.intervals");
    CHECK(key_of(inline_numbers(DataShape::Intervals, {0, 0}), "no-elapsed-time") ==
          "data.intervals");
    CHECK(key_of(inline_numbers(DataShape::Intervals, {3, -1, 2}), "negative-interval") ==
          "data.intervals[1]");
    CHECK(key_of(inline_numbers(DataShape::Times, {3, infinity}), "not-a-number") ==
          "data.times[1]");
    CHECK(key_of(inline_numbers(DataShape::Times, {3, 9, 5}), "unsorted-times") == "data.times[2]");
    CHECK(key_of(inline_numbers(DataShape::Counts, {3, 1.5}), "fractional-count") ==
          "data.counts[1]");
    CHECK(key_of(inline_numbers(DataShape::Cumulative, {3, 5, 4}), "falling-total") ==
          "data.cumulative[2]");
    CHECK(key_of(inline_numbers(DataShape::Counts, {3, 7, 9, 9, 12}), "running-total") ==
          "data.counts");
    CHECK(key_of({}, "no-data") == "data");

    DataSettings counts = inline_numbers(DataShape::Counts, {4, 2, 1});
    counts.period_ends = std::vector<double>{1, 2};
    CHECK(key_of(counts, "length-mismatch") == "data.period_ends");
    counts.period_ends = std::vector<double>{1, 5, 3};
    CHECK(key_of(counts, "unsorted-periods") == "data.period_ends[2]");
    counts.period_ends = std::vector<double>{1, 5, 5};
    CHECK(key_of(counts, "repeated-period") == "data.period_ends[2]");
}

TEST_CASE("a problem in a file points at its cell, and repeats are capped") {
    const LoadedData loaded =
        load_bare("note,interval\r\n\"two\r\nlines\",3\r\né😀, -4 \r\nx,5\r\n");
    const Diagnostic& negative = diagnostic_of(loaded, "negative-interval");
    CHECK(negative.file == "failures.csv");
    CHECK(negative.range == Range{{3, 5}, {3, 7}});

    std::string text = "interval\n";
    for (int row = 0; row < 100; ++row) {
        text += "-1\n";
    }
    const LoadedData many = load_bare(text);
    CHECK(many.diagnostics.size() == 5);
    CHECK_THAT(many.diagnostics.back().message, Catch::Contains("95 rows"));
}

TEST_CASE("start and end cut or extend undated data") {
    DataSettings times = inline_numbers(DataShape::Intervals, {0.1, 0.2, 5, 5});
    times.end = elapsed(20);
    CHECK(inline_outcome(times) == "times 0.1 0.3 5.3 10.3 end 20");
    times.end = elapsed(0.3);
    CHECK(inline_outcome(times) == "times 0.1 0.3 end 0.3 !end-before-last-failure");
    times.start = elapsed(1);
    CHECK(inline_outcome(times) == "error end-before-start");
    times.end.reset();
    CHECK(inline_outcome(times) == "times 4.3 9.3 end 9.3");
    CHECK(load_with(times, "").failures.value_or(History{}).before_start == 2);
    times.end = date_moment(2024, 3, 1);
    CHECK(inline_outcome(times) == "error date-for-undated-data");

    DataSettings counts = inline_numbers(DataShape::Counts, {5, 3, 2, 1});
    counts.end = elapsed(6);
    CHECK(inline_outcome(counts) == "counts 5@1 3@2 2@3 1@4 0@6");
    counts.end = elapsed(3.5);
    counts.start = elapsed(1);
    CHECK(inline_outcome(counts) == "counts 3@1 2@2 !end-before-last-period");
    counts.start = elapsed(1.5);
    CHECK(inline_outcome(counts) == "error start-inside-period");
    counts.period = Period::Week;
    CHECK(inline_outcome(counts) == "error period-for-undated-data");
}

TEST_CASE("an end inside the first period leaves no clean run") {
    DataSettings settings{.start = date_moment(2024, 2, 1), .end = date_moment(2024, 3, 3)};
    const std::string_view text = "week ending,bugs\n2024-03-07,5\n2024-03-14,3\n";
    CHECK(outcome(load_with(settings, text)) == "error no-failures");
    settings.start.reset();
    CHECK(outcome(load_with(settings, text)) == "error no-failures");
}

TEST_CASE("a unit that the file states is converted, never relabelled") {
    const std::string_view casre = "Minutes\n1 30 1\n2 90 2\n";
    CHECK(outcome(load_with({}, casre)) == "times 30 120 end 120 minutes");
    CHECK(outcome(load_with({.unit = "hours"}, casre)) == "times 0.5 2 end 2 hours");
    CHECK(outcome(load_with({.unit = "CPU minutes"}, casre)) == "times 30 120 end 120 CPU minutes");
    CHECK(outcome(load_with({.unit = "runs"}, casre)) == "error unit-mismatch");
    CHECK(outcome(load_with({.unit = "runs"}, "interval\n3\n4\n")) == "times 3 7 end 7 runs");
    CHECK(outcome(load_with({.unit = "days"}, "week,count\n1,3\n2,4\n")) == "counts 3@7 4@14 days");
}

TEST_CASE("a filtered failure's interval still passes, unless it is of another history") {
    const std::string_view text = "system,severity,interval\na,1,1\na,2,2\nb,1,4\nb,2,8\n";
    CHECK(outcome(load_with({.where = {{"severity", {"1.0"}}}}, text)) == "times 1 7 end 15");
    CHECK(outcome(load_with({.where = {{"system", {"B"}}}}, text)) == "times 4 12 end 12");
}

TEST_CASE("named columns are used as stated") {
    const std::string_view text = "T,FC,Gaps\n10,3,1\n20,1,2\n";
    CHECK(outcome(load_with(from_column(DataShape::Times, " gaps "), text)) == "times 1 2 end 2");
    CHECK(outcome(load_with(from_column(DataShape::Counts, "FC"), text)) ==
          "counts 3@1 1@2 !unused-periods");
    CHECK(outcome(load_with(from_column(DataShape::Intervals, "column 1"), "9\n12\n4\n")) ==
          "times 9 21 25 end 25");

    const LoadedData misspelt = load_with(from_column(DataShape::Intervals, "Gpas"), text);
    const Diagnostic& unknown = diagnostic_of(misspelt, "unknown-column");
    CHECK(unknown.key == "data.intervals");
    CHECK(unknown.fixes.at(0).assignments.at(0) == Assignment{"data.intervals", "Gaps"});
    CHECK(misspelt.columns.size() == 3);
}

TEST_CASE("the shape is detected from headers") {
    check_cases({
        {"SFRAT intervals", "FN,IF,FT\n1,3,3\n2,5,8\n", "times 3 8 end 8"},
        {"SFRAT times", "FN,FT\n1,3\n2,8\n", "times 3 8 end 8"},
        {"SFRAT counts", "T,FC,CFC\n10,3,3\n20,1,4\n", "counts 3@10 1@20"},
        {"SFRAT totals", "T,CFC\n1,3\n2,4\n", "counts 3@1 1@2"},
        {"columns that disagree", "IF,FT\n3,3\n5,20\n", "times 3 8 end 8 !columns-disagree"},
        {"newest first", "FN,IF\n3,1\n2,5\n1,3\n", "times 3 8 9 end 9"},
        {"a row twice", "FN,IF\n1,3\n2,5\n2,5\n", "times 3 8 end 8 !repeated-id"},
        {"a unit", "Time between failures (h)\n3\n1\n", "times 3 4 end 4 hours"},
        {"a unit first", "days_between_failures\n3\n1\n", "times 3 4 end 4 days"},
        {"a unit that may be plural", "interval in hour(s)\n3\n1\n", "times 3 4 end 4 hours"},
        {"seconds", "interval (s)\n3\n1\n", "times 3 4 end 4 seconds"},
        {"rising time", "time\n3\n8\n9\n", "times 3 8 9 end 9"},
        {"unsorted time", "time\n3\n8\n2\n", "error ambiguous-shape"},
        {"failures that number times", "failures,time\n1,3\n2,8\n3,9\n", "times 3 8 9 end 9"},
        {"intervals that number periods", "interval,faults\n1,5\n2,3\n", "counts 5@1 3@2"},
        {"time and counts", "hours,failures\n8,5\n20,3\n", "counts 5@8 3@20 hours"},
        {"a qualified header", "day,Failures (cumulative)\n1,5\n2,8\n", "counts 5@1 3@2 days"},
        {"a total called count", "count\n2\n5\n9\n11\n12\n14\n", "error ambiguous-shape"},
        {"numbered gaps", "failure,time\n1,9\n2,3\n3,8\n4,1\n", "times 9 12 20 21 end 21"},
        {"a missing number", "FN,IF\n1,5\n2,3\n4,1\n5,2\n", "times 5 8 9 11 end 11 !missing-rows"},
        {"a blank number", "FN,IF\n1,5\n2,3\n,1\n4,2\n", "times 5 8 9 11 end 11"},
        {"a blank number, newest first", "FN,IF\n4,2\n,1\n2,3\n1,5\n", "error missing-value"},
        {"intervals and their sum", "interval,cumulative\n3,3\n9,12\n1,13\n",
         "times 3 12 13 end 13"},
        {"durations", "interval\n0:30:00\n26:15:00\n", "times 0.5 26.75 end 26.75 hours"},
        {"lengths beside counts", "time,fault\n1,5\n1,0\n1,0\n1,2\n", "error ambiguous-shape"},
        {"a report's own count", "title,date,count\na,2024-03-01,7\nb,2024-03-02,9\n",
         "2024-03-01 times 0.5 1.5 end 2 days"},
        {"all in one row", "3,30,113\n", "error no-failure-column"},
        {"bare whole numbers", "9\n12\n4\n", "error ambiguous-shape"},
        {"bare fractions", "9.5\n12\n4\n", "times 9.5 21.5 25.5 end 25.5"},
        {"an unknown column beside periods", "week,x\n1,5\n2,3\n3,4\n", "error ambiguous-shape"},
        {"only period numbers", "period\n1\n2\n3\n", "error no-failure-column"},
        {"no numbers", "name,colour\na,red\nb,blue\n", "error no-failure-column"},
        {"a header alone", "interval\n", "error no-data"},
        {"nothing", " \n", "error no-data"},
    });
}

TEST_CASE("periods are read as people number them") {
    check_cases({
        {"from 0", "week,count\n0,5\n1,3\n", "counts 5@1 3@2 weeks"},
        {"an origin row", "T,CFC\n0,0\n5,3\n10,4\n", "counts 3@5 1@10"},
        {"from week 14", "week,count\n14,5\n15,3\n16,1\n", "counts 5@1 3@2 1@3 weeks"},
        {"over new year", "week,count\n51,5\n52,3\n1,1\n2,0\n", "error unsorted-periods"},
        {"labels, newest first", "sprint,bugs\nSprint 2,3\nSprint 1,5\n", "counts 5@1 3@2"},
        {"shuffled", "period,count\n2,3\n3,1\n1,5\n", "counts 5@1 3@2 1@3"},
        {"lengths", "period,count,length (h)\n1,5,8\n2,3,4\n", "counts 5@8 3@12 hours"},
        {"a period twice", "period,count\n1,5\n1,2\n2,3\n", "counts 7@1 3@2 !repeated-period"},
        {"days", "date,count\n2024-03-01,5\n2024-03-02,3\n", "2024-03-01 counts 5@1 3@2 days"},
        {"serial days", "date,count\n45352,5\n45353,3\n", "2024-03-01 counts 5@1 3@2 days"},
        {"weeks by their last day", "week ending,bugs\n2024-03-07,5\n2024-03-14,3\n",
         "2024-03-01 counts 5@7 3@14 days"},
        {"weeks by their first day", "week starting,bugs\n2024-03-04,5\n2024-03-11,3\n",
         "2024-03-04 counts 5@7 3@14 days"},
        {"months", "month,defects\n2024-01,5\n2024-02,3\n", "2024-01-01 counts 5@31 3@60 days"},
        {"ISO weeks", "week,bugs\n2025-W01,3\n2024-W52,5\n", "2024-12-23 counts 5@7 3@14 days"},
        {"labels of no order", "month,bugs\nJan,5\nFeb,3\n", "counts 5@1 3@2 !unused-periods"},
        {"months as digits", "month,bugs\n202312,5\n202401,3\n",
         "2023-12-01 counts 5@31 3@62 days"},
        {"weeks as digits", "week,bugs\n202452,5\n202501,3\n", "2024-12-23 counts 5@7 3@14 days"},
        {"days as digits", "day,bugs\n20240229,5\n20240301,3\n", "2024-02-29 counts 5@1 3@2 days"},
        {"weeks as serials", "week,bugs\n45358,5\n45365,3\n", "2024-03-01 counts 5@7 3@14 days"},
        {"years", "year,bugs\n2019,5\n2020,3\n2022,1\n", "counts 5@1 3@2 1@4 years"},
        {"releases, newest first", "release,bugs\nv1.10,5\nv1.9,3\nv1.8,1\n",
         "counts 5@1 3@2 1@3 !unused-periods"},
        {"issues with their own counts",
         "id,title,when,count\n1,a,2024-03-01,70\n2,b,2024-03-02,9\n", "error ambiguous-shape"},
        {"month names", "month,defects\nJan 2024,5\nFeb 2024,3\n",
         "2024-01-01 counts 5@31 3@60 days"},
        {"an unknown number by date", "date,n\n2024-03-01,5\n2024-03-02,3\n",
         "error ambiguous-shape"},
        {"a missing count", "period,count\n1,5\n2,\n3,1\n", "error missing-value"},
        {"periods still to come", "period,count\n1,5\n2,1\n3,\n", "counts 5@1 1@2 !skipped-rows"},
        {"a total", "period,count\n1,5\n2,1\nTotal,6\n", "counts 5@1 1@2"},
        {"an unlabelled total", "period,count\n1,5\n2,1\n,6\n", "counts 5@1 1@2 !skipped-rows"},
    });
}
