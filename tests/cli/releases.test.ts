// Trackers with several releases. All are simulated.
import { describe, expect, test } from "vitest";
import { addDays } from "../calibration/projects.ts";
import type { Outcome, Range } from "../calibration/scoring.ts";
import { rpat, rpatOutput, rpatResults, tempFolder, writeFiles } from "../helpers/index.ts";
import { schemaChecker } from "../helpers/schemas.ts";
import { commit, costs, repository } from "./analyses.ts";

interface Result {
  summary: { status: string; headline: string; points: { text: string }[] };
  data: { failures: number };
  forecast: { horizons: Range[]; mtbf: { median: number | null } | null };
  track_record: { forecasts: (Outcome & { time: number })[] };
  target: { met: boolean; chance: number; met_from: { date: string | null } | null };
  release: { optimum: object | null };
  releases: { list: { at_same_age: number | null }[]; prior: boolean; early: boolean };
  components: { table: { faults: number }[] } | null;
  fits: { release: object | null }[];
  diagnostics: { code: string; severity: string; message: string }[];
  charts: { id: string; series: { label: string }[] }[];
}

type Reports = [day: number, version: string][];

const dayOf = (day: number): string => addDays("2020-01-01", day);
const checkSchema = schemaChecker("result");

/** Reports from the day `first` on, at a rate that halves about every six weeks. */
function fading(version: string, first: number, count: number): Reports {
  return Array.from({ length: count }, (_, i) => [first - 60 * Math.log1p(-i / count), version]);
}

function steady(version: string, first: number, last: number, count: number): Reports {
  return Array.from({ length: count }, (_, i) => [first + ((last - first) * i) / count, version]);
}

function csvOf(reports: Reports): string {
  const rows = reports.map(([day, version], i) => {
    const opened = new Date(Date.parse(dayOf(0)) + (day + 0.4) * 86_400_000).toISOString();
    return `${opened},${version},${i % 3 === 0 ? "ui" : "core"}\n`;
  });
  return `Opened,Version,Component\n${rows.join("")}`;
}

function specOf(end: number, tables = ""): string {
  const columns = 'dates = "Opened"\nfound_in = "Version"\ncomponent = "Component"';
  return `[data]\nfile = "bugs.csv"\n${columns}\nend = ${dayOf(end)}\n${tables}\n`;
}

function analysed(reports: Reports, end: number, tables = ""): Result {
  const cwd = tempFolder({ "bugs.csv": csvOf(reports), "a.rpat": specOf(end, tables) });
  const [result] = rpatResults<Result>(["run", "a.rpat"], { cwd });
  expect(checkSchema(result)).toEqual([]);
  return result as Result;
}

const codesOf = (result: Result): string[] => result.diagnostics.map((found) => found.code);
const medianOf = (result: Result, index = 0): number =>
  result.forecast.horizons[index]?.median ?? NaN;
const current = (version: string): string => `[releases]\ncurrent = "${version}"\n`;

/** Four releases, half a year apart. The next is due on day 720. */
const earlier = [90, 110, 100, 95].flatMap((count, i) => fading(`1.${i + 6}`, 180 * i, count));
const withNewest = (count: number): Reports => [...earlier, ...fading("1.10", 720, count)];

