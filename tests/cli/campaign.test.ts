// Verdicts from few failures, test plans, and effort as the clock. All data is invented.
import path from "node:path";
import { expect, test } from "vitest";
import { Random } from "../../bench/helpers/random.ts";
import { analyse } from "../calibration/cases.ts";
import {
  describeWithReferenceData,
  referenceFolder,
  rpat,
  rpatOutput,
  rpatResults,
  tempFolder,
} from "../helpers/index.ts";
import { schemaChecker } from "../helpers/schemas.ts";

interface Result {
  summary: { status: string; headline: string; points: { text: string }[] };
  data: {
    end: number;
    unit: string;
    effort: { best: string | null; best_is_clear: boolean; recent_per_day: number | null } | null;
  };
  target: {
    met: boolean;
    chance: number;
    chance_by: number | null;
    method: string;
    met_from: { from_today: number } | null;
    mtbf_at_least: number;
    clean_wait: number | null;
    clean_wait_date: string | null;
    clean_wait_after_failure: number | null;
    plans: { failures_allowed: number; time: number; chance_twice_as_good: number }[];
  };
  fits: { log_likelihood: number; aic: number; parameters: { a: { value: number } } }[];
  charts: { id: string }[];
  diagnostics: { code: string; severity: string }[];
}

const resultProblems = schemaChecker("result");

function run(spec: string, data = ""): Result {
  const cwd = tempFolder({ "a.rpat": spec, "a.csv": data });
  const result = JSON.parse(rpat(["run", "a.rpat", "--format", "json"], { cwd }).stdout) as Result;
  expect(resultProblems(result)).toEqual([]);
  return result;
}

const withTarget = (data: string, target = "mtbf = 100"): string =>
  `[data]\n${data}\n[target]\n${target}\n`;
const errorsOf = (result: Result): string[] =>
  result.diagnostics.filter((one) => one.severity === "error").map((one) => one.code);

test("two failures in 5,000 hours pass the gate, and the report gives the assumption", () => {
  const spec = withTarget('times = [1200, 3400]\nend = 5000\nunit = "hours"');
  const result = run(spec);
  expect(result.target).toMatchObject({ met: true, method: "constant-rate", clean_wait: 0 });
  expect(result.target.mtbf_at_least).toBeCloseTo(939.44, 2);
  expect(result.charts.map((chart) => chart.id)).toContain("demonstration");
  expect(result.diagnostics).toEqual([]);

  const cwd = tempFolder({ "a.rpat": spec });
  expect(rpat(["check", "a.rpat"], { cwd }).status).toBe(0);
  const text = rpatOutput(["run", "a.rpat"], { cwd }).replace(/\s+/g, " ");
  expect(text).toContain("assumes a constant failure rate");
  expect(text).toContain("At least 939 hours");
});

test.each([
  ["intervals = []\nend = 231", "met"],
  ["times = []\nend = 230", "not-met"],
  ["counts = [0, 0]\nperiod_ends = [100, 231]", "met"],
  ["intervals = [390]", "met"],
  ["counts = [6]\nperiod_ends = [1100]", "met"],
  ["dates = []\nstart = 2024-01-01\nend = 2024-08-18", "met"],
  ["times = [5, 10]\nstart = 20\nend = 251", "met"],
  ["counts = [0, 27]\nperiod_ends = [2000, 4000]", "not-met"],
  ["intervals = []", "invalid"],
  ["dates = []\nend = 2024-08-18", "invalid"],
  ["counts = []\nend = 500", "invalid"],
])("%j is %s", (data, status) => {
  expect(run(withTarget(data)).summary.status).toBe(status);
});

test("an empty export and a filter that matches nothing are no clean run", () => {
  const spec = (more: string): string => withTarget(`file = "a.csv"\nend = 5000\n${more}`);
  expect(errorsOf(run(spec(""), "failure time\n"))).toEqual(["no-data"]);
  expect(errorsOf(run(spec('where = { type = "Bgu" }'), "failure time,type\n5,Bug\n"))).toEqual([
    "no-failures",
  ]);
});

test("failures that have no time still count against the bound", () => {
  const status = (rows: string): string =>
    run(withTarget('file = "a.csv"\nend = 400'), `failure time,note\n5,a\n${rows}`).summary.status;
  expect(status("")).toBe("met");
  expect(status(",b\n")).toBe("not-met");
});

test("no likely wait is shorter than the clean one", () => {
  const { target } = run(withTarget("times = [4998, 4998.5, 4999, 4999.5, 5000]\nend = 5043"));
  expect(target.met_from?.from_today).toBeGreaterThanOrEqual(target.clean_wait ?? NaN);
});

test("a target that is not met gives the clean wait, and the cost of a failure", () => {
  const { target } = run(withTarget("times = [40]\nend = 100", "mtbf = 100\nby = 389"));
  expect(target.clean_wait).toBeCloseTo(288.972, 3);
  expect(target.clean_wait_after_failure).toBeCloseTo(432.232, 3);
  // No failure may come in 289 hours, and the rate is gamma with shape 2 over 100 hours.
  expect(target.chance_by).toBeCloseTo((100 / 389) ** 2, 6);
  const end = 100 + (target.clean_wait ?? NaN);
  expect(run(withTarget(`times = [40]\nend = ${end}`)).target.met).toBe(true);
});

test("an empty history with end = 0 is a test plan, which fails the gate", () => {
  const spec = withTarget('intervals = []\nend = 0\nunit = "runs"', "mtbf = 200");
  const { summary, target } = run(spec);
  expect(summary.headline).toMatch(/^Test plan: .* 461 runs without a failure/);
  expect(target.plans[0]?.chance_twice_as_good).toBeCloseTo(Math.sqrt(0.1), 6);
  expect(target.plans[1]).toMatchObject({ failures_allowed: 1, time: expect.closeTo(777.944, 3) });
  expect(rpat(["check", "a.rpat"], { cwd: tempFolder({ "a.rpat": spec }) }).status).toBe(1);
});

