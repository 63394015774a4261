import { test } from "vitest";
import { intervals, intervalsCsv } from "../cli/analyses.ts";
import { type Case, expectFinding } from "./findings.ts";

/** The settings start on line 5. */
function withModels(settings: string): string {
  return `[data]\nfile = "data.csv"\nintervals = "interval"\n[model]\n${settings}\n`;
}

test.each<Case>([
  {
    code: "parameter-out-of-range",
    severity: "error",
    place: "a.rpat:7",
    says: "N must be at least 40, the number of failures already seen",
    spec: withModels('use = ["jelinski-moranda"]\n[model.jelinski-moranda]\nfixed = { N = 30 }'),
    data: intervalsCsv(),
  },
  {
    code: "few-failures",
    severity: "warning",
    place: "a.rpat:1",
    says: "6 failures",
    spec: withModels('use = ["exponential"]'),
    data: intervalsCsv(intervals.slice(0, 6)),
  },
  {
    code: "poor-fit",
    severity: "warning",
    place: "a.rpat:5",
    says: "constant",
    spec: withModels('use = ["constant", "musa-okumoto"]'),
    data: intervalsCsv(),
  },
])("$code says what stands against a model", (each) => expectFinding("run", each));
