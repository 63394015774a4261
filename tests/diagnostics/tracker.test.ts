import { test } from "vitest";
import { type Case, expectFinding } from "./findings.ts";

/** The settings start on line 4. */
function withFile(settings = ""): string {
  return `[data]\nfile = "data.csv"\ndates = "Created"\n${settings}\n[model]\nuse = ["constant"]\n`;
}

const bare =
  "Issue key,Issue Type,Created,Updated\nA-1,Bug,2024-03-01,2024-03-05\nA-2,Bug,2024-03-02,2024-03-09\n";

/** The row given is line 4. */
function live(row = "2024-03-05,,Open,Minor,3.10"): string {
  return `Created,Resolved,Status,Priority,Version
2024-03-01,2024-03-04,Done,Blocker,3.9
2024-03-02,,Open,Minor,3.10
${row}
`;
}

test.each<[Case["code"], Case["severity"], Case["place"], string, string, string]>([
  [
    "no-backlog",
    "error",
    "a.rpat:5",
    'Add "Status" and "Resolved" to the search',
    "[target]\nopen = 0",
    bare,
  ],
  [
    "no-backlog",
    "error",
    "a.rpat:4",
    '"Closed" is blank throughout',
    "[backlog]",
    "Created,Closed\n2024-03-01,\n2024-03-02,\n",
  ],
  [
    "no-releases",
    "error",
    "a.rpat:4",
    'Add "Affects versions" to the search',
    '[releases]\ncurrent = "1"',
    bare,
  ],
  [
    "not-the-close-date",
    "warning",
    "a.rpat:4",
    '"Updated" does not look like',
    'closed = "Updated"',
    bare,
  ],
  ["not-the-close-date", "error", "a.rpat:4", "closed at once", 'closed = "Created"', bare],
  ["unreadable-date", "error", "a.rpat:4", "goes in data.status", 'closed = "Status"', live()],
  ["unknown-status", "warning", "a.rpat:1", '"Parked" on line 4', "", live("2024-03-05,,Parked,,")],
  [
    "open-and-closed",
    "error",
    "a.rpat:5",
    "`done` is in",
    'open_statuses = "Done"\nclosed_statuses = "done"',
    live(),
  ],
  [
    "closed-before-opened",
    "warning",
    "data.csv:4",
    '"2024-03-04" in "Resolved"',
    "",
    live("2024-03-05,2024-03-04,Done,,"),
  ],
  [
    "stray-close-date",
    "warning",
    "data.csv:4",
    "set data.end",
    "",
    live("2024-03-05,2025-03-06,Done,,"),
  ],
  [
    "unreadable-close-date",
    "warning",
    "data.csv:4",
    '"soon" in "Resolved"',
    "",
    live("2024-03-05,soon,Done,,"),
  ],
  [
    "filter-matches-nothing",
    "error",
    "a.rpat:5",
    'Did you mean "Blocker"?',
    '[backlog]\nwhere = { Priority = "Bloker" }',
    live(),
  ],
  [
    "unknown-release",
    "error",
    "a.rpat:5",
    'Did you mean "3.10"?',
    '[releases]\ncurrent = "3.100"',
    live(),
  ],
  [
    "unknown-release",
    "error",
    "a.rpat:5",
    '"trunk" is not a release',
    "[releases.dates]\ntrunk = 2024-03-01",
    live(),
  ],
  [
    "release-without-reports",
    "info",
    "a.rpat:5",
    '"3.11" yet',
    '[releases]\ncurrent = "3.11"',
    live(),
  ],
])("%s: %s at %s, %s", (code, severity, place, says, settings, data) => {
  expectFinding("fit", { code, severity, place, says, spec: withFile(settings), data });
});

test.each([
  ["no-backlog", "a.rpat:4", "[target]\nopen = 0", "one dated report in each row"],
  [
    "date-for-undated-data",
    "a.rpat:4",
    "[target]\nby = 2025-03-01\nmtbf = 1",
    "`by` must be a number",
  ],
  ["unused-setting", "a.rpat:3", 'status = "state"', "goes with `dates`"],
])("%s, for data without dates", (code, place, settings, says) => {
  const spec = `[data]\nfile = "data.csv"\n${settings}\n`;
  const data = "interval,state\n3,open\n5,closed\n";
  expectFinding("fit", { code, severity: "error", place, says, spec, data });
});