describe("without settings", () => {
  test.each([
    [100, "usual"],
    [300, "more"],
    [30, "fewer"],
  ])("a newest release of %i reports has %s", (count, verdict) => {
    const result = analysed([...withNewest(count), [400, ""]], 780);
    expect(result.releases).toMatchObject({
      current: null,
      unassigned: 1,
      comparison: { version: "1.10", against: ["1.9", "1.8", "1.7", "1.6"], verdict },
    });
    const said = JSON.stringify(result.summary);
    expect(said).toContain(verdict === "usual" ? "in the usual range" : `${verdict} than usual`);
    expect(said.includes(`may only mean ${verdict} users`)).toBe(verdict !== "usual");
    const chart = result.charts.find(({ id }) => id === "releases");
    expect(chart?.series.map(({ label }) => label)).toEqual(["1.10", "1.9", "1.8", "1.7", "1.6"]);
  });

  test("age counts from a date, and else from the fifth report", () => {
    const reports = [...steady("1.0", 0, 200, 200), ...steady("1.1", 100, 200, 50)];
    const counts = (tables: string): (number | null)[] =>
      analysed(reports, 129, tables).releases.list.map((release) => release.at_same_age);
    // Release 1.1 is 21.6 days past its fifth report, and 40 days past its date.
    expect(counts("")).toEqual([26, 15]);
    const dates = `[releases]\ndates = { "1.0" = ${dayOf(0)}, "1.1" = ${dayOf(90)} }`;
    expect(counts(dates)).toEqual([40, 15]);
  });

  test("releases that were out before the data begins are no yardstick", () => {
    const reports = [
      ...steady("1.0", 0, 300, 100),
      ...steady("1.1", 0, 300, 300),
      ...fading("1.2", 200, 50),
    ];
    expect(analysed(reports, 299).releases).toMatchObject({ newest: "1.2", comparison: null });
  });
});

describe("a history that is no single test", () => {
  const goals = `[target]\nmtbf = 30\n${costs.replace("= 200", "= 20")}`;
  const years = steady("", 0, 1000, 400);

  test.each([
    ["5 releases", withNewest(100)],
    ["2.1 years", years],
  ])("of %s gets no date and no cost advice", (span, reports) => {
    const result = analysed(reports, 780, goals);
    expect(result.target).toMatchObject({ met: false, met_from: null, holds_from: null });
    expect(result.target.chance).toBeLessThan(0.01);
    expect(result.release).toMatchObject({ optimum: null, with_target: null, cost_today: null });
    expect(new Set(result.fits.map((fit) => fit.release))).toEqual(new Set([null]));
    expect(medianOf(result)).toBeGreaterThan(0);
    expect(JSON.stringify(result.summary)).not.toMatch(/in sight|Cheapest/);
    expect(result.diagnostics.filter(({ severity }) => severity === "warning")).toMatchObject([
      { code: "continuous-development", message: expect.stringContaining(span) },
    ]);
  });

  test("still passes the gate if the target holds now", () => {
    expect(analysed(years, 780, "[target]\nmtbf = 0.5").summary.status).toBe("met");
  });

  test("keeps the warnings about models that the user chose", () => {
    expect(codesOf(analysed(years, 780, '[model]\nuse = "exponential"'))).toContain("no-growth");
  });

  test.each([
    ["a stated start", years, 780, `start = ${dayOf(0)}\n`],
    ["a current release", withNewest(100), 780, current("1.10")],
    ["one year", years, 365, ""],
    ["clear growth", fading("", 0, 300).map(([day]): Reports[0] => [4 * day, ""]), 780, ""],
  ])("is not one with %s", (_, reports, end, tables) => {
    const result = analysed(reports, end, tables + goals);
    expect(codesOf(result)).not.toContain("continuous-development");
    expect(result.target.met_from).not.toBeNull();
    expect(result.release.optimum).not.toBeNull();
  });
});

