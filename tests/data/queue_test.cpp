#include "outcome.h"

#include "core/queue.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>

using namespace rpat;
using namespace rpat::testing;

namespace {

const Queue& queue_in(const LoadedData& loaded) {
    INFO(outcome(loaded));
    REQUIRE(loaded.failures);
    REQUIRE(loaded.failures->queue);
    return *loaded.failures->queue;
}

/// A letter for each report: open, closed, undated, ? for unknown and ! for closed before opened.
std::string states_of(const LoadedData& loaded) {
    if (loaded.failures && !loaded.failures->queue) {
        return "no queue";
    }
    std::string states;
    for (const QueuedReport& report : queue_in(loaded).reports) {
        states += std::string_view("ocu?!")[static_cast<std::size_t>(report.state)];
    }
    return states;
}

/// A report a day from 1 March 2024, with these further cells.
std::string daily_reports(std::string_view headers, std::initializer_list<std::string_view> rows) {
    std::string text = fmt::format("{}\n", headers);
    int day = 0;
    for (const std::string_view row : rows) {
        text += fmt::format("2024-03-{:02} 10:00,{}\n", ++day, row);
    }
    return text;
}

std::string states_in(std::string_view headers, std::initializer_list<std::string_view> rows,
                      const DataSettings& settings = {}) {
    return states_of(load_with(settings, daily_reports(headers, rows)));
}

std::string counted_by(const TrackerSettings& tracker, std::string_view text) {
    const LoadedData loaded = load_with({}, text, tracker);
    std::string counted;
    for (const QueuedReport& report : queue_in(loaded).reports) {
        counted += report.counts ? 'y' : 'n';
    }
    return counted;
}

} // namespace

TEST_CASE("each tracker's CSV says which reports are closed") {
    CHECK(states_in("Created,Issue key,Issue Type,Status,Resolution,Resolved,Updated",
                    {"A-1,Bug,Resolved,Fixed,2024-03-09,2024-03-20",
                     "A-2,Bug,Reopened,,2024-03-09,2024-03-20",
                     "A-3,Bug,Closed,Won't Fix,,2024-03-20",
                     "A-4,Bug,Patch Available,Unresolved,,2024-03-20"}) == "couo");
    CHECK(states_in("Created,Issue key,Issue Type,Status,Status Category",
                    {"A-1,Bug,Live,Done", "A-2,Bug,Verified,In Progress"}) == "uo");
    CHECK(states_in("Opened,Bug ID,Status,Resolution,Changed",
                    {"1,VERIFIED,FIXED,2024-03-09", "2,UNCONFIRMED, ---,2024-03-09"}) == "uo");
    CHECK(states_in("Created At (UTC),Issue ID,Title,State,Closed At (UTC)",
                    {"1,a,Closed,2024-03-09 10:00:00", "2,b,Open,"}) == "co");
    CHECK(states_in("Created Date,ID,Work Item Type,State,Reason,Resolved Date,Closed Date",
                    {"1,Bug,Closed,Verified,2024-03-08,2024-03-09",
                     "2,Bug,Resolved,Fixed,2024-03-08,", "3,Bug,Committed,Approved,,",
                     "4,Bug,Removed,Removed,,"}) == "coou");
    CHECK(states_in("Date Submitted,Id,Reproducibility,Status,Resolution",
                    {"1,always,resolved,fixed", "2,always,feedback,reopened",
                     "3,always,acknowledged,open"}) == "uoo");
    CHECK(states_in("Created,#,Tracker,Status,Closed",
                    {"1,Bug,Rejected,2024-03-09", "2,Bug,Resolved,",
                     "3,Bug,Feedback,2024-03-09"}) == "coo");
    CHECK(states_in("作成日,#,トラッカー,ステータス,終了日",
                    {"1,バグ,終了,2024-03-09", "2,バグ,解決,"}) == "co");
}

