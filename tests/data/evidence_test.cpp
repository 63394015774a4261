// Tables in words that no list holds, where values and the order of columns must decide.
#include "data/outcome.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>

using namespace rpat;
using namespace rpat::testing;

namespace {

/// In `row`, {0} is the report's number, {1} its date and {2} a day later. {3} goes round `words`.
std::string invented_table(std::string_view header, std::string_view row,
                           const std::vector<std::string>& words, std::size_t rows = 12) {
    const auto date = [](std::size_t day) {
        return format_date(date_moment(2024, 3, 1).value +
                           static_cast<double>(day) * seconds_per_day);
    };
    std::string text = fmt::format("{}\n", header);
    for (std::size_t i = 0; i < rows; ++i) {
        text +=
            fmt::format(fmt::runtime(row), i + 1, date(i), date(i + 1), words[i % words.size()]) +
            "\n";
    }
    return text;
}

/// "8", with the codes of any warnings after it, or "error CODE".
std::string counted(const LoadedData& loaded) {
    const std::string words = outcome(loaded);
    const std::size_t warnings = std::min(words.find(" !"), words.size());
    return loaded.failures
               ? std::to_string(failure_count(*loaded.failures)) + words.substr(warnings)
               : words;
}

std::string counted(std::string_view text) {
    return counted(load_bare(text));
}

SettingValue first_offer(const LoadedData& loaded, std::string_view code) {
    return diagnostic_of(loaded, code).fixes.at(0).assignments.at(0).value;
}

} // namespace

TEST_CASE("the kind of report is found by its values, under any header") {
    const auto with = [](const std::vector<std::string>& kinds, std::string_view header = "Xyzzy") {
        return counted(invented_table(fmt::format("id,date,{}", header), "{0},{1},{3}", kinds));
    };
    CHECK(with({"Bug", "Task", "Bug"}) == "8");
    CHECK(with({"Bug", "Task", ""}) == "4 !unknown-report-type");
    CHECK(with({"Hiba", "Fejlesztés"}) == "6");
    CHECK(with({"Bug", "Feature"}, "Category") == "6");
    CHECK(with({"FAIL", "PASS", "PASS"}, "Status") == "error ambiguous-report-type");
    CHECK(with({"yes", "no"}, "Passed") == "error ambiguous-report-type");
    CHECK(with({"SUCCESS", "FAILURE"}, "Result") == "6");
    CHECK(with({"Bug", "Qqq"}) == "error ambiguous-report-type");
    CHECK(with({"Task", "Story"}) == "error ambiguous-report-type");

    // Phases, symptoms and components share words with kinds.
    CHECK(with({"Test", "Support", "Documentation"}) == "12");
    CHECK(with({"Crash", "Hang"}) == "12");
    CHECK(with({"Phone", "Tablet"}, "Device type") == "12");
    CHECK(with({"Lógica", "Interfaz"}, "Tipo de error") == "12");
    CHECK(with({"Bug", "Task"}, "Component") == "12");
}

TEST_CASE("in a log of defects, a retest or a cause is no kind") {
    const auto with = [](const std::vector<std::string>& words) {
        return counted(invented_table("Defect ID,date,Xyzzy", "{0},{1},{3}", words));
    };
    CHECK(with({"Pass", "Fail"}) == "12");
    CHECK(with({"Defect", "Requirement"}) == "12");
    CHECK(with({"Defect", "Enhancement"}) == "6");
}

TEST_CASE("a kind is asked about where no value is known to mean a defect") {
    const auto [header, row] = GENERATE(table<std::string, std::string>({
        {"id,Created,Type", "{0},{1},{3}"},
        {"id,Created,Asian tyyppi", "{0},{1},{3}"},
        {"Aa,Bb,Cc,Dd,Created", "t,LAMP-{0},100{0},{3},{1}"},
        {"Dd,Bb,Aa,Created", "{3},LAMP-{0},t{0},{1}"},
    }));
    INFO(header);
    const std::string text = invented_table(header, row, {"Qqq", "Www", "Qqq"});
    const LoadedData asked = load_bare(text);
    CHECK(counted(asked) == "error ambiguous-report-type");
    CHECK_THAT(diagnostic_of(asked, "ambiguous-report-type").message,
               Catch::Contains("\"Qqq\" and \"Www\""));

    CHECK(counted(load_with({}, text)) == "12 !ambiguous-report-type");
    const auto answer = std::get<std::vector<Filter>>(first_offer(asked, "ambiguous-report-type"));
    CHECK(counted(load_with({.where = answer}, text)) == "8");
}

