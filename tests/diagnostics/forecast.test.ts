import { test } from "vitest";
import { type Case, expectFinding } from "./findings.ts";

const counts = (values: number[]): string => `counts = [${values.join(", ")}]`;
const repeated = (length: number, count: number): number[] => Array<number>(length).fill(count);
const costs = "[cost]\ntesting = 1\nfix_before_release = 2\nfix_after_release = 9";
const twoPhases = counts([...repeated(20, 4), ...repeated(20, 30)]);

const cases: [code: string, severity: string, line: number, says: string, spec: string][] = [
  ["no-forecast", "info", 1, "at least 5 failures", "intervals = [1, 2, 4]"],
  ["no-forecast", "info", 1, "at least 3 periods", counts([30, 5])],
  ["no-forecast", "info", 1, "`model.use`", `${counts([30, 5, 2])}\n[model]\nuse = "moranda"`],
  ["few-failures-to-forecast", "warning", 1, "only 6", "intervals = [1, 2, 2, 4, 3, 8]"],
  [
    "long-horizon",
    "info",
    4,
    "history of 5",
    `${counts(repeated(5, 9))}\n[forecast]\nhorizons = [50]`,
  ],
  ["sudden-stop", "warning", 1, "Did testing pause", counts([...repeated(30, 9), 0, 0, 0])],
  ["late-surge", "warning", 1, "40 failures came", counts([...repeated(30, 2), 40])],
  ["regime-change", "warning", 1, "phase began then, set `start = 20`", twoPhases],
  ["regime-change", "warning", 3, "set `start = 20`", `${twoPhases}\nstart = 2`],
  ["regime-change", "warning", 1, "rarer", counts([...repeated(20, 30), ...repeated(20, 4)])],
  ["regime-change", "warning", 1, "300 failures came", counts([300, ...repeated(99, 1)])],
  [
    "poor-track-record",
    "warning",
    1,
    "more failures came",
    counts([40, 30, 20, 15, 10, 8, 90, 95, 99, 400]),
  ],
  [
    "target-unknown",
    "warning",
    3,
    "no upper bound",
    `${counts([9, 8, 6, 7, 4, 5, 3, 2])}\n[target]\nremaining_faults = 10000`,
  ],
  ["cost-unbounded", "info", 3, "`lifetime`", `${counts(repeated(12, 9))}\n${costs}`],
];

test.each(cases)("%s: %s on line %i says %s", (code, severity, line, says, spec) => {
  const place = `a.rpat:${line}`;
  const one: Case = { code, severity, place, says, spec: `[data]\n${spec}\n`, data: "" };
  expectFinding("run", one);
});
