#include "data/outcome.h"
#include "data/span.h"
#include "data/text/date.h"
#include "data/text/date_word_table.h"
#include "data/text/unicode.h"
#include "support/files.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>

using namespace rpat;
using namespace rpat::testing;

namespace {

std::string instant_in(std::string_view text) {
    const auto date = data::parse_date(text);
    const auto midnight = date ? data::midnight_of(*date, data::DateOrder::DayFirst) : std::nullopt;
    return date && midnight ? format_instant(*midnight + date->clock.value_or(0) - date->zone) : "";
}

PeriodCounts counts_of(const LoadedData& loaded) {
    return loaded.failures.value_or(History{}).counts.value_or(PeriodCounts{});
}

} // namespace

TEST_CASE("the usual spellings give the same instant") {
    for (const std::string_view text : {
             "2024-03-01T14:05:00Z",
             "2024-03-01 14:05",
             "2024-03-01T14:05:00.0000000+00:00",
             "2024-03-01T23:05:00.000+0900",
             "2024-03-01 06:05:00 -0800",
             "2024-03-01 19:35:00+05:30",
             "2024-03-01 15:05:00+01",
             "2024-03-01 09:05 EST",
             "2024-03-01 14:05:00 UTC",
             "2024-03-01T23:05:00+09:00[Asia/Tokyo]",
             "20240301T140500Z",
             "20240301140500",
             "2024/3/1 14:05",
             "1.3.2024, 14:05:00",
             "01.03.2024 14.05",
             "01/Mar/24 2:05 PM",
             "1-MAR-2024 02:05pm",
             "01/mars/24 14:05",
             "01/Mär/24 2:05 PM",
             "March 1st, 2024 at 2:05 p.m.",
             "Fri, 01 Mar 2024 14:05:00 GMT",
             "Fri Mar  1 14:05:00 2024",
             "Fri Mar 01 06:05:00 PST 2024",
             "Fri Mar 1 15:05:00 +0100 2024",
             "Fri Mar 01 2024 23:05:00 GMT+0900 (Japan Standard Time)",
             "2024年3月1日 14時05分",
             "2024年3月1日(金) 午後2:05",
             "２０２４／０３／０１　１４：０５",
             "2024. 3. 1. 오후 2:05",
             "01/Mrz/24 2:05 nachm.",
             "01/bře/24 2:05 odp.",
             "01/III/24 14:05",
             "01/maalisk./24 2:05 ip.",
             "01/márc./24 2:05 du.",
             "2024. március 1. du. 2:05",
             "01/Μαρ/24 2:05 μ.μ.",
             "01/三月/24 2:05 下午",
             "01/3月/24 2:05 午後",
             "01/3월/24 2:05 오후",
             "01/thg 3/24 2:05 CH",
             "пятница, 1 марта 2024 г., 14:05",
             "viernes, 1 de marzo de 2024, 2:05 p. m.",
             "sexta-feira, 1 de março de 2024 às 14:05",
             "fre. 1. mars 2024 kl. 14:05",
             "01 MART 2024 Cuma 14:05",
         }) {
        INFO(text);
        CHECK(instant_in(text) == "2024-03-01T14:05:00Z");
    }
    CHECK(instant_in("01/Mar/24 12:05 AM") == "2024-03-01T00:05:00Z");
    CHECK(instant_in("01/Mar/24 12:05 PM") == "2024-03-01T12:05:00Z");
    CHECK(instant_in("01/jan./24 12:05 de.") == "2024-01-01T00:05:00Z");
    CHECK(instant_in("12:05 de 1 de enero de 2024") == "2024-01-01T12:05:00Z");
    CHECK(instant_in("mar. 9 janv. 2024") == "2024-01-09T00:00:00Z");
    CHECK(instant_in("mar 09/01/2024") == "2024-01-09T00:00:00Z");
    CHECK(instant_in("08/V/24") == "2024-05-08T00:00:00Z");
    CHECK(instant_in("01-Mar-99") == "1999-03-01T00:00:00Z");
}

