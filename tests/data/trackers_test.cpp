#include "data/outcome.h"
#include "support/files.h"

#include <catch2/catch.hpp>

using namespace rpat;
using namespace rpat::testing;

namespace {

/// Two defects: in the kernel at 06:00 on 13 March, and in libc at noon the next day.
void check_export(std::string_view source, std::string_view text) {
    INFO(text);
    const LoadedData loaded = load_bare(text);
    CHECK(outcome(loaded) == "2024-03-13 times 0.25 1.5 end 2 days");
    CHECK(components_of(loaded) == "kernel libc");
    CHECK_THAT(loaded.source, Catch::StartsWith(std::string(source)));
    check_account(loaded);
}

} // namespace

TEST_CASE("every layout holds the same twelve defects") {
    const auto [file, tracker] = GENERATE(table<std::string, std::string>({
        {"azure-devops.csv", "Azure DevOps"},
        {"bugzilla.csv", "Bugzilla"},
        {"bugzilla-resaved.csv", "Bugzilla"},
        {"gh-issue-list.json", "GitHub"},
        {"github-rest-pages.json", "GitHub"},
        {"gitlab.csv", "GitLab"},
        {"jira-cloud.csv", "Jira"},
        {"jira-old-footer.csv", "Jira"},
        {"mantis.csv", "Mantis"},
        {"redmine-ja.csv", "Redmine"},
    }));
    INFO(file);
    const std::string bytes = file_text("tests/fixtures/layouts/" + file);
    const LoadedData loaded = load_bare(bytes);
    const History failures = loaded.failures.value_or(History{});
    CHECK(failure_count(failures) == 12);
    CHECK_THAT(outcome(loaded), Catch::StartsWith("2024-03-01") && Catch::EndsWith("end 48 days"));
    CHECK(components_of(loaded) ==
          "kernel driver libc kernel driver libc kernel driver libc kernel driver libc");
    CHECK_THAT(loaded.source, Catch::StartsWith(tracker + " export"));
    check_account(loaded);
    CHECK(outcome(load_with(loaded.resolved, bytes)) == outcome(loaded));
}

TEST_CASE("a date of change is never taken for the date of opening") {
    const std::string bytes = file_text("tests/fixtures/layouts/bugzilla-no-opened.csv");
    CHECK_THAT(diagnostic_of(load_bare(bytes), "no-opened-date").message,
               Catch::Contains("Add \"Opened\" under Change Columns"));
    CHECK_THAT(outcome(load_with({.shape = DataShape::Dates, .values = "Changed"}, bytes)),
               Catch::EndsWith("!not-the-opened-date"));
    check_cases({
        {"Redmine's default",
         "#,Tracker,Subject,Start date,Updated\n1,Bug,a,2024-03-01,2024-03-02\n",
         "error no-opened-date"},
        {"gh's plain list",
         "9\tOPEN\ta\tbug\t2024-03-02T10:00:00Z\n4\tOPEN\tb\t\t2024-03-01T10:00:00Z\n",
         "error no-opened-date"},
        {"German", "Nr,Geändert\n7,2024-03-01\n9,2024-03-02\n", "error no-opened-date"},
        {"a milestone's date",
         R"([{"number":1,"title":"a","state":"open","milestone":{"created_at":"2024-03-01"}}])",
         "error no-opened-date"},
        {"two unknown dates", "a,b\n2024-03-01,2024-03-05\n2024-03-02,2024-03-06\n",
         "error ambiguous-shape"},
        {"one unknown date", "id,when\n1,2024-03-01\n2,2024-03-02\n",
         "2024-03-01 times 0.5 1.5 end 2 days !uncertain-date-column"},
        {"a telling name", "id,Fixed,First found on\n1,2024-04-01,2024-03-01\n2,,2024-03-02\n",
         "2024-03-01 times 0.5 1.5 end 2 days"},
    });
}

