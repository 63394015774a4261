import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  type Files,
  readText,
  rpat,
  rpatOutput,
  tempFolder,
  writeFiles,
} from "../helpers/index.ts";
import { schemaChecker } from "../helpers/schemas.ts";
import { intervals, intervalsCsv, repository } from "./analyses.ts";
import {
  type Analysis,
  analyse,
  analysisOf,
  csvOf,
  figuresOf,
  reports,
  without,
} from "./exports.ts";

const all = reports();
const [early, late] = [all.slice(0, 20), all.slice(20)];

function analysePages(files: Files, more?: string, file = '"p*"'): Analysis {
  return analyse(tempFolder({ ...files, "a.rpat": analysisOf(file, more) }));
}

function finding({ diagnostics }: Analysis, code: string) {
  const found = diagnostics.find((each) => each.code === code);
  expect(found, JSON.stringify(diagnostics)).toBeDefined();
  return found;
}

function namesRead(names: string[], file: string): string[] | undefined {
  const files = Object.fromEntries(names.map((name, i) => [name, intervalsCsv([i + 1, 50 + i])]));
  return analysePages(files, "", file).data?.files.map((each) => each.file);
}

const whole = () => figuresOf(analysePages({ "p.csv": csvOf(all) }));

describe("finding the files", () => {
  test.each([
    ['"p-*.csv"', ["p-1.csv", "p-2.csv", "p-10.csv"]],
    ['"p-?.csv"', ["p-1.csv", "p-2.csv"]],
    ['"p-[!1].csv"', ["p-2.csv"]],
    ['"*/q.csv"', ["2023/q.csv", "2024/q.csv"]],
    ['"b*"', ["b.csv", "b (1).csv"]],
    ['"x[1].csv"', ["x[1].csv"]],
    ['["p-10.csv", "./p-10.csv", "p-[0-9].csv"]', ["p-10.csv", "p-1.csv", "p-2.csv"]],
    ["['2024\\q.csv']", ["2024/q.csv"]],
  ])("%s", (file, expected) => {
    const names = ["p-10.csv", "p-2.csv", "p-1.csv", "2024/q.csv", "2023/q.csv", "2022/r.csv"];
    expect(namesRead([...names, "b (1).csv", "b.csv", "x[1].csv", "x1.csv"], file)).toEqual(
      expected,
    );
  });

  test("a pattern passes over hidden files, locks, folders and rpat's own files", () => {
    const names = ["d.csv", ".d.csv", "~$d.xlsx", "a.rpat.snap", "old/d.csv"];
    expect(namesRead(names, '"*"')).toEqual(["d.csv"]);
  });

  test.each([
    ['"none/*.csv"', "no-matching-file"],
    ['["p.csv", "q*.csv"]', "no-matching-file"],
    ['"**/p.csv"', "unsupported-pattern"],
    ['["p.csv", "q.csv"]', "unreadable-file"],
    ["[]", "empty-value"],
  ])("%s is an error", (file, code) => {
    const analysis = analysePages({ "p.csv": csvOf(all) }, "", file);
    expect(finding(analysis, code)).toMatchObject({ severity: "error", file: "a.rpat" });
    expect(analysis.data).toBeNull();
  });
});

