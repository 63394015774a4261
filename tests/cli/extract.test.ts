import fs from "node:fs";
import { describe, expect, test } from "vitest";
import {
  type Files,
  projectPath,
  readText,
  rpat,
  rpatOutput,
  tempFolder,
  writeFiles,
} from "../helpers/index.ts";
import { analyse, analysisOf, csvOf, figuresOf, type Report, reports } from "./exports.ts";

/** Extracts `file`, checks that the figures are the same, and gives the extract. */
function checkedExtract(files: Files, file = "a.rpat", command = "run"): string {
  const cwd = tempFolder(files);
  const csv = rpatOutput(["extract", file], { cwd });
  const spec = files[file]?.toString().replace(/^file = .*/m, 'file = "extract.csv"') ?? "";
  writeFiles(cwd, { "extract.csv": csv, "b.rpat": spec });
  const copy = analyse(cwd, file.endsWith(".rpat") ? "b.rpat" : "extract.csv", command);
  expect(copy.data?.file).toBe("extract.csv");
  expect(figuresOf(copy)).toEqual(figuresOf(analyse(cwd, file, command)));
  return csv;
}

function project(rows: Report[], more?: string): Files {
  return { "a.rpat": analysisOf('"raw.csv"', more), "raw.csv": csvOf(rows) };
}

function changed(changes: Record<number, Report>, rows = reports()): Report[] {
  return rows.map((row, i) => ({ ...row, ...changes[i] }));
}

describe("gives the same figures", () => {
  const layouts = projectPath("tests/fixtures/layouts");
  const readable = fs.readdirSync(layouts).filter((name) => !/^\.|no-opened/.test(name));

  test.each(readable)("for %s, bare and as `init` sets it up", (name) => {
    const files = { [name]: fs.readFileSync(`${layouts}/${name}`) };
    checkedExtract(files, name, "fit");
    const spec = rpatOutput(["init", name], { cwd: tempFolder(files) });
    checkedExtract({ ...files, "a.rpat": spec });
  });

  test.each(["components", "porting", "tracker"])("for the sample %s", (name) => {
    const sample = (ending: string) => readText(projectPath("samples", name + ending));
    checkedExtract({ "a.rpat": sample(".rpat"), [`${name}.csv`]: sample(".csv") });
  });

  test("with a window, a backlog, releases and components, and no new warning", () => {
    const rows = changed({ 9: { Priority: "Urgent" } }, reports(80));
    const more = `exclude = { "Issue Type" = "Story" }\nstart = 2024-01-10\nend = 2025-03-01
      [backlog]\nwhere = { Priority = ["Blocker", "Urgent"] }
      [releases]\ncurrent = "3.9"\n[components]\n[target]\nopen = 1\n`;
    const csv = checkedExtract(project(rows, more));
    expect(csv.match(/Story/g)).toHaveLength(2);

    const cwd = tempFolder({ ...project(rows, more), "raw.csv": csv });
    expect(analyse(cwd).diagnostics.map(({ code }) => code)).not.toContain(
      "filter-matches-nothing",
    );
  });

  test("where Redmine's resolved reports are still open", () => {
    const rows = reports().map((row, i) => ({
      "#": String(i + 1),
      Tracker: "Bug",
      Subject: "Secret",
      Status: i % 2 === 0 ? "Resolved" : "Closed",
      Created: row.Created ?? "",
    }));
    const csv = checkedExtract({ "raw.csv": csvOf(rows) }, "raw.csv");
    expect(analyse(tempFolder({ "e.csv": csv }), "e.csv").backlog?.open).toBe(20);
  });

  test("where categories, labels and time zones carry the meaning", () => {
    const issues = reports().map((row, i) => ({
      key: row["Issue key"],
      fields: {
        summary: "Secret",
        issuetype: { name: "Bug" },
        created: `${row.Created?.replace(" ", "T")}:07.125-0930`,
        status: { name: `Stage ${i % 2}`, statusCategory: { key: i % 2 ? "new" : "done" } },
        labels: ["Secret", `area/${i % 3 ? "ui" : "db"}`, `affects/1.${i % 2}`],
      },
    }));
    const csv = checkedExtract({ "raw.json": JSON.stringify({ issues }) }, "raw.json");
    expect(csv).toContain("area/db, affects/1.0");
    expect(csv).not.toContain("Secret");
  });

  test.each([
    ["interval (h);note\n1,5;Secret\n2,25;Secret\n0,5;\n9;\n", ""],
    ["interval,severity\n1,major\n2,minor\n4,major\n9,major\n", 'where = { severity = "major" }'],
    ["time,note\n1,Secret\n4,\n9,\n20,\n", "end = 30"],
    ["week,count,note\n1,9,Secret\n2,5,\n4,1,\n", ""],
    ["date,cumulative\n01/13/2024,9\n01/20/2024,14\n01/27/2024,15\n", ""],
  ])("for other shapes: %j", (data, more) => {
    const csv = checkedExtract({ "a.rpat": analysisOf('"raw.csv"', more), "raw.csv": data });
    expect(csv).not.toContain("Secret");
  });

  test("for several files, and an encoding that is stated", () => {
    const page = (rows: Report[]) => Buffer.from(csvOf(rows), "latin1");
    checkedExtract({
      "a.rpat": analysisOf('"p*.csv"', 'encoding = "windows-1252"'),
      "p1.csv": page(reports().slice(15)),
      "p2.csv": page(reports().slice(0, 20)),
    });
  });
});