TEST_CASE("other spellings of CSV exports") {
    check_export("Jira", "Issue key,Issue Type,Created,Component/s,Custom field (Count)\n"
                         "P-1,Bug,13/Mar/24 6:00 AM,kernel,4\n"
                         "Issue key,Issue Type,Component/s,Component/s,Created\n"
                         "P-2,Production Bug,libc,kernel,14/Mar/24 12:00 PM\n"
                         "P-3,Sub-task,libc,,15/Mar/24 12:00 PM\n");
    check_export("Jira", "Vorgangstyp;Vorgangsschlüssel;Aktualisiert;Erstellt;Komponente(n)\n"
                         "Fehler;P-1;20.03.2024 06:00;13.03.2024 06:00;kernel\n"
                         "Fehler;P-2;20.03.2024 06:00;14.03.2024 12:00;libc\n"
                         "Aufgabe;P-3;20.03.2024 06:00;14.03.2024 12:00;libc\n");
    check_export("Bugzilla",
                 "bug_id,\"bug_type\",\"component\",\"changeddate\",\"opendate\"\n"
                 "1,\"defect\",\"kernel\",\"2024-04-01 00:00:00\",\"2024-03-13 06:00:00\"\n"
                 "2,\"task\",\"libc\",\"2024-04-01 00:00:00\",\"2024-03-13 07:00:00\"\n"
                 "3,\"defect\",\"libc\",\"2024-04-01 00:00:00\",\"2024-03-14 12:00:00\"\n");
    check_export("GitLab",
                 "ID,IID,Title,Type,State,Author Username,Created At (UTC),Labels\n"
                 "91,1,a,Issue,Open,u,2024-03-13 06:00:00,\"type::bug,component::kernel\"\n"
                 "92,2,b,Issue,Open,u,2024-03-14 12:00:00,\"area::libc, type::bug\"\n"
                 "93,3,c,Task,Open,u,2024-03-15 12:00:00,\n");
    check_export("Redmine", "#,Tracker,Statut,Sujet,Mis-à-jour,Catégorie,Créé\n"
                            "1,Anomalie,Nouveau,a,20/03/2024 06:00,kernel,13/03/2024 06:00\n"
                            "2,Evolution,Nouveau,b,20/03/2024 06:00,libc,13/03/2024 07:00\n"
                            "3,Anomalie,Nouveau,c,20/03/2024 06:00,libc,14/03/2024 12:00\n");
    check_export("GitHub", "number,title,labels,created_at\n"
                           "1,a,\"['bug', 'area/kernel']\",2024-03-13 06:00:00+00:00\n"
                           "2,b,['enhancement'],2024-03-13 07:00:00+00:00\n"
                           "3,c,\"['area/libc', 'bug']\",2024-03-14 12:00:00+00:00\n");
    check_export("CSV", "No,発生日,モジュール,内容,対応日\n"
                        "1,2024/3/13 6:00,kernel,停止,2024/3/20\n"
                        "2,2024/3/14 12:00,libc,誤動作,\n");
}