TEST_CASE("each tracker's JSON says which reports are closed") {
    const auto json = GENERATE(
        R"([{"number":1,"createdAt":"2024-03-01","closed":true,"closedAt":"2024-03-09","stateReason":""},
            {"number":2,"createdAt":"2024-03-02","closed":false,"closedAt":null,"stateReason":"REOPENED"}])",
        R"({"data":{"issues":{"edges":[{"node":{"number":1,"createdAt":"2024-03-01","state":"CLOSED","closedAt":"2024-03-09"}},
            {"node":{"number":2,"createdAt":"2024-03-02","state":"OPEN","closedAt":null}}]}}})",
        R"([{"iid":1,"created_at":"2024-03-01","state":"closed","closed_at":"2024-03-09"},
            {"iid":2,"created_at":"2024-03-02","state":"opened","milestone":{"state":"closed"}}])",
        R"({"issues":[{"key":"A-1","fields":{"created":"2024-03-01","resolutiondate":"2024-03-09","status":{"name":"Live","statusCategory":{"key":"done"}}}},
            {"key":"A-2","fields":{"created":"2024-03-02","status":{"name":"Parked","statusCategory":{"key":"new"}}}}]})",
        R"({"bugs":[{"id":1,"creation_time":"2024-03-01","status":"ERRATA","is_open":false,"cf_last_resolved":"2024-03-09"},
            {"id":2,"creation_time":"2024-03-02","status":"POST","is_open":true,"cf_last_resolved":"2024-03-09"}]})",
        R"({"issues":[{"id":1,"created_on":"2024-03-01","status":{"name":"Live","is_closed":true},"closed_on":"2024-03-09"},
            {"id":2,"created_on":"2024-03-02","status":{"name":"Done","is_closed":false}}]})",
        R"({"value":[{"id":1,"fields":{"System.CreatedDate":"2024-03-01","System.State":"Done","Microsoft.VSTS.Common.ClosedDate":"2024-03-09"}},
            {"id":2,"fields":{"System.CreatedDate":"2024-03-02","System.State":"Active"}}]})");
    INFO(json);
    CHECK(states_of(load_bare(json)) == "co");
}

TEST_CASE("a column makes a queue only if it says what became of the reports") {
    CHECK(states_in("Created,Closed", {"2024-03-09", "", "null"}) == "coo");
    CHECK(states_in("Created,Resolution", {"Fixed", "", "see the log"}) == "uo?");
    CHECK(states_in("Created,Updated", {"2024-03-09", ""}) == "no queue");
    CHECK(states_in("Created,State", {"Ohio", "Utah"}) == "no queue");
    CHECK(states_in("Created,Closed", {"yes", "no"}) == "no queue");
    CHECK(states_in("Created,Closed", {"", ""}) == "no queue");
    CHECK(states_in("Created,Closed", {"", ""}, {.closed = "Closed"}) == "oo");
    CHECK_FALSE(
        queue_in(load_bare(daily_reports("Created,Status", {"Open", "Done"}))).has_close_dates);
}

TEST_CASE("an unknown status has fixes that settle it") {
    const std::string text =
        daily_reports("Created,Status,Resolution", {"Live,Fixed", "Parked,", "Done,Fixed"});
    const LoadedData loaded = load_with({.closed_statuses = {"Gone"}}, text);
    CHECK(states_of(loaded) == "?ou");
    const std::vector<Fix>& fixes = diagnostic_of(loaded, "unknown-status").fixes;
    REQUIRE(fixes.size() == 2);
    CHECK(fixes[0].assignments.at(0) ==
          Assignment{"data.closed_statuses", std::vector<std::string>{"Gone", "Live"}});
    CHECK(fixes[1].assignments.at(0).key == "data.open_statuses");
    CHECK(states_of(load_with({.open_statuses = {"done"}, .closed_statuses = {"LIVE", "Parked"}},
                              text)) == "uuo");
}

TEST_CASE("a bad close date neither opens a report nor moves the present") {
    const auto bad =
        GENERATE("soon", "2099-12-31", "9999-12-31", "1970-01-01", "2025-03-09", "2024-02-30");
    INFO(bad);
    const LoadedData loaded = load_bare(daily_reports(
        "Created,Status,Closed", {"Done,2024-03-09 08:00", fmt::format("Done,{}", bad)}));
    CHECK(states_of(loaded) == "cu");
    CHECK(queue_in(loaded).now == 9);
    CHECK(states_in("Created,Closed", {"2024-03-09", bad}).back() != 'o');
}