TEST_CASE("leaving out the known requests does not settle the other kinds") {
    const auto with = [](const std::vector<std::string>& kinds) {
        return load_bare(invented_table("Issue key,Issue Type,Created", "P-{0},{3},{1}", kinds));
    };
    const LoadedData asked = with({"Task", "Incidente"});
    CHECK(counted(asked) == "error ambiguous-report-type");
    CHECK(asked.resolved.exclude.empty());
    CHECK_THAT(diagnostic_of(with({"Tarea", "Historia"}), "no-failures").message,
               Catch::StartsWith("None of the 12 reports is a defect"));
}

TEST_CASE("a kind under an unknown header is read to the end of a long file") {
    CHECK(counted(invented_table("id,Created,Xyzzy", "{0},{1},{3}", {"Bug", "Task", "Bug"},
                                 1503)) == "1002");
}

TEST_CASE("a tracker's export that does not give the kinds says so") {
    const std::string text = invented_table("Issue key,Summary,Created", "P-{0},t,{1}", {""});
    CHECK_THAT(diagnostic_of(load_bare(text), "report-types-missing").message,
               Catch::Contains("Add \"Issue Type\""));
    CHECK(diagnostic_of(load_with({}, text), "report-types-missing").severity == Severity::Info);
    CHECK_THAT(diagnostic_of(load_bare(invented_table("number,createdAt,labels", "{0},{1},{3}",
                                                      {"vika", "ui"})),
                             "report-types-missing")
                   .message,
               Catch::Contains("\"ui\" and \"vika\""));
}

TEST_CASE("a tracker is named only by headers of its own") {
    const auto source = [](std::string_view header) {
        return load_bare(invented_table(header, "{0},{1},{3},x", {"bug"})).source;
    };
    CHECK(source("Issue ID,Created,Type,Title") == "CSV, UTF-8");
    CHECK(source("id,created_on,type,status") == "CSV, UTF-8");
    CHECK(source("number,opened_at,type,state") == "CSV, UTF-8");
    CHECK(source("Key,Created Date,Issue Type,Status") == "CSV, UTF-8");
    CHECK(source("#,Created,Type,Status") == "CSV, UTF-8");
    CHECK(source("ID,Created,Labels,Cycle Number") == "Linear export, CSV, UTF-8");
    CHECK(source("number,created_at,labels,pin_order") == "Gitea export, CSV, UTF-8");
    CHECK(source("#,Luotu,Tapahtuma,Aihe") == "Redmine export, CSV, UTF-8");
}

TEST_CASE("among unknown dates, the earliest is likeliest, and enough if it rises with the ids") {
    const LoadedData listed = load_bare(invented_table("Aa,Bb,Cc", "LAMP-{0},{2},{1}", {""}));
    CHECK(listed.resolved.values == Column{"Cc"});
    CHECK_THAT(counted(listed), Catch::StartsWith("12 !uncertain-date-column"));
    CHECK(first_offer(load_bare(invented_table("Bb,Cc", "{2},{1}", {""})), "ambiguous-shape") ==
          SettingValue{"Cc"});
}

TEST_CASE("a date that most rows lack is not the date of opening") {
    const std::string header = GENERATE("id,Created", "id,When");
    const std::string text = invented_table(header, "{0},{3}", {"", "", "2024-03-01"});
    const LoadedData loaded = load_bare(text);
    CHECK(counted(loaded) == "error no-opened-date");
    CHECK(first_offer(loaded, "no-opened-date") == SettingValue{header.substr(3)});
}

TEST_CASE("a status is found by its values, but not in a log of events") {
    const LoadedData found =
        load_bare(invented_table("id,date,Xyzzy", "{0},{1},{3}", {"Open", "Done", "Done"}));
    CHECK(found.resolved.status == "Xyzzy");

    const LoadedData log =
        load_bare(invented_table("id,date,status", "{0},{1},New\n{0},{2},Closed", {""}));
    CHECK(counted(log) == "12");
    CHECK(log.resolved.status.empty());
}

TEST_CASE("an event log in unknown words is asked about") {
    const std::string header = GENERATE("id,date,Xyzzy", "Plugh,date,Xyzzy");
    const std::string text = invented_table(header, "{0},{2},Www\n{0},{1},Qqq", {""});
    const LoadedData asked = load_bare(text);
    CHECK(counted(asked) == "error event-log");
    CHECK_THAT(diagnostic_of(asked, "event-log").message, Catch::Contains("\"Xyzzy\" holds"));
    const std::vector<Filter> openings{{"Xyzzy", {"Qqq"}}};
    CHECK(first_offer(asked, "event-log") == SettingValue{openings});
    CHECK(counted(load_with({.where = openings}, text)) == "12");
    CHECK_THAT(counted(load_with({}, text)), Catch::StartsWith("24 !event-log"));
}