describe("joining them", () => {
  test("pages in other formats, encodings and orders give the figures of the whole", () => {
    const reversed = Object.keys(all[0] ?? {}).reverse();
    const analysis = analysePages({
      "p1.csv": Buffer.from(csvOf(all.slice(0, 15)), "latin1"),
      "p2.csv": Buffer.from(`\uFEFF${csvOf(all.slice(12, 30), reversed)}`, "utf16le"),
      "p3.json": JSON.stringify(all.slice(27)),
      "p4.csv": csvOf([], reversed),
      "p5.json": '{"total": 40, "issues": []}',
      "p6.json": "[]",
      "p7.csv": "",
    });
    expect(figuresOf(analysis)).toEqual(whole());
    expect(analysis.diagnostics.filter(({ file }) => file !== "a.rpat")).toEqual([]);
    expect(analysis.data).toMatchObject({ file: "p1.csv", failures: 32, rows: { read: 46 } });
    expect(analysis.data?.rows.skipped).toMatchObject([{ rows: 6 }]);
    expect(schemaChecker("result")(analysis)).toEqual([]);
  });

  test("a header may be repeated a different number of times", () => {
    const files = {
      "p1.csv": "Key,Created,Labels\nA-1,2024-01-01,bug\nA-2,2024-01-02,ui\n",
      "p2.csv": "Key,Labels,Labels,Created\nA-3,ui,bug,2024-01-05\nA-4,bug,,2024-01-09\n",
    };
    expect(analysePages(files, 'where = { Labels = "bug" }').data?.failures).toBe(3);
  });

  test("intervals run on from one file to the next", () => {
    const files = {
      "p-2.csv": intervalsCsv(intervals.slice(0, 25)),
      "p-10.csv": intervalsCsv(intervals.slice(25)),
    };
    expect(figuresOf(analysePages(files, ""))).toEqual(
      figuresOf(analysePages({ "p.csv": intervalsCsv() }, "")),
    );
  });

  test.each([
    ["no status", without("Status", late)],
    ["no column to filter on", without("Issue Type", late)],
    ["another kind of data", intervalsCsv()],
    ["another tracker", "number,title,state,html_url,created\n1,a,open,x,2024-05-01\n"],
  ])("a page with %s is refused", (_, page) => {
    const analysis = analysePages({ "p1.csv": csvOf(early), "p2.csv": page });
    expect(finding(analysis, "files-differ")?.message).toContain("p2.csv");
    expect(analysis.summary.status).toBe("invalid");
  });

  test("columns in different units are not joined", () => {
    const files = { "p1.csv": "Interval (h)\n1\n2\n", "p2.csv": "Interval (min)\n90\n200\n" };
    finding(analysePages(files, 'intervals = "Interval (h)"'), "files-differ");
  });

  test("a page without a lesser column, or with nothing in it, gets a warning", () => {
    const files = { "p1.csv": without("Component/s", early), "p2.csv": "", "p3.csv": csvOf(late) };
    const analysis = analysePages(files);
    expect(finding(analysis, "column-missing-from-file")?.message).toContain('"p1.csv"');
    expect(finding(analysis, "empty-file")?.message).toContain('"p2.csv"');
    expect(analysis.data?.failures).toBe(32);
  });

  test("problems, the account of rows and open reports point into the right file", () => {
    const damaged = late.map((row, i) => (i === 2 ? { ...row, Created: "soon" } : row));
    const files = {
      "p1.csv": csvOf(early),
      "p2.csv": csvOf(damaged, Object.keys(all[0] ?? {}).reverse()),
    };
    const analysis = analysePages(files);
    const problem = finding(analysis, "unreadable-date");
    expect(problem).toMatchObject({ file: "p2.csv", range: { start: { line: 3 } } });
    expect(files["p2.csv"].split("\n")[3]?.slice(problem?.range?.start.character)).toMatch(
      /^"?soon/,
    );
    expect(problem?.message).toContain("line 4 of p2.csv");
    expect(analysis.data?.rows.skipped).toMatchObject([{ lines: [4], files: ["p2.csv"] }]);

    const stragglers = analysis.backlog?.stragglers ?? [];
    expect(stragglers.map(({ file }) => file)).toContain("p2.csv");
    for (const { id, file, line } of stragglers) {
      expect(files[file as keyof typeof files].split("\n")[line - 1]).toContain(`"${id}"`);
    }
  });

  test("a file that cannot be read is named", () => {
    const { diagnostics } = analysePages({ "p1.csv": csvOf(early), "p2.json": '[{"a": 1},\n{' });
    expect(diagnostics[0]).toMatchObject({ severity: "error", file: "p2.json" });
  });
});

