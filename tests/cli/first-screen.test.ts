import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { projectPath, rpatOutput, rpatResults, tempFolder } from "../helpers/index.ts";
import { intervals } from "./analyses.ts";
import { csvOf, type Report, reports, without } from "./exports.ts";

interface Result {
  summary: {
    chart: string;
    headline: string;
    figures: { label: string; value: string }[];
    points: { text: string }[];
    next: { text: string }[];
  };
  sections: { id: string; title: string; open: boolean }[];
  charts: { id: string }[];
}

const jargon = /laplace|likelihood|\bAIC\b|median|quantile|posterior|p-value|interval|\bNHPP\b/i;
const lineCount = (text: string): number => text.split("\n").length - 1;

function screenOf(files: Record<string, string>, file = "a.rpat") {
  const cwd = tempFolder(files);
  const [result] = rpatResults<Result>(["run", file], { cwd });
  const labels = result.summary.figures.map((figure) => figure.label);
  return { ...result, labels, cwd, text: rpatOutput(["run", file], { cwd }) };
}

function tracker(more: string, rows: Report[] = reports(80)) {
  const data = '[data]\nfile = "bugs.csv"\nwhere = { "Issue Type" = "Bug" }\n';
  return screenOf({ "bugs.csv": csvOf(rows), "a.rpat": data + more });
}

function campaign(more: string) {
  return screenOf({ "a.rpat": `[data]\nunit = "days"\nintervals = [${intervals}]\n${more}` });
}

const samples = fs.readdirSync(projectPath("samples")).filter((name) => name.endsWith(".rpat"));

test.each(samples)("%s fits one screen, in plain words, with its chart", (name) => {
  const text = rpatOutput(["run", `samples/${name}`]);
  const [{ summary, charts }] = rpatResults<Result>(["run", `samples/${name}`]);

  expect(lineCount(text)).toBeLessThanOrEqual(40);
  expect(JSON.stringify(summary)).not.toMatch(jargon);
  expect(summary.figures.length).toBeLessThanOrEqual(4);
  expect(summary.next.length).toBeGreaterThan(0);
  expect(charts.map((chart) => chart.id)).toContain(summary.chart);
});

describe("a tracker", () => {
  test("leads with its open bugs and its latest release, and never says failures", () => {
    const { summary, labels } = tracker("");
    expect(summary.headline).toMatch(/^16 bugs are open\. Expect about \d+ new bugs in the next/);
    expect(labels.slice(0, 2)).toEqual(["Open bugs", "Release 3.10"]);
    expect(summary.chart).toBe("burn-down");
    const said = [summary.headline, ...labels, ...summary.points.map((point) => point.text)];
    expect(said.join(" ")).not.toMatch(/failure/i);
  });

  test("names the severities that block, and the bugs to close", () => {
    const { summary } = tracker('[backlog]\nwhere = { Priority = "Blocker" }\n[target]\nopen = 0');
    expect(summary.headline).toMatch(/^Not ready: 6 Blocker bugs are open, and the target allows/);
    expect(summary.next[0].text).toMatch(/^Close 6 more bugs\. .* SIM-\d+, SIM-\d+ and SIM-\d+\.$/);
  });

  test("whose export has no open bug is not said to have none", () => {
    const closed = reports(80).filter((row) => row.Status === "Closed");
    const { summary, labels } = tracker("", closed);
    expect(labels).not.toContain("Open bugs");
    expect(summary.next.map((step) => step.text).join(" ")).toContain("may have left them out");
  });

  test("that is run bare is pointed to init, and told what its export lacks", () => {
    const { text } = screenOf({ "bugs.csv": without("Resolved", reports(80)) }, "bugs.csv");
    expect(text).toContain("rpat init");
    expect(text).toContain("but not when");
  });
});

describe("a campaign", () => {
  test("leads with the time between failures, the testing and the cost", () => {
    expect(campaign("").labels).toEqual(
      expect.arrayContaining(["Time between failures", "Tested so far"]),
    );
    const cost = "testing = 100\nfix_before_release = 5\nfix_after_release = 900\nlifetime = 700";
    expect(campaign(`[target]\nmtbf = 30\n[cost]\n${cost}`).labels).toEqual([
      "Chance the target holds",
      "Expected to be ready",
      "Cheapest release",
      "Time between failures",
    ]);
  });

  test("keeps the models for --full, unless the file names them", () => {
    const unnamed = campaign("");
    const full = rpatOutput(["run", "a.rpat", "--full"], { cwd: unnamed.cwd });
    expect(unnamed.sections.filter((section) => section.open)).toEqual([]);
    expect(unnamed.text).not.toContain("Models");
    expect(full.split("\n")).toEqual(expect.arrayContaining(unnamed.sections.map((s) => s.title)));

    const named = campaign('[model]\nuse = ["jelinski-moranda", "moranda"]');
    expect(named.sections.find((section) => section.open)?.id).toBe("models");
    expect(named.text).toMatch(/jelinski-moranda +N = /);
    expect(named.text).toMatch(/^ +moranda +D = /m);
  });
});

test("the rows that do not fit are counted, and --full has them", () => {
  const [{ fits }] = rpatResults<{ fits: { model: string }[] }>(["fit", "samples/ntds.rpat"]);
  const names = fits.map((fit) => fit.model);
  const { text, cwd } = campaign(`[model]\nuse = ${JSON.stringify(names)}`);
  expect(lineCount(text)).toBeLessThanOrEqual(40);
  expect(text).toMatch(/\(\d+ more rows in --full\)/);

  const full = rpatOutput(["run", "a.rpat", "--full"], { cwd });
  expect(names.filter((name) => !full.includes(`\n  ${name} `))).toEqual([]);
});

const referenceData = process.env.RPAT_REFERENCE_DATA;

test.skipIf(!referenceData)("real exports fit one screen, in plain words", () => {
  const cwd = path.join(referenceData ?? "", "trackers");
  for (const name of fs.readdirSync(cwd)) {
    const text = rpatOutput(["run", name], { cwd });
    expect(lineCount(text), name).toBeLessThanOrEqual(40);
    expect(text, name).not.toMatch(jargon);
  }
});
