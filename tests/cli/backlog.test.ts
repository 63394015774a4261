// Open reports, from the export to the gate. The data is simulated or invented.
import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import {
  projectPath,
  readText,
  rpat,
  rpatOutput,
  rpatResults,
  tempFolder,
  writeFiles,
} from "../helpers/index.ts";
import { schemaChecker } from "../helpers/schemas.ts";
import { commit, git } from "./analyses.ts";

interface Range {
  median: number;
  high: number;
}

interface Result {
  summary: { status: string; headline: string };
  backlog: {
    open: number;
    horizons: { closed: Range; open: Range }[];
    cleared: { from_today: number };
    stragglers: { id: string; line: number; chance_closed: number }[];
  };
  target: { chance_by: number; pace_needed: number; met_from: { from_today: number | null } };
  diagnostics: { code: string; severity: string }[];
  charts: { id: string }[];
}

const sample = readText(projectPath("samples/tracker.csv"));
const [header = "", ...rows] = sample.trimEnd().split("\n");
const data = '[data]\nfile = "a.csv"\ndates = "Created"\nid = "Issue key"\n';
const blockers = '[backlog]\nwhere = { Priority = ["Blocker", "Critical"] }\n';
const isOpen = (row: string): boolean => !row.includes(",Closed,");
const csv = (lines: string[]): string => [header, ...lines, ""].join("\n");
const resultProblems = schemaChecker("result");

function analysed(tables: string, text = sample) {
  const cwd = tempFolder({
    "a.csv": text,
    "a.rpat": `${data}${tables}\n[model]\nuse = "constant"\n`,
  });
  const [result] = rpatResults<Result>(["run", "a.rpat"], { cwd });
  expect(resultProblems(result)).toEqual([]);
  return { ...(result as Result), cwd, gate: () => rpat(["check", "a.rpat"], { cwd }) };
}

