import { test } from "vitest";
import { type Case, expectFinding } from "./findings.ts";

/** The settings start on line 3. */
function withFile(settings = ""): string {
  return `[data]\nfile = "data.csv"\n${settings}\n[model]\nuse = ["constant"]\n`;
}

const dated = withFile('dates = "Created"');

test.each<Case>([
  {
    code: "unreadable-file",
    severity: "error",
    place: "a.rpat:2",
    says: '"dta.csv" does not exist',
    spec: withFile().replace("data.csv", "dta.csv"),
    data: "interval\n3\n5\n",
  },
  {
    code: "detected-shape",
    severity: "info",
    place: "a.rpat:2",
    says: 'Detected intervals = "IF"',
    spec: withFile(),
    data: "FN,IF\n1,3\n2,5\n3,9\n",
  },
  {
    code: "short-rows",
    severity: "warning",
    place: "data.csv:3",
    says: "1 row with fewer cells than the header",
    spec: dated,
    data: "Id,Created,Component\n1,2024-03-01,UI\n2,2024-03-04\n3,2024-03-09,UI\n",
  },
  {
    code: "pull-requests",
    severity: "info",
    place: "a.rpat:2",
    says: "Left out 1 row",
    spec: withFile(),
    data: JSON.stringify(
      ["issues/1", "pull/2", "issues/3"].map((page, index) => ({
        number: index + 1,
        title: "Crash",
        state: "open",
        created_at: `2024-03-0${index + 1}T10:00:00Z`,
        html_url: `https://github.com/example/port/${page}`,
      })),
    ),
  },
  {
    code: "negative-value",
    severity: "error",
    place: "data.csv:3",
    says: "cannot be negative, but is -2",
    spec: withFile('counts = "Found"'),
    data: "Week,Found\n1,5\n2,-2\n3,1\n",
  },
  {
    code: "value-out-of-range",
    severity: "error",
    place: "data.csv:4",
    says: "1709251200 is not a believable",
    spec: withFile('counts = "Found"'),
    data: "Week,Found\n1,5\n2,3\n3,1709251200\n",
  },
  {
    code: "total-row",
    severity: "warning",
    place: "data.csv:6",
    says: "the sum of all the others",
    spec: withFile('counts = "Found"'),
    data: "Found\n9\n6\n4\n1\n20\n",
  },
  {
    code: "bad-period",
    severity: "error",
    place: "data.csv:3",
    says: 'a length above zero in "Length"',
    spec: withFile(),
    data: "Length,Count\n40,5\n0,3\n40,1\n",
  },
  {
    code: "period-for-counts",
    severity: "error",
    place: "a.rpat:5",
    says: "counted by period already",
    spec: withFile('counts = "Found"\nperiod_ends = "Day"\nperiod = "month"'),
    data: "Day,Found\n2024-03-01,5\n2024-03-08,3\n2024-03-15,1\n",
  },
  {
    code: "long-first-period",
    severity: "warning",
    place: "a.rpat:4",
    says: "are 1 long. If it is no longer than they are, set start = 30.",
    spec: withFile('counts = "Found"\nperiod_ends = "Week"'),
    data: "Week,Found\n31,5\n32,3\n33,2\n34,1\n",
  },
  {
    code: "unused-periods",
    severity: "warning",
    place: "a.rpat:2",
    says: 'To use it, set period_ends = "Week".',
    spec: withFile('counts = "Found"'),
    data: "Week,Found\n2,5\n4,3\n6,1\n",
  },
  {
    code: "ambiguous-shape",
    severity: "error",
    place: "a.rpat:2",
    says: 'or set counts = "Tally" and period_ends = "Date". For reports, set dates = "Date".',
    spec: withFile(),
    data: "Date,Tally\n2024-03-01,5\n2024-03-08,3\n2024-03-15,1\n",
  },
  {
    code: "requests-included",
    severity: "warning",
    place: "a.rpat:2",
    says: 'To leave them out, set exclude = { "Issue Type" = ["Story", "Task"] }.',
    spec: dated,
    data: "Created,Issue Type\n2024-03-01,Bug\n2024-03-02,Story\n2024-03-05,Task\n",
  },
])("$code says where the data is wrong, and why", (each) => expectFinding("fit", each));