TEST_CASE("API responses") {
    check_export("Jira", R"({"startAt":0,"total":2,"issues":[
        {"id":"11","key":"P-1","fields":{"issuetype":{"id":"1","name":"Bug"},"labels":[],
         "created":"2024-03-13T15:00:00.000+0900","components":[{"id":"7","name":"kernel"}]}}]}
        {"startAt":1,"total":2,"issues":[
        {"id":"12","key":"P-2","fields":{"issuetype":{"id":"1","name":"Bug"},"resolution":null,
         "created":"2024-03-14T12:00:00.000+0000","components":[{"id":"8","name":"libc"}]}}]})");
    check_export("Bugzilla", R"({"faults":[],"bugs":[
        {"id":1,"creation_time":"2024-03-13T06:00:00Z","component":"kernel","severity":"major"},
        {"id":2,"creation_time":"2024-03-14T12:00:00Z","component":"libc","severity":"minor"}]})");
    check_export("GitHub", R"({"data":{"repository":{"issues":{"edges":[
        {"node":{"number":1,"title":"a","createdAt":"2024-03-13T06:00:00Z",
                 "labels":{"nodes":[{"name":"kind/bug"},{"name":"area/kernel"}]}}},
        {"node":{"number":2,"title":"b","createdAt":"2024-03-14T12:00:00Z",
                 "labels":{"nodes":[{"name":"🐛 Bug"},{"name":"A-libc"}]}}},
        {"node":{"number":3,"title":"c","createdAt":"2024-03-15T12:00:00Z",
                 "labels":{"nodes":[{"name":"not a bug"}]}}}],"pageInfo":{"hasNextPage":false}}}}})");
    check_export("GitHub", R"([[
        {"number":1,"created_at":"2024-03-13T06:00:00Z",
         "labels":[{"name":"area: kernel"},{"name":"bug"}]}],[
        {"number":2,"created_at":"2024-03-14T12:00:00Z",
         "labels":[{"name":"area: libc"},{"name":"bug"}]},
        {"number":3,"created_at":"2024-03-15T12:00:00Z","pull_request":{"url":"u"}}],[]])");
    check_export("GitLab",
                 R"({"iid":1,"created_at":"2024-03-13T06:00:00Z","labels":["bug","area::kernel"]}
                    {"iid":2,"labels":["bug","area::libc"],"created_at":"2024-03-14T12:00:00Z"})");
    check_export("Redmine", R"({"issues":[
        {"id":1,"tracker":{"id":1,"name":"Defect"},"category":{"id":4,"name":"kernel"},
         "created_on":"2024-03-13T06:00:00Z"},
        {"id":2,"tracker":{"id":1,"name":"Defect"},"category":{"id":5,"name":"libc"},
         "created_on":"2024-03-14T12:00:00Z"}],"total_count":2})");
    check_export("Mantis", R"({"issues":[
        {"id":1,"summary":"a","category":{"name":"kernel"},"handler":{"name":"d"},
         "severity":{"name":"minor"},"created_at":"2024-03-13T06:00:00+00:00"},
        {"id":2,"summary":"b","category":{"name":"libc"},
         "created_at":"2024-03-14T12:00:00+00:00"}]})");
    check_export("Azure DevOps", R"({"count":2,"value":[
        {"id":1,"fields":{"System.WorkItemType":"Bug","System.AreaPath":"Port\\kernel",
                          "System.CreatedDate":"2024-03-13T06:00:00.000Z"}},
        {"id":2,"fields":{"System.WorkItemType":"Bug","System.AreaPath":"Port\\libc",
                          "System.CreatedDate":"2024-03-14T12:00:00Z"}}]})");
}

TEST_CASE("components joined by spaces are told from names with spaces") {
    CHECK(components_of(load_bare("interval,Components\n1,SQL\n1,Web Site\n1,Test\n1,SQL Test\n"
                                  "1,Web Site SQL\n1,Test SQL Web Site\n1,SQL Parser\n")) ==
          "SQL Web Site Test SQL Web Site Test SQL Parser");
}

TEST_CASE("other JSON") {
    check_cases({
        {"objects", R"([{"week":1,"count":5},{"week":2,"count":3}])", "counts 5@1 3@2 weeks"},
        {"one named array", R"({"name":"x","intervals":[3,1.5]})", "times 3 4.5 end 4.5"},
        {"an unknown wrapper", R"({"a":{"b":[{"interval":3},{"interval":1}]}})", "times 3 4 end 4"},
        {"a code fence", "```json\n[{\"interval\":3},{\"interval\":1}]\n```\n", "times 3 4 end 4"},
        {"parallel arrays", R"({"counts":[5,3],"ends":[1,2]})", "error unsupported-format"},
        {"rows without names", "[[1,5],[2,3]]", "error unsupported-format"},
        {"missing pages", R"({"total":9,"issues":[{"interval":3},{"interval":1}]})",
         "times 3 4 end 4 !incomplete-export"},
        {"no reports", R"({"total":0,"issues":[]})", "error no-data"},
    });
    const LoadedData cut = load_bare("[\n{\"interval\":3},\n{\"interval\":");
    CHECK(diagnostic_of(cut, "invalid-json").range == Range{{2, 0}, {3, 0}});
}