describe("overlap", () => {
  const stale = { ...all[0], Status: "Open", Resolved: "", Updated: "2024-01-01 09:30" };

  test.each(["p0.csv", "p2.csv"])("the later update counts, with the other in %s", (name) => {
    expect(figuresOf(analysePages({ "p1.csv": csvOf(all), [name]: csvOf([stale]) }))).toEqual(
      whole(),
    );
  });

  test("a filter does not choose between two copies", () => {
    const retyped = { ...all[4], "Issue Type": "Bug", Updated: "2024-01-01 00:10" };
    expect(analysePages({ "p0.csv": csvOf([retyped]), "p1.csv": csvOf(all) }).data?.failures).toBe(
      32,
    );
  });

  test("copies that differ are refused if nothing says which is later", () => {
    const files = { "p1.csv": without("Updated", all), "p2.csv": without("Updated", [stale]) };
    const problem = finding(analysePages(files), "conflicting-rows");
    expect(problem).toMatchObject({ severity: "error", file: "p2.csv" });
    expect(problem?.message).toMatch(/SIM-1.*line 2 of p1.csv.*line 2 of p2.csv/);
  });

  test("without ids, rows that are alike to the minute count once", () => {
    const files = {
      "p1.csv": without("Issue key", all.slice(0, 23)),
      "p2.csv": without("Issue key", late),
    };
    expect(analysePages(files).data?.failures).toBe(32);
  });

  test.each([
    ["date\n2024-01-01\n2024-01-05\n", "date\n2024-01-05\n2024-01-20\n", 4],
    ["id,date\n1,2024-01-01\n2,2024-01-05\n", "id,date\n,2024-01-05\n3,2024-01-20\n", 4],
    [intervalsCsv([9, 1, 2, 3, 4]), intervalsCsv([1, 2, 3, 4, 20]), 10],
  ])("rows that may be copies are counted, with a warning", (first, second, failures) => {
    const analysis = analysePages({ "p1.csv": first, "p2.csv": second }, "");
    expect(finding(analysis, "possible-overlap")?.file).toBe("p2.csv");
    expect(analysis.data?.failures).toBe(failures);
  });

  test("numbered intervals and periods count once", () => {
    const timed = { "p1.csv": "FN,IF\n1,3\n2,9\n3,4\n", "p2.csv": "FN,IF\n3,4\n4,20\n" };
    expect(analysePages(timed, "").data).toMatchObject({ failures: 4, end: 36 });

    const counted = { "p1.csv": "week,count\n1,9\n2,5\n", "p2.csv": "week,count\n2,5\n3,1\n" };
    expect(analysePages(counted, "").data).toMatchObject({ failures: 15, end: 3 });
    finding(analysePages({ ...counted, "p3.csv": "week,count\n3,2\n" }, ""), "conflicting-rows");
  });
});

describe("in CI", () => {
  const files = {
    "a.rpat": analysisOf('"x/*.csv"'),
    "x/1.csv": csvOf(early),
    "x/2.csv": csvOf(late),
  };

  test("a snapshot goes stale when any file changes or comes", () => {
    const cwd = tempFolder(files);
    rpatOutput(["snapshot", "a.rpat"], { cwd });
    expect(rpat(["check", "a.rpat"], { cwd }).status).toBe(0);
    for (const change of [{ "x/2.csv": csvOf(late).replace("Secret", "s") }, { "x/3.csv": "" }]) {
      writeFiles(cwd, { ...files, ...change });
      expect(rpat(["check", "a.rpat"], { cwd }).status).toBe(1);
    }
  });

  test("a diff takes what the pattern matched then", () => {
    const cwd = repository(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [`in/${name}`, text])),
    );
    fs.rmSync(path.join(cwd, "in/x/2.csv"));
    writeFiles(cwd, { "in/x/3.csv": csvOf(late.slice(0, 10)) });
    expect(rpatOutput(["diff", "in/a.rpat"], { cwd })).toMatch(/Bugs +32 +24/);
  });

  test("a report replaces none of the files, and names no folder of the author's", () => {
    const spec = analysisOf('["x/1.csv", "out/report.txt"]');
    const cwd = tempFolder({ ...files, "a.rpat": spec, "out/report.txt": csvOf(late) });
    expect(rpat(["report", "a.rpat", "-o", "out"], { cwd }).stderr).toContain("is an input");
    rpatOutput(["report", path.join(cwd, "a.rpat"), "-o", "shared"], { cwd });
    expect(readText(cwd, "shared/report.html")).not.toContain(cwd);
  });
});