TEST_CASE("what is no date is not read as one") {
    for (const std::string_view text : {"2023-02-29",
                                        "2024-13-01",
                                        "0000-00-00 00:00:00",
                                        "2024-03-01 25:00",
                                        "2024-03-01,5",
                                        "2024-03-01 14:05 XYZ",
                                        "2024-03-01 14:05 AM",
                                        "Mon 14:05",
                                        "1 Mar",
                                        "PORT-2024-03",
                                        "10.0.0.1",
                                        "2024.5",
                                        "1900-01-00",
                                        "yesterday",
                                        "v1.10.12",
                                        "V 3.10",
                                        "12 x 16",
                                        "PR 2024-03",
                                        "SO-12-10-24",
                                        "de 1.2.24",
                                        "2024-03-01 14:05 PET",
                                        "08/ม.ค./67"}) {
        INFO(text);
        CHECK(instant_in(text).empty());
    }
}

TEST_CASE("the order of day and month is decided from the whole column") {
    check_cases({
        {"day first", "date\n12/03/2024\n13/03/2024\n", "2024-03-12 times 0.5 1.5 end 2 days"},
        {"month first", "date\n3/12/24\n3/13/24\n", "2024-03-12 times 0.5 1.5 end 2 days"},
        {"by a row that is filtered out", "date,type\n1/3/2024,Bug\n2/3/2024,Bug\n13/3/2024,Task\n",
         "2024-03-01 times 0.5 1.5 end 2 days"},
        {"in doubt", "date\n01/03/2024\n02/03/2024\n", "error ambiguous-date"},
        {"year first or day first", "date\n24/03/13\n24/03/14\n", "error ambiguous-date"},
        {"points", "date\n01.03.2024\n02.03.2024\n",
         "2024-03-01 times 0.5 1.5 end 2 days !ambiguous-date"},
        {"half converted", "date\n2024-03-12\n13/03/2024\n",
         "2024-03-12 times 0.5 1.5 end 2 days !mixed-date-spellings"},
        {"mixed", "date\n13/03/2024\n03/14/2024\n", "error mixed-date-order"},
    });
    CHECK_THAT(outcome(load_bare("date\n03/01/24\n03/05/24\n03/11/24\n14/03/24\n20/03/24\n"
                                 "04/02/24\n04/09/24\n15/04/24\n22/04/24\n05/03/24\n")),
               Catch::EndsWith("!swapped-dates"));
    const std::string_view doubtful = "date\n01/03/2024\n01/04/2024\n";
    CHECK(diagnostic_of(load_bare(doubtful), "ambiguous-date").fixes.at(1).assignments.at(0) ==
          Assignment{"data.date_format", "mdy"});
    for (const char* format : {"mdy", "%m/%d/%Y", "MM/dd/yyyy"}) {
        CHECK(outcome(load_with({.date_format = format}, doubtful)) ==
              "2024-01-03 times 0.5 1.5 end 2 days");
    }
    CHECK(outcome(load_with({.date_format = "american"}, doubtful)) == "error bad-date-format");
    CHECK(outcome(load_with({.date_format = "%d%m%Y"}, "date\n01032024\n02032024\n")) ==
          "2024-03-01 times 0.5 1.5 end 2 days");
}

TEST_CASE("a stated format decides which number is which") {
    const auto first_day = [](const char* format, std::string_view cell) {
        return outcome(load_with({.date_format = format}, fmt::format("date\n{0}\n{0}\n", cell)))
            .substr(0, 10);
    };
    CHECK(first_day("%H:%M %d/%m/%Y", "14:05 01/03/2024") == "2024-03-01");
    CHECK(first_day("HH:mm dd/MM/yyyy", "14:05 01/03/2024") == "2024-03-01");
    CHECK(first_day("%y-%b-%d", "24-Mar-01") == "2024-03-01");
    CHECK(first_day("%Y-%d-%m", "2024-01-03") == "2024-03-01");
    CHECK(first_day("%d %b %Y", "01 Mar 24") == "2024-03-01");
    CHECK(outcome(load_with({.date_format = "ydm"}, "date\n2024-01-03\n")) ==
          "error bad-date-format");
    CHECK(outcome(load_with({.date_format = "%y/%d/%m"}, "date\n24/01/03\n")) ==
          "error bad-date-format");
}