/** Weeks from 2024-01-01, as rows of hours and failures. */
function weekly(rows: number[][], header = "hours,failures"): string {
  const day = (week: number): string =>
    new Date(Date.UTC(2024, 0, 7 * (week + 1))).toISOString().slice(0, 10);
  return [`week ending,${header}`, ...rows.map((row, i) => [day(i), ...row].join(","))].join("\n");
}

test("waits become dates at the recent effort", () => {
  const data = weekly([
    [700, 1],
    [0, 0],
    [70, 0],
    [70, 0],
    [70, 0],
    [70, 0],
    [70, 0],
    [70, 0],
  ]);
  const result = run(
    withTarget('file = "a.csv"\neffort = "hours"', "mtbf = 300\nby = 2024-03-31"),
    data,
  );
  expect(result.data).toMatchObject({ end: 1120, unit: "hours", effort: { recent_per_day: 10 } });
  // 46.9 hours at 10 a day, from the end of 25 February.
  expect(result.target.clean_wait).toBeCloseTo(46.9, 1);
  expect(result.target.clean_wait_date).toBe("2024-03-01");
  expect(result.target.chance_by).toBeCloseTo((1120 / 1470) ** 2, 6);
});

test("a month's pause looks like reliability by the calendar, and changes nothing by effort", async () => {
  const random = new Random(5);
  const failuresIn = (mean: number): number => {
    let count = 0;
    for (let at = random.exponential(1); at < mean; at += random.exponential(1)) {
      count++;
    }
    return count;
  };
  const pause = Array<number>(30).fill(0);
  for (let round = 0; round < 4; round++) {
    const hours = Array.from({ length: 60 }, () => 4 + Math.round(8 * random.uniform()));
    const counts = hours.map((spent) => failuresIn(spent / 16));
    const spec = (more: number[], effort: boolean): string =>
      withTarget(
        `counts = [${[...counts, ...more].join()}]\n${effort ? `effort = [${[...hours, ...more].join()}]` : ""}`,
        `mtbf = ${effort ? 20 : 2.5}`,
      );
    const [worked, paused, byDay, pausedByDay] = await analyse<Result>([
      spec([], true),
      spec(pause, true),
      spec([], false),
      spec(pause, false),
    ]);
    expect(paused?.target).toEqual(worked?.target);
    expect(pausedByDay?.target.chance).toBeGreaterThan((byDay?.target.chance ?? NaN) + 0.1);
  }
});

test("with several activities, a pause does not shrink the unit, and the best is named", () => {
  const rows = Array.from({ length: 24 }, (_, week) => {
    const [tests, reviews] = [10 + ((week * 7) % 20), (week * 5) % 7];
    return [tests, reviews, Math.round((0.05 * tests + 2 * reviews) * Math.exp(-week / 20))];
  });
  const spec = withTarget('file = "a.csv"\neffort = ["tests", "reviews"]', "mtbf = 0.1");
  const header = "tests,reviews,failures";
  const worked = run(spec, weekly(rows, header));
  expect(worked.data.effort).toMatchObject({ best: "reviews", best_is_clear: true });
  expect(worked.data.end).toBeCloseTo(24, 9);
  const paused = run(spec, weekly([...rows, [0, 0, 0], [0, 0, 0]], header));
  expect(paused.target.chance).toBe(worked.target.chance);
});

test("init offers a column of effort, in a file that works with it switched on", () => {
  const cwd = tempFolder({ "a.csv": "week,runs,failures\n1,50,4\n2,0,0\n3,80,2\n" });
  const text = rpatOutput(["init", "a.csv"], { cwd });
  const result = run(
    text.replace('# effort = "runs"', 'effort = "runs"'),
    "week,runs,failures\n1,50,4\n2,0,0\n3,80,2\n",
  );
  expect(result.data).toMatchObject({ end: 130, unit: "runs" });
});

test("the soak sample is not ready, whatever its pause", () => {
  const [result] = rpatResults<Result>(["run", "samples/soak.rpat"]);
  expect(result?.summary.status).toBe("not-met");
  expect(result?.target.clean_wait).toBeCloseTo(6680.78 - 5290, 1);
});

describeWithReferenceData("C-SFRAT's workbook", () => {
  test.each([
    ["DS1", [], -41.4682, 129.34],
    ["DS1", ["E"], -35.8459, 56.08],
    ["DS1", ["E", "C"], -28.5781, 56.06],
    ["DS1", ["E", "F", "C"], -26.8506, 56.9],
    ["DS2", ["C"], -25.8106, 39.57],
    ["DS2", ["E", "F", "C"], -25.5415, 39.23],
  ])("%s on the clock of %j", (sheet, effort, logLikelihood, faults) => {
    const file = path.join(referenceFolder ?? "", "legacy/sfrat-style.xlsx");
    const clock = effort.length > 0 ? `effort = ${JSON.stringify(effort)}` : "";
    const [fit] = run(
      `[data]\nfile = ${JSON.stringify(file)}\nsheet = "${sheet}"\n${clock}\n[model]\nuse = "exponential"\n`,
    ).fits;
    expect(fit?.log_likelihood).toBeCloseTo(logLikelihood, 3);
    expect(fit?.parameters.a.value).toBeCloseTo(faults, 1);
    const parameters = 2 + Math.max(effort.length - 1, 0);
    expect(fit?.aic).toBeCloseTo(2 * parameters - 2 * logLikelihood, 2);
  });
});