test("with no settings, says how many are open, by severity and age, and what comes next", () => {
  const cwd = tempFolder({ "a.csv": sample });
  const text = (...flags: string[]) =>
    rpatOutput(["run", "a.csv", ...flags], { cwd }).replace(/\s+/g, " ");
  expect(text()).toContain(`${rows.filter(isOpen).length} bugs are open`);
  expect(text()).toMatch(/Open in \d+ days \d+ \(90% range.*Open by severity: .* 2 Blocker\./);
  expect(text("--full")).toMatch(/Closed 90% range .*Open bugs by severity and age.* Blocker 2 /);
});

test("a verdict on another target states the open count beside it", () => {
  const { summary, gate } = analysed("[target]\nmtbf = 0.01");
  const open = `${rows.filter(isOpen).length} bugs are open`;
  expect(summary).toMatchObject({ status: "met", headline: expect.stringContaining(open) });
  expect(gate()).toMatchObject({ status: 0, stdout: expect.stringContaining(open) });
});

test("the gate passes at the filter's count, and no pace passes it below", () => {
  const open = rows.filter((row) => isOpen(row) && /Blocker|Critical/.test(row)).length;
  expect(analysed(`${blockers}[target]\nopen = ${open}`).gate().status).toBe(0);
  expect(analysed(`${blockers}pace = 50\n[target]\nopen = ${open - 1}`).gate().status).toBe(1);
});

test("every criterion must hold", () => {
  expect(analysed("[target]\nopen = 5000\nmtbf = 0.01").summary.status).toBe("met");
  expect(analysed("[target]\nopen = 5\nmtbf = 0.01").summary.status).toBe("not-met");
  expect(analysed("[target]\nopen = 5000\nmtbf = 50").summary.status).toBe("not-met");
});

test("rows and closures after `end` change nothing", () => {
  const cut = "2024-06-01";
  const knownThen = rows
    .map((row) => row.split(","))
    .filter((cells) => (cells[5] ?? "") < cut)
    .map((cells) =>
      (cells[6] ?? "") < cut ? cells : cells.toSpliced(3, 2, "Open", "").with(6, ""),
    )
    .map((cells) => cells.join(","));
  const tables = `end = 2024-05-31\n${blockers}[target]\nopen = 3\nby = 2024-09-01`;
  const [late, early] = [analysed(tables), analysed(tables, csv(knownThen))];

  expect(late.backlog.open).toBeGreaterThan(3);
  expect(late.backlog).toEqual(early.backlog);
  expect(late.target).toEqual(early.target);
});

test("reports from before `start` are no less open", () => {
  expect(analysed("start = 2024-06-01").backlog.open).toBe(rows.filter(isOpen).length);
});

test("the pace that is said to make the date does, and a slower one does not", () => {
  const target = "[target]\nopen = 5\nby = 2025-02-28\nconfidence = 0.8";
  const now = analysed(blockers + target);
  const at = (pace: number) => analysed(`${blockers}pace = ${pace}\n${target}`);
  expect(now.target.chance_by).toBeLessThan(0.5);
  expect(now.diagnostics.map((each) => each.code)).toContain("pace-too-slow");

  const faster = at(now.target.pace_needed);
  expect(faster.target.chance_by).toBeGreaterThanOrEqual(0.8);
  expect(faster.backlog.cleared.from_today).toBeLessThan(now.backlog.cleared.from_today);
  expect(at(0.85 * now.target.pace_needed).target.chance_by).toBeLessThan(0.8);
});

test("new arrivals count towards the date, though not towards today's reports", () => {
  const { backlog, target } = analysed(`${blockers}pace = 2\n[target]\nopen = 0`);
  expect(backlog.cleared.from_today).toBeGreaterThan(0);
  expect(target.met_from.from_today).toBeNull();
});

test("a date has a chance for a target on failures too, which is even at the expected time", () => {
  const counts = "[data]\ncounts = [40, 31, 25, 18, 15, 11, 8, 7, 5, 4, 3, 2]\nstart = 2\n";
  const targetWith = (keys: string) => {
    const cwd = tempFolder({ "a.rpat": `${counts}[target]\n${keys}` });
    return (rpatResults<Result>(["run", "a.rpat"], { cwd })[0] as Result).target;
  };
  for (const keys of ["mtbf = 2", "failures = 3\nmission = 4"]) {
    const wait = targetWith(keys).met_from.from_today ?? NaN;
    expect(targetWith(`${keys}\nby = ${12 + wait}`).chance_by).toBeCloseTo(0.5, 1);
    expect(targetWith(`${keys}\nby = ${12 + 2 * wait}`).chance_by).toBeGreaterThan(0.6);
    expect(targetWith(`${keys}\nby = 11`).chance_by).toBe(0);
  }
});

test("names the reports least likely to be closed, by id and line", () => {
  const { backlog, charts } = analysed(blockers);
  const chances = backlog.stragglers.map((each) => each.chance_closed);
  expect(chances).toHaveLength(backlog.open);
  expect(chances).toEqual(chances.toSorted((a, b) => a - b));
  for (const { id, line } of backlog.stragglers) {
    expect(rows[line - 2]).toMatch(new RegExp(`^${id},Bug,(Blocker|Critical),(Open|In Progress)`));
  }
  expect(charts.map((chart) => chart.id)).toEqual(
    expect.arrayContaining(["burn-down", "opened-closed"]),
  );
});

test("a class with too few reports of its own borrows its arrivals", () => {
  const rare = rows.map((row, index) =>
    index > 3 && index < 880 ? row : row.replace(/Bug,\w+/, "Bug,Rare"),
  );
  const few = rare.filter((row, index) => index < 881 && (index > 1 || !row.includes("Rare")));
  const { backlog } = analysed(
    '[backlog]\nwhere = { Priority = "Rare" }\n[forecast]\nhorizons = [90]',
    csv(few),
  );
  expect(backlog.horizons[0]?.open.high).toBeLessThan(4);
});

test("snapshots and diffs hold the backlog", () => {
  const { cwd } = analysed(`${blockers}[target]\nopen = 5\nby = 2025-02-28`);
  rpatOutput(["snapshot", "a.rpat"], { cwd });
  expect(parse(readText(cwd, "a.rpat.snap"))).toMatchObject({
    backlog: {
      open: 9,
      cleared: expect.any(Number),
      horizon_1: { open: { median: expect.any(Number) } },
    },
    target: { chance_by: expect.any(Number) },
  });

  git(cwd, "init", "--quiet");
  commit(cwd);
  writeFiles(cwd, { "a.csv": csv([...rows, "SIM-0,Bug,Blocker,Open,,2024-12-08 09:00,,2.5,ui"]) });
  expect(rpatOutput(["diff", "a.rpat"], { cwd })).toMatch(/Open bugs +9 +10/);
});

describe("bad input names its cause and never passes", () => {
  const roomy = "[target]\nopen = 5000";
  const sweptAway = rows.map((row, index) =>
    isOpen(row) && index < 880
      ? row.replace(/,(Open|In Progress),,([^,]*),/, ",Closed,Fixed,$2,2024-12-08 23:00")
      : row,
  );

  test.each([
    ["The status of 1 bug", roomy, [...rows, "SIM-0,Bug,Major,Parked,,2024-12-01 09:00,,2.5,ui"]],
    [
      "closed before it was opened",
      roomy,
      [...rows, "SIM-0,Bug,Major,Closed,Fixed,2024-12-01 09:00,2024-11-01 09:00,2.5,ui"],
    ],
    ["no open bug", roomy, rows.filter((row) => !isOpen(row))],
    ["no closed bug", roomy, rows.filter(isOpen)],
    ["closed in bulk", "[target]\nopen = 10", sweptAway],
  ])("%s", (cause, target, lines) => {
    const { summary, gate } = analysed(target, csv(lines).replace("Resolution", "Note"));
    expect(summary).toMatchObject({ status: "unknown", headline: expect.stringContaining(cause) });
    expect(gate().status).toBe(1);
  });

  test.each([
    ["only-closed-reports", csv(rows.filter((row) => !isOpen(row)))],
    ["only-open-reports", csv(rows.filter(isOpen))],
    ["bulk-close", csv(sweptAway)],
    ["no-close-dates", sample.replace("Resolved", "Updated")],
    ["no-backlog-forecast", csv([...rows.slice(0, 3), ...rows.filter(isOpen).slice(0, 1)])],
    ["openings-cease", csv(rows.slice(0, 700))],
  ])("%s warns a file that asks about open reports, and only informs others", (code, text) => {
    expect(analysed(roomy, text).diagnostics).toContainEqual(
      expect.objectContaining({ code, severity: "warning" }),
    );
    expect(analysed("", text).diagnostics).toContainEqual(
      expect.objectContaining({ code, severity: "info" }),
    );
  });

  test.each([
    ["a bulk close", sweptAway],
    ["an export with nothing open", rows.filter((row) => !isOpen(row))],
  ])("%s passes once it is reviewed", (_, lines) => {
    const tables = "[backlog]\nreviewed = 2024-12-08\n[target]\nopen = 10";
    expect(analysed(tables, csv(lines)).gate().status).toBe(0);
  });

  const noBlockers = rows.filter((row) => !(isOpen(row) && /Blocker|Critical/.test(row)));
  test.each([
    ["nothing amiss", "SIM-0,Bug,Blocker,Closed - Fixed,,2024-12-01 09:00,,2.5,ui", "met"],
    ["a closed row with no date", "SIM-0,Bug,Blocker,Closed,Fixed,,,2.5,ui", "met"],
    ["an open row with no date", "SIM-0,Bug,Blocker,Open,,,,2.5,ui", "unknown"],
    ["slipped cells", "SIM-0,Bug,x,Blocker,Open,,2024-12-01 09:00,,", "unknown"],
    ["a damaged line", "SIM-0,Bug,Blocker,Open,,2024-12-01 09:00,,2.5,ui,a,b", "unknown"],
    [
      "a later row that reopens",
      rows[0]?.replace(/Bug,\w+,Closed,Fixed/, "Bug,Blocker,Reopened,"),
      "unknown",
    ],
    [
      "a status that only begins as closed",
      "SIM-0,Bug,Blocker,Closed - Reopened,,2024-12-01 09:00,,2.5,ui",
      "not-met",
    ],
    ["another such", "SIM-0,Bug,Blocker,Verified - Failed,,2024-12-01 09:00,,2.5,ui", "not-met"],
  ])("no open blockers but for %s", (_, row, status) => {
    const text = csv([...noBlockers, row ?? ""]);
    expect(analysed(`${blockers}[target]\nopen = 0`, text).summary.status).toBe(status);
  });

  test("a misspelt status in the settings is pointed out", () => {
    const { diagnostics } = analysed('open_statuses = ["Clossed"]');
    expect(diagnostics.map((each) => each.code)).toContain("status-not-found");
  });

  test("with a status alone, the count is judged and no date is given", () => {
    const { summary, target } = analysed(
      "[target]\nopen = 5\nby = 2025-06-01",
      sample.replace("Resolved", "Updated"),
    );
    expect(summary.status).toBe("not-met");
    expect(target).toMatchObject({ met_from: null, chance_by: null });
  });
});