TEST_CASE("every month name of every language is read as its month") {
    for (const data::DateLanguage& language : data::date_languages()) {
        int month = 0;
        for (const std::string_view names : data::split(language.months, ";")) {
            ++month;
            for (const std::string_view name : data::split(names, "|")) {
                INFO(language.name << " " << name);
                const std::string text = fmt::format("date\n14/{0}/24\n15/{0}/24\n", name);
                CHECK(outcome(load_with({.date_format = std::string(language.name)}, text)) ==
                      fmt::format("2024-{:02}-14 times 0.5 1.5 end 2 days", month));
            }
        }
    }
}

TEST_CASE("a month name with two meanings is settled by the other dates, or asked about") {
    check_cases({
        {"Polish", "date\n31/paź/24\n01/lis/24\n", "2024-10-31 times 0.5 1.5 end 2 days"},
        {"Croatian", "date\n31/lis/24\n01/stu/24\n", "2024-10-31 times 0.5 1.5 end 2 days"},
        {"Czech", "date\n31/čvc/24\n01/srp/24\n", "2024-07-31 times 0.5 1.5 end 2 days"},
        {"by two such names", "date\n30/lip/24\n01/srp/24\n",
         "2024-06-30 times 0.5 1.5 end 2 days"},
        {"by another column", "created,updated\n01/lip/24,02/sie/24\n02/lip/24,03/lip/24\n",
         "2024-07-01 times 0.5 1.5 end 2 days"},
        {"by nothing", "date\n01/lis/24\n02/lis/24\n", "error ambiguous-month"},
        {"in mixed languages", "date\n01/sty/24\n01/sij/24\n02/lis/24\n", "error ambiguous-month"},
        {"in a close date", "created,resolved\n2024-03-01,01/lis/24\n2024-03-02,02/lis/24\n",
         "error ambiguous-month"},
    });
    const std::string_view doubtful = "date\n01/lis/24\n02/lis/24\n";
    CHECK(diagnostic_of(load_bare(doubtful), "ambiguous-month").fixes.at(0).assignments.at(0) ==
          Assignment{"data.date_format", "Croatian"});
    CHECK(outcome(load_with({.date_format = "croatian"}, doubtful)) ==
          "2024-10-01 times 0.5 1.5 end 2 days");
    CHECK(outcome(load_with({.date_format = "Polish"}, doubtful)) ==
          "2024-11-01 times 0.5 1.5 end 2 days");
    CHECK(outcome(load_with({.date_format = "German"}, doubtful)) == "error ambiguous-month");
}

TEST_CASE("the language of the dates is named once, however often they are read") {
    const auto said = load_bare("kiedy\n31/paź/24\n01/lis/24\n").assumptions;
    CHECK(std::count_if(said.begin(), said.end(), [](const std::string& sentence) {
              return data::mentions(sentence, "Polish");
          }) == 1);
}

TEST_CASE("a Polish Jira export is read") {
    const DataSettings settings{.shape = DataShape::Dates,
                                .values = "Utworzono",
                                .where = {{"Typ zgłoszenia", {"Błąd w programie"}}}};
    const std::string bytes = file_text("tests/fixtures/faults/jira-polish-month-names.csv");
    CHECK(span_of(load_with(settings, bytes)) == "12 from 2024-01-08 to 2024-04-12");
}