describe("the current release", () => {
  test("has the fits, the components and the forecast to itself", () => {
    const tables = `${current("1.10")}[components]\nweights = "share"`;
    const result = analysed(withNewest(100), 749, tables);
    // By then 100 (1 - exp(-29.6 / 60)) have come, and 24 more will in 30 days.
    expect(result.data.failures).toBe(39);
    expect(result.components?.table.map((row) => row.faults)).toEqual([26, 13]);
    expect(result.releases).toMatchObject({ prior: true, early: false });
    expect(result.summary.headline).toContain("against release 1.10");
    expect(medianOf(result)).toBeGreaterThan(24 / 1.5);
    expect(medianOf(result)).toBeLessThan(24 * 1.5);
  });

  test("does not begin with a lone report from long before", () => {
    const result = analysed([...withNewest(100), [300, "1.10"]], 849, current("1.10"));
    expect(result).toMatchObject({
      data: { starts_at: `${dayOf(720)}T00:00:00Z` },
      trend: { verdict: "growth" },
    });
    expect(JSON.stringify(result.summary)).toContain("leaves out 1 bug from long before");
  });

  test("says when its dates rest on other releases' fall", () => {
    const tables = `${current("1.10")}[target]\nmtbf = 30`;
    const warns = (reports: Reports): boolean =>
      JSON.stringify(analysed(reports, 819, tables).summary).includes(
        "not clearly slowing down yet",
      );
    expect(warns([...earlier, ...steady("1.10", 720, 820, 100)])).toBe(true);
    expect(warns(withNewest(100))).toBe(false);
  });

  test("gets fewer reports once a newer one rises", () => {
    const reports = [...earlier, ...steady("1.10", 720, 820, 100)];
    const alone = analysed(reports, 819, current("1.10"));
    const overtaken = analysed([...reports, ...steady("1.11", 790, 820, 90)], 819, current("1.10"));
    expect(medianOf(overtaken, 2)).toBeLessThan(0.7 * medianOf(alone, 2));
  });

  test("has a track record that sees nothing after each cut", () => {
    const reports = [...earlier, ...steady("1.10", 720, 920, 200)];
    const later = [...steady("1.11", 885, 920, 200), ...steady("1.9", 885, 920, 100)];
    const record = analysed(reports, 919, current("1.10")).track_record;
    expect(record.forecasts).toHaveLength(5);
    expect(analysed([...reports, ...later], 919, current("1.10")).track_record).toEqual(record);
  });

  test("is forecast by itself if it is the first", () => {
    const reports = fading("1.0", 0, 100);
    const result = analysed(reports, 99, current("1.0"));
    expect(result.releases.prior).toBe(false);
    expect(result.forecast).toEqual(analysed(reports, 99).forecast);
  });

  test.each([20, 45, 90, 150])("is not ready after a sudden silence of %i days", (days) => {
    const reports = [...earlier, ...steady("1.10", 720, 920, 200)];
    const result = analysed(reports, 920 + days, `${current("1.10")}[target]\nmtbf = 5`);
    expect(result.summary.status).toBe("not-met");
  });

  test.each([30, 100, 400])("is not ready after %i days just short of the target", (days) => {
    const reports = [...earlier, ...steady("1.10", 720, 720 + days, days)];
    const result = analysed(reports, 719 + days, `${current("1.10")}[target]\nmtbf = 1.05`);
    expect(result.summary.status).toBe("not-met");
  });

  test.each([170, 200])("is not ready at %i days because the others had ended by then", (days) => {
    const replaced = [0, 1, 2, 3].flatMap((i) => steady(`1.${i}`, 180 * i, 180 * (i + 1), 180));
    const reports = [...replaced, ...steady("1.4", 720, 720 + days, days)];
    const result = analysed(reports, 719 + days, `${current("1.4")}[target]\nmtbf = 1.05`);
    expect(result.summary.status).toBe("not-met");
  });

  test("expects more where earlier releases went on for longer", () => {
    const lasting = [0, 1, 2, 3].flatMap((i) => steady(`1.${i + 6}`, 180 * i, 180 * i + 180, 400));
    const ending = lasting.filter(([day]) => day % 180 < 40 || day > 540);
    const own = steady("1.10", 720, 750, 60);
    const forecastAfter = (reports: Reports): number =>
      medianOf(analysed([...reports, ...own], 749, current("1.10")), 2);
    expect(forecastAfter(lasting)).toBeGreaterThan(1.1 * forecastAfter(ending));
  });

  test("may be ready only because it was replaced, and says so", () => {
    const result = analysed(withNewest(100), 849, `${current("1.9")}[target]\nmtbf = 5`);
    expect(result.summary.status).toBe("met");
    expect(JSON.stringify(result.summary)).toContain("its users have moved on");
  });

  test("is ready once its reports have died down", () => {
    const result = analysed(withNewest(100), 1020, `${current("1.10")}[target]\nmtbf = 5`);
    expect(result.summary.status).toBe("met");
  });
});