TEST_CASE("close dates are compared as finely as both dates are written") {
    CHECK(states_in("Created,Closed", {"2024-03-01", "2024-03-02 09:59", "2024-03-02"}) == "c!!");
    CHECK(states_of(load_bare(
              "Created,Closed\n2024-03-01T23:30-08:00,2024-03-01\n2024-03-02T10:00Z,\n")) == "co");
    const LoadedData loaded =
        load_bare("Created,Closed\n2024-03-01,2024-03-01 00:10\n2024-03-01,2024-03-01\n");
    CHECK(queue_in(loaded).reports[0].closed == 0.25);
    CHECK(queue_in(loaded).reports[1].closed == 0.875);
}

TEST_CASE("close dates follow the order of the dates of opening") {
    CHECK(queue_in(load_bare("Created,Closed\n01/03/2024,04/03/2024\n13/03/2024,\n"))
              .reports[0]
              .closed == 3.5);
    CHECK(states_of(load_bare("Created,Closed\n2024-03-01,04/03/2024\n2024-03-02,\n")) == "?o");
}

TEST_CASE("close dates are found after any number of open reports") {
    std::string text = "Created,Closed,Team\n";
    for (int row = 0; row < 1500; ++row) {
        text += "45352,,a\n";
    }
    text += "45353,45355,b\n";
    CHECK(states_of(load_bare(text)).back() == 'c');
    CHECK(counted_by({.backlog_where = {{"Team", {"b"}}}}, text).ends_with("ny"));
}

TEST_CASE("the queue is as it was known at the end") {
    const DataSettings window{.start = date_moment(2024, 3, 2), .end = date_moment(2024, 3, 4)};
    const auto headers = "Created,Status,Closed";
    const LoadedData then =
        load_with(window, daily_reports(headers, {"Open,", "Done,2024-03-04", "Open,", "Open,"}));
    const LoadedData later =
        load_with(window, daily_reports(headers, {"Open,", "Done,2024-03-04", "Done,2024-03-05",
                                                  "Live,2026-01-01", "Odd,", "Done,2024-01-01",
                                                  "Done,soon"}));
    for (const LoadedData* loaded : {&then, &later}) {
        CHECK(states_of(*loaded) == "ocoo");
        CHECK(queue_in(*loaded).now == 3);
        CHECK(queue_in(*loaded).reports[0].opened < 0);
        CHECK(queue_in(*loaded).reports[1].closed == 2.5);
    }
    CHECK(outcome(later) == outcome(then));
}

TEST_CASE("each queued report has its id, line and severity") {
    const LoadedData loaded =
        load_bare("id,Created,Status,Severity\nB,2024-03-02,Open,\nA,2024-03-01,Open,major\n");
    const Queue& queue = queue_in(loaded);
    CHECK(queue.reports[0].id == "A");
    CHECK(queue.reports[0].line == 3);
    CHECK(queue.severities.at(queue.reports[0].severity) == "major");
    CHECK(queue.severities.at(queue.reports[1].severity).empty());
}

TEST_CASE("the backlog's filters choose the reports that count") {
    const std::string text =
        daily_reports("Created,Status,Priority,Labels",
                      {"Open,Blocker,\"ui,later\"", "Open,blocker,ui", "Open,Minor,"});
    CHECK(counted_by({}, text) == "yyy");
    CHECK(counted_by({{{"Priority", {"Blocker"}}}, {{"Labels", {"later"}}}}, text) == "nyn");
    CHECK(counted_by({{{"milestone", {"3.10"}}}},
                     R"([{"createdAt":"2024-03-01","state":"OPEN","milestone":{"title":"3.1"}},
                         {"createdAt":"2024-03-02","state":"OPEN","milestone":{"title":"3.10"}}])") ==
          "ny");
    CHECK(outcome(load_with({}, text, {{{"Priority", {"Minor", "Bloker"}}}})) ==
          "error filter-matches-nothing");
    CHECK(counted_by({.backlog_exclude = {{"Labels", {"never"}}}}, text) == "yyy");
}