TEST_CASE("a field that first appears far into a file is still seen") {
    std::string text;
    for (int number = 1; number <= 1500; ++number) {
        text += R"({"title":"a","created_at":"2024-03-01T06:00:00Z","number":)" +
                std::to_string(number) + (number == 1400 ? R"(,"pull_request":{}})" : "}") + "\n";
    }
    const LoadedData loaded = load_bare(text);
    CHECK(loaded.rows.used == 1499);
    CHECK(loaded.rows.filtered.at(0).lines == std::vector<int>{1400});
}

TEST_CASE("filters match any of a cell's values, however they are typed") {
    const std::string_view text = "id,date,Labels,Labels,Component\n"
                                  "1,2024-03-01,ui,BUG,Café\n"
                                  "2,2024-03-02,\"bug, wontfix\",,Café\n"
                                  "3,2024-03-03,ｂｕｇ,,cafe\u0301\n"
                                  "4,2024-03-04,debug,,x\n";
    const LoadedData loaded =
        load_with({.where = {{"labels", {"Bug"}}}, .exclude = {{"LABELS", {"wontfix"}}}}, text);
    CHECK(outcome(loaded) == "2024-03-01 times 0.5 2.5 end 3 days");
    CHECK(components_of(loaded) == "Café Café");
    REQUIRE(loaded.rows.filtered.size() == 2);
    CHECK(loaded.rows.filtered[0].reason == "where Labels");
    CHECK(loaded.rows.filtered[0].lines == std::vector<int>{5});

    const LoadedData typo = load_with({.where = {{"Labels", {"bgu"}}}}, text);
    const Diagnostic& unmatched = diagnostic_of(typo, "filter-matches-nothing");
    CHECK(unmatched.key == "data.where.Labels");
    CHECK(unmatched.fixes.at(0).replacement == SettingValue{std::vector<std::string>{"BUG"}});
    CHECK_THAT(diagnostic_of(typo, "no-failures").message, Catch::Contains("where Labels"));
}

TEST_CASE("what may not belong, and what may be lost, is pointed out") {
    const std::string_view text = "id,date,type,resolution\n1,2024-03-01,Bug,Fixed\n"
                                  "2,2024-03-02,Bug,Duplicate\n3,2024-03-03,Story,\n"
                                  "4,2024-03-04,Incident,\n";
    CHECK(outcome(load_bare(text)) ==
          "2024-03-01 times 0.5 1.5 end 2 days !unknown-report-type !duplicates-included");
    CHECK(diagnostic_of(load_with({}, text), "requests-included").fixes.at(0).assignments.at(0) ==
          Assignment{"data.exclude", std::vector<Filter>{{"type", {"Story"}}}});
    check_cases({
        {"a test log", "date,result\n2024-03-01,FAIL\n2024-03-01,PASS\n2024-03-02,FAIL\n",
         "2024-03-01 times 0.5 1.5 end 2 days"},
        {"few labels",
         "date,labels\n2024-03-01,bug\n2024-03-02,bug\n2024-03-03,\n2024-03-04,\n2024-03-05,ui\n",
         "2024-03-01 times 0.5 1.5 end 2 days !unlabelled-reports"},
        {"an id twice", "id,date\n1,2024-03-01\n2,2024-03-02\n1,2024-03-01\n",
         "2024-03-01 times 0.5 1.5 end 2 days !repeated-id"},
        {"an id of two projects", "id,date\n1,2024-03-01\n1,2024-03-02\n",
         "2024-03-01 times 0.5 1.5 end 2 days !repeated-id"},
        {"defects marked in two ways",
         "number,title,createdAt,type,labels\n1,a,2024-03-01,,bug\n2,b,2024-03-02,,bug\n"
         "3,c,2024-03-03,Bug,\n",
         "2024-03-01 times 0.5 1.5 end 2 days !defects-left-out"},
    });
}