TEST_CASE("dates become times") {
    constexpr std::string_view quarters = "2024-03-01 times 0.25 1.5 end 2 days";
    check_cases({
        {"serials", "created\n45352.25\n45353.5\n", quarters},
        {"Unix seconds", "created\n1709272800\n1709380800\n", quarters},
        {"Unix milliseconds", "created\n1709272800000\n1709380800000\n", quarters},
        {"no header", "Mar 1, 2024 6:00\nMar 2, 2024 12:00\n", quarters},
        {"spaces", "id opened type\n1 2024-03-01 6:00 AM bug\n2 2024-03-02 12:00 PM bug\n",
         quarters},
        {"a column for the time", "date,time\n2024-03-01,6:00\n2024-03-02,12:00\n", quarters},
        {"days alone", "date\n2024-03-01\n2024-03-02\n2024-03-01\n",
         "2024-03-01 times 0.25 0.75 1.5 end 2 days"},
        {"all at local midnight", "date\n2024-03-01T00:00+09:00\n2024-03-02T00:00+09:00\n",
         "2024-03-01 times 0.5 1.5 end 2 days"},
        {"many at midnight", "created\n45352\n45352\n45353\n45353\n45354.25\n",
         "2024-03-01 times 0.25 0.75 1.25 1.75 2.25 end 3 days"},
        {"one at midnight", "date\n2024-03-01 00:00\n2024-03-02 06:00\n",
         "2024-03-01 times 0 1.25 end 2 days"},
        {"missing", "id,date\n1,2024-03-01\n2,NA\n3,2024-03-02\n",
         "2024-03-01 times 0.5 1.5 end 2 days !skipped-rows"},
        {"many unreadable", "id,opened\n1,2024-03-01\n2,Mon 14:05\n3,Tue 9:00\n4,2024-03-02\n",
         "error unreadable-date"},
        {"months alone", "id,opened\n1,2024-03\n2,2024-04\n", "error unreadable-date"},
    });
    const LoadedData typo =
        load_bare("date\n2024-03-01\n2024-03-02\n2014-03-03\n2024-03-04\n2024-03-05\n");
    CHECK(diagnostic_of(typo, "stray-date").range == Range{{3, 0}, {3, 10}});
}

TEST_CASE("a date as end includes its whole day") {
    const std::string_view text =
        "date\n2024-02-28 12:00\n2024-03-01 00:00\n2024-03-02 18:00\n2024-03-03 00:00\n";
    DataSettings settings{.start = date_moment(2024, 3, 1), .end = date_moment(2024, 3, 2)};
    const LoadedData loaded = load_with(settings, text);
    CHECK(outcome(loaded) == "2024-03-01 times 0 1.75 end 2 days");
    CHECK(loaded.failures.value_or(History{}).before_start == 1);
    CHECK(diagnostic_of(loaded, "end-before-last-failure").key == "data.end");
    check_account(loaded);

    settings.unit = "hours";
    settings.end = Moment{Moment::Kind::DateTime, date_moment(2024, 3, 3).value};
    CHECK(outcome(load_with(settings, text)) == "2024-03-01 times 0 42 48 end 48 hours");
    settings.unit = "builds";
    CHECK(outcome(load_with(settings, text)) == "error unknown-unit");
    CHECK(outcome(load_with({.end = Moment{}}, text)) == "error number-for-dated-data");
    CHECK(outcome(load_with({.start = date_moment(2025, 1, 1)}, text)) == "error no-failures");
}

TEST_CASE("periods follow the calendar, and a partial one has its true length") {
    const std::string_view text = "date\n2024-01-30 09:00\n2024-02-06 00:00\n2024-03-02 09:00\n";
    CHECK(counts_of(load_bare(text)).counts.empty());

    const PeriodCounts weeks = counts_of(load_with({.period = Period::Week}, text));
    CHECK(weeks.period_ends == std::vector<double>{7, 14, 21, 28, 33});
    CHECK(weeks.counts == std::vector<double>{1, 1, 0, 0, 1});

    const PeriodCounts months = counts_of(load_with({.period = Period::Month}, text));
    CHECK(months.period_ends == std::vector<double>{2, 31, 33});
    CHECK(months.counts == std::vector<double>{1, 1, 1});

    CHECK(counts_of(load_bare("date\n2024-03-01\n2024-03-03\n2024-03-01\n")).counts ==
          std::vector<double>{2, 0, 1});
}
