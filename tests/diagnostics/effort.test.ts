import { test } from "vitest";
import { type Case, expectFinding } from "./findings.ts";

/** The row given is line 3. */
const table = (row = "2,20,1"): string => `week,hours,failures\n1,40,3\n${row}\n3,30,0\n`;
const effort = 'effort = "hours"';

// The settings start on line 3.
test.each<[Case["code"], Case["severity"], Case["place"], string, string, string]>([
  ["negative-value", "error", "data.csv:3", "effort cannot be negative", effort, table("2,-5,0")],
  ["missing-value", "error", "data.csv:3", "with 0 for none", effort, table("2,,0")],
  ["missing-value", "error", "data.csv:5", "effort is missing", effort, `${table()}4,,0\n`],
  [
    "failure-without-effort",
    "error",
    "data.csv:3",
    "2 failures but no effort",
    effort,
    table("2,0,2"),
  ],
  [
    "no-effort",
    "error",
    "a.rpat:3",
    "0 in every period",
    effort,
    "week,hours,failures\n1,0,0\n2,0,0\n",
  ],
  ["repeated-effort", "warning", "data.csv:3", "added up", effort, table("1,40,1")],
  ["end-without-effort", "warning", "a.rpat:3", "counts as a pause", `end = 9\n${effort}`, table()],
  ["effort-unused", "info", "a.rpat:2", 'set effort = "hours"', "", table()],
  ["effort-unused", "warning", "a.rpat:2", "looks like reliability", "", table("2,0,0")],
  [
    "unused-setting",
    "error",
    "a.rpat:3",
    "goes with `counts`",
    effort,
    "interval,hours\n3,1\n4,2\n",
  ],
  [
    "unit-mismatch",
    "error",
    "a.rpat:3",
    "no days",
    'unit = "days"\neffort = "runs"',
    "runs,failures\n5,1\n7,2\n",
  ],
  [
    "no-failures-in-window",
    "warning",
    "a.rpat:3",
    "clean run",
    "end = 90\nstart = 20",
    "failure time\n3\n8\n",
  ],
  ["no-effort", "error", "a.rpat:3", "holds the failures", 'effort = "failures"', table()],
  [
    "running-total",
    "error",
    "a.rpat:3",
    "`period_ends`",
    'effort = "cum h"',
    "cum h,failures\n5,3\n9,1\n",
  ],
  [
    "start-before-first-period",
    "warning",
    "a.rpat:3",
    "begins at 2024-01-01",
    "start = 2023-01-01",
    "date,failures\n2024-01-01,3\n2024-01-02,1\n",
  ],
])("%s: %s at %s says %s", (code, severity, place, says, settings, data) => {
  const spec = `[data]\nfile = "data.csv"\n${settings}\n`;
  expectFinding("fit", { code, severity, place, says, spec, data });
});