test("a flood of reports is not explained away by earlier releases", () => {
  const flood = [...earlier, ...steady("1.10", 717, 719, 60)];
  const result = analysed(flood, 719, `${current("1.10")}[target]\nfailures = 200\nmission = 30\n`);
  expect(result.releases.prior).toBe(false);
  expect(result.target.met).toBe(false);
});

test("a release that is assigned by date is not judged by the silence after the next", () => {
  const dates = Array.from({ length: 700 }, (_, index) => dayOf(index / 2)).join(", ");
  const releases = `dates = { "1.0" = ${dayOf(0)}, "1.1" = ${dayOf(120)} }`;
  const cwd = tempFolder({
    "a.rpat": `[data]\ndates = [${dates}]\n${current("1.0")}${releases}\n[target]\nmtbf = 20\n`,
  });
  expect(rpatResults(["run", "a.rpat"], { cwd })[0]).toMatchObject({
    summary: {
      status: "unknown",
      headline: expect.stringContaining("assigned to releases by date"),
    },
  });
});

describe("an early forecast", () => {
  const goals = `[target]\nmtbf = 0.01\n${costs}[components]\n`;

  test.each([
    ["no reports", earlier, ""],
    ["three reports", [...earlier, ...steady("1.10", 700, 719, 3)], ""],
    ["a date to come", earlier, `dates = { "1.10" = ${dayOf(740)} }\n`],
    ["a date long past", earlier, `dates = { "1.10" = ${dayOf(600)} }\n`],
  ])("with %s says so, and meets no MTBF", (_, reports, dates) => {
    const result = analysed(reports, 719, current("1.10") + dates + goals);
    expect(result.releases).toMatchObject({ prior: true, early: true });
    expect(codesOf(result)).toContain("early-forecast");
    expect(result.target).toMatchObject({ met: false, chance: 0, met_from: null });
    expect(result.release.optimum).toBeNull();
    expect(result.forecast.mtbf?.median).toBeGreaterThan(0);
  });

  test("judges the failures that may escape by the forecast", () => {
    const within = (failures: number): Result =>
      analysed(earlier, 719, `${current("1.10")}[target]\nfailures = ${failures}\nmission = 30\n`);
    const { median = NaN, high = NaN } = within(0).forecast.horizons[0] ?? {};
    expect(within(median).target.chance).toBeCloseTo(0.5, 1);
    expect(within(high).target.met).toBe(true);
  });

  test.each([1, 10])("follows earlier releases that agree, at %i times the size", (size) => {
    const reports = [0, 1, 2, 3].flatMap((i) => fading(`1.${i}`, 180 * i, (100 + 5 * i) * size));
    const expected = 110 * size * (1 - Math.exp(-30 / 60));
    const [range] = analysed(reports, 719, current("1.4")).forecast.horizons;
    expect(range?.low_50).toBeLessThan(expected);
    expect(range?.high_50).toBeGreaterThan(expected);
  });

  test("needs an earlier release", () => {
    const result = analysed(steady("1.0", 0, 100, 4), 99, current("1.1") + goals);
    expect(result.summary).toMatchObject({ status: "unknown" });
    expect(JSON.stringify(result.summary)).toContain("no earlier release has five bugs");
  });
});

test("snapshots and diffs follow the release", () => {
  const cwd = repository({});
  commit(cwd, { "bugs.csv": csvOf(withNewest(100)), "a.rpat": specOf(780, current("1.10")) });
  rpatOutput(["snapshot", "a.rpat"], { cwd });
  expect(rpat(["check", "a.rpat"], { cwd }).status).toBe(0);

  writeFiles(cwd, { "bugs.csv": csvOf(withNewest(300)) });
  expect(rpat(["check", "a.rpat"], { cwd }).status).toBe(1);
  expect(rpatOutput(["diff", "a.rpat"], { cwd }).replace(/\s+/g, " ")).toMatch(
    /Against earlier releases.*in the usual range.*more than usual/,
  );
});
