// Histories that must not pass the gate, and changes to a history that must not move its verdict.
// All are invented.
import { expect, test } from "vitest";
import { analyse } from "../calibration/cases.ts";
import { projectPath, readText, rpat, rpatResults, tempFolder } from "../helpers/index.ts";

interface Result {
  summary: { status: string; headline: string };
  trend: { verdict: string; laplace: number | null };
  target: { chance: number | null };
  fits: { release: { target: { more_testing: number } | null } | null }[];
}

const hour = 3_600_000;
const midnight = Date.UTC(2024, 5, 11);
const hoursIn = { minutes: 1 / 60, hours: 1, days: 24, weeks: 168 };

/** `times` and `mtbf` are in hours. */
function specOf(times: number[], shift: number, mtbf: number, unit: keyof typeof hoursIn): string {
  const dates = times.map((time) =>
    new Date(midnight + Math.round(((time + shift) * hour) / 1000) * 1000).toISOString(),
  );
  return `[data]\ndates = [${dates.join(", ")}]\nunit = "${unit}"\n[target]\nmtbf = ${mtbf / hoursIn[unit]}\n`;
}

/** `count` times up to `span`, which thin out as `power` rises above 1. */
function spaced(count: number, span: number, power: number): number[] {
  return Array.from({ length: count }, (_, index) => span * ((index + 1) / count) ** power);
}

function faultResult(name: string): Result | undefined {
  return rpatResults<Result>(["run", projectPath("tests/fixtures/faults", name)])[0];
}

test("a morning's reports fail the gate, which says how long a test it needs", () => {
  const file = projectPath("tests/fixtures/faults/one-morning-called-ready.rpat");
  expect(rpat(["check", file]).status).toBe(1);
  const text = rpat(["run", file]).stdout.replace(/\s+/g, " ");
  expect(text).toContain("target takes 11.5 days");
  // The hours that pad the day out were not watched, and one hour says nothing of waiting.
  expect(text).not.toMatch(/: 0 in the last|Do not count on waiting/);

  const result = faultResult("one-morning-called-ready.rpat");
  expect(result?.trend.verdict).toBe("none");
  const waits = result?.fits.flatMap((fit) => fit.release?.target?.more_testing ?? []) ?? [];
  expect(Math.min(...waits)).toBeCloseTo(11.47, 1);
});

test("rows that share one time get neither a trend nor a verdict", () => {
  expect(faultResult("one-timestamp-import.rpat")).toMatchObject({
    summary: { status: "unknown", headline: expect.stringContaining("25 bugs share one time") },
    trend: { laplace: null },
    target: { chance: null },
  });
});

test("an export with pages missing fails a gate that the same reports pass when whole", () => {
  const page = readText(projectPath("tests/fixtures/faults/redmine-first-page.json"));
  const check = (total: number) => {
    const cwd = tempFolder({
      "a.rpat": '[data]\nfile = "a.json"\n[target]\nmtbf = 0.01\n',
      "a.json": page.replace('"total_count": 400', `"total_count": ${total}`),
    });
    return rpat(["check", "a.rpat"], { cwd });
  };
  expect(check(25).status).toBe(0);
  const { status, stdout, stderr } = check(26);
  expect(status).toBe(1);
  expect(stdout + stderr).toContain("Pages are missing");
});

test("a forecast of few failures does not promise none", () => {
  const headline = faultResult("headline-no-more-failures.csv")?.summary.headline;
  expect(headline).toMatch(/^Expect (0 to \d|about \d) more/);
});

test("reports within one hour never show hours or days between failures", async () => {
  const texts = [8, 14, 45].flatMap((count) =>
    [1, 3].flatMap((power) =>
      [0, 9, 22.9, 23.5].flatMap((shift) =>
        [2, 48].map((mtbf) => specOf(spaced(count, 1, power), shift, mtbf, "days")),
      ),
    ),
  );
  const statuses = (await analyse<Result>(texts)).map((result) => result.summary.status);
  expect(new Set(statuses)).toEqual(new Set(["not-met"]));
});

test.each([
  [14, 1, 1],
  [30, 20, 2],
  [25, 100, 0.7],
  [80, 2000, 3],
])(
  "%i failures in %i hours keep their verdict at any hour and in any unit",
  async (count, span, power) => {
    const times = spaced(count, span, power);
    const verdicts = new Set<string | undefined>();
    for (const mtbf of [0.05, 0.5, 1.5, 20].map((factor) => (factor * span) / count)) {
      const [first, ...others] = await analyse<Result>([
        ...[0, 3, 11.5, 17, 23].map((shift) => specOf(times, shift, mtbf, "days")),
        ...(["minutes", "hours", "weeks"] as const).map((unit) => specOf(times, 7, mtbf, unit)),
      ]);
      for (const other of others) {
        expect(other.target.chance).toBeCloseTo(first?.target.chance ?? NaN, 1);
        expect(other.summary.status).toBe(first?.summary.status);
      }
      verdicts.add(first?.summary.status);
    }
    expect(verdicts).toEqual(new Set(["met", "not-met"]));
  },
);