describe("is fit for git", () => {
  const extract = (rows: Report[], more?: string) =>
    rpat(["extract", "a.rpat"], { cwd: tempFolder(project(rows, more)) });

  test("with no free text, people or stories, whatever the export's order", () => {
    const { stdout } = extract(reports());
    expect(stdout).not.toMatch(/Secret|Quill|Marsh|Thorn|Vance|Story/);
    expect(extract(reports().reverse()).stdout).toBe(stdout);
  });

  test("a new export changes only the lines of the reports that changed", () => {
    const rows = reports(44);
    const before = new Set(extract(rows.slice(0, 40)).stdout.split("\n"));
    const changes = { 4: { "Issue Type": "Bug", Reporter: "Aa" }, 6: { Assignee: "Ab" } };
    const after = extract(changed(changes, rows)).stdout.split("\n");
    const ids = after.filter((line) => !before.has(line)).map((line) => line.split(",")[0]);
    expect(ids).toEqual(["SIM-5", "SIM-7", "SIM-41", "SIM-42", "SIM-43", "SIM-44"]);
  });

  test("a filter on a person gets their number", () => {
    const rows = reports().map((row) => ({ ...row, Checker: row.Assignee ?? "" }));
    const more = 'where = { Reporter = "bo marsh" }\nexclude = { Checker = "Cy Thorn" }';
    const { stdout, stderr } = extract(rows, more);
    expect(stdout).not.toMatch(/Quill|Marsh|Thorn|Vance/i);

    const settings = [...stderr.matchAll(/To analyse it, set data\.(.*)/g)].map((line) => line[1]);
    expect(settings).toHaveLength(2);
    const copy = tempFolder({ ...project(rows, settings.join("\n")), "raw.csv": stdout });
    expect(figuresOf(analyse(copy))).toEqual(figuresOf(analyse(tempFolder(project(rows, more)))));
  });

  test("no cell is a formula, and no version a number", () => {
    const names = ["=cmd()", "+1", "-2+3", "@SUM(A1)", '=A("x",1)', "1-2"];
    const rows = reports().map((row, i) => ({ ...row, "Component/s": names[i % 6] ?? "" }));
    const csv = checkedExtract(project(rows, '[components]\nweights = "share"\n'));
    expect(csv).not.toMatch(/(^|,)"?([=+@-]|3\.10|1-2)/m);
    expect(csv).toContain(",\u200B3.10,");
  });
});

describe("refuses", () => {
  test.each([
    ["skipped rows that may be open", project(changed({ 3: { Created: "" } })), "may be open"],
    ["inline data", { "a.rpat": "data.intervals = [1, 2, 3]" }, "nothing to extract"],
    ["data with errors", project(reports(), 'dates = "Born"'), "no column"],
  ])("%s, and leaves the last extract alone", (_, files, says) => {
    const cwd = tempFolder({ ...files, "e.csv": "old" });
    const outcome = rpat(["extract", "a.rpat", "-o", "e.csv"], { cwd });
    expect(outcome).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(says) });
    expect(readText(cwd, "e.csv")).toBe("old");
  });

  test("an extract that would read back differently", () => {
    // The filter picks a date by its spelling, which the extract changes.
    const cwd = tempFolder(project(reports(), 'exclude = { Created = "2024-01-02 09:30" }'));
    const { status, stdout, stderr } = rpat(["extract", "a.rpat"], { cwd });
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain("would differ from the data in its failure times");
  });

  test("to replace its own input", () => {
    const cwd = tempFolder(project(reports()));
    expect(rpat(["extract", "a.rpat", "-o", "raw.csv"], { cwd }).stderr).toContain("is an input");
    rpatOutput(["extract", "a.rpat", "-o", "new/e.csv"], { cwd });
    expect(readText(cwd, "new/e.csv")).toBe(rpatOutput(["extract", "a.rpat"], { cwd }));
  });
});