TEST_CASE("an event log in which some reports have no opening is asked about") {
    const LoadedData asked = load_bare(invented_table(
        "id,date,event", "{0},{1},{3}\n{0},{2},Closed", {"Opened", "Opened", "Moved"}));
    CHECK_THAT(diagnostic_of(asked, "event-log").message,
               Catch::Contains("no row of \"Opened\" for 4 reports"));
}

TEST_CASE("rows that only share a value are no event log") {
    CHECK(counted(invented_table("Board,date,Xyzzy", "{3},{1},x", {"a", "b", "c", "d", "e"}, 30)) ==
          "30");
}

TEST_CASE("the first reading offered is the likeliest") {
    const auto [text, key, column] = GENERATE(table<std::string, std::string, std::string>({
        {"3\n2\n9\n7\n30\n21\n", "data.intervals", "column 1"},
        {"9\n7\n8\n3\n0\n1\n", "data.counts", "column 1"},
        {"3\n5\n14\n21\n51\n72\n", "data.times", "column 1"},
        {"9\n16\n24\n27\n27\n28\n", "data.cumulative", "column 1"},
        {"14 5\n31 8\n47 10\n80 11\n", "data.cumulative", "column 2"},
        {"week,staff,kernel bugs\n1,9,3\n2,7,5\n3,8,4\n4,2,6\n", "data.counts", "kernel bugs"},
        {"week,bug rate,Xyzzy\n1,9,3\n2,7,5\n3,8,4\n4,2,1\n", "data.counts", "Xyzzy"},
    }));
    INFO(text);
    const LoadedData loaded = load_bare(text);
    CHECK(diagnostic_of(loaded, "ambiguous-shape").fixes.at(0).assignments.at(0) ==
          Assignment{key, column});
}

TEST_CASE("numbers are not guessed at on weak evidence") {
    check_cases({
        {"a total of tests", "week,failed,total\n1,9,10\n2,7,20\n3,5,30\n4,3,40\n5,2,50\n6,1,60\n",
         "error ambiguous-shape"},
        {"two counts", "week,count,defects\n1,90,5\n2,70,3\n", "error ambiguous-shape"},
        {"dates headed as times",
         "id,time,changetime\n1,2024-03-01,2024-03-05\n2,2024-03-02,2024-03-05\n",
         "2024-03-01 times 0.5 1.5 end 2 days !uncertain-date-column"},
        {"a share", "week,Defects (%)\n1,5\n2,3\n", "error rates-not-failures"},
        {"a rate in the header", "week,failures (per 1000 h)\n1,5\n2,3\n",
         "error rates-not-failures"},
        {"a rate alone", "failure rate\n0.5\n0.3\n0.4\n", "error rates-not-failures"},
        {"per week is no rate", "failures per week\n5\n3\n", "counts 5@1 3@2"},
        {"unknown fractions", "Xyzzy\n0.5\n0.3\n0.4\n", "error ambiguous-shape"},
        {"fractions of time", "uptime\n0.5\n0.25\n1\n", "times 0.5 0.75 1.75 end 1.75"},
        {"failures per interval", "Failures per interval\n5\n3\n", "counts 5@1 3@2"},
        {"a singular count", "No. of failure\n5\n3\n", "counts 5@1 3@2"},
        {"mixed units", "interval\n2 h\n30 min\n1,5 h\n", "times 2 2.5 4 end 4 hours"},
        {"a unit missing", "interval\n2 h\n30\n1 h\n", "error not-a-number"},
        {"a blank first value", "interval\n\n3\n4\n5\n", "times 3 7 12 end 12 !blank-rows"},
        {"a blank line under a rule", "interval\n-----\n\n3\n4\n5\n", "times 3 7 12 end 12"},
        {"a quiet tail", "interval\n3\n4\n9+\n", "times 3 7 end 16"},
        {"an end among times", "failure time\n3\n4\n(9)\n", "times 3 4 end 9"},
        {"brackets further up", "interval\n3\n(4)\n9\n", "error not-a-number"},
        {"blocks parted by a column", "day,count,,day,count\n1,5,,3,2\n2,4,,4,1\n",
         "error side-by-side-blocks"},
    });
}
