import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readText, rpat, rpatOutput, rpatResults, tempFolder } from "../helpers/index.ts";
import {
  hostileFiles,
  hostileNames,
  intervalsCsv,
  misspelt,
  project,
  targetMissed,
} from "./analyses.ts";

interface Result {
  title: string;
  charts: {
    id: string;
    series: { x: number[]; y: number[] }[];
    bands: { x: number[] }[];
    markers: [];
  }[];
}

function report(cwd: string, folder = "out") {
  return rpat(["report", "a.rpat", "-o", folder], { cwd });
}

function embeddedResult(page: string): Result {
  return JSON.parse(/<script type="application\/json" id="result">(.*?)<\/script>/s.exec(page)![1]);
}

function csvRows(text: string): string[][] {
  const cell = /(?<=^|,)("(?:[^"]|"")*"|[^,]*)/g;
  return text
    .trimEnd()
    .split("\n")
    .map((line) => line.match(cell) ?? []);
}

test("writes the result as a page, as text and as one table for each chart", () => {
  const cwd = project({ "a.rpat": targetMissed });
  const [result] = rpatResults<Result>(["run", "a.rpat"], { cwd });
  expect(report(cwd, "deep/out").status).toBe(0);

  const out = path.join(cwd, "deep/out");
  expect(embeddedResult(readText(out, "report.html"))).toEqual(result);
  expect(readText(out, "report.txt")).toBe(rpatOutput(["run", "a.rpat", "--full"], { cwd }));
  expect(fs.readdirSync(path.join(out, "charts"))).toHaveLength(result.charts.length);

  expect(result.charts.length).toBeGreaterThan(3);
  for (const { id, series, bands, markers } of result.charts) {
    const [headings, ...rows] = csvRows(readText(out, "charts", `${id}.csv`));
    expect(rows).toHaveLength([...series, ...bands].flatMap(({ x }) => x).length + markers.length);
    expect(rows.filter((row) => row.length !== headings.length)).toEqual([]);
  }

  const [observed] = result.charts.find(({ id }) => id === "cumulative")!.series;
  const [headings, ...rows] = csvRows(readText(out, "charts/cumulative.csv"));
  expect(headings[2]).toMatch(/\(days\)"$/);
  observed.x.forEach((x, i) => {
    expect(Number(rows[i][2])).toBeCloseTo(x, 2);
    expect(Number(rows[i][3])).toBe(observed.y[i]);
  });
});

test("the page's policy allows its own script and style, and nothing else", () => {
  const cwd = project({ "a.rpat": targetMissed });
  report(cwd);
  const page = readText(cwd, "out/report.html");
  const hashOf = (tag: string) => {
    const text = new RegExp(`<${tag}>(.+?)</${tag}>`, "s").exec(page)![1];
    return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  };

  expect(page).toContain(
    `default-src 'none'; script-src ${hashOf("script")}; style-src ${hashOf("style")}; ` +
      "img-src data:; connect-src 'none'",
  );
});

test("does not give away the author's folders", () => {
  const cwd = project({ "a.rpat": targetMissed });
  rpatOutput(["report", path.join(cwd, "a.rpat"), "-o", path.join(cwd, "out")]);
  expect(readText(cwd, "out/report.html")).not.toContain(cwd);
});

test("users' text stays text in the page and the tables", () => {
  const cwd = tempFolder(hostileFiles());
  expect(report(cwd).status).toBe(0);

  const page = readText(cwd, "out/report.html");
  expect(page).not.toContain("<img src=x");
  expect(page.match(/<\/script/gi)).toHaveLength(2);
  expect(embeddedResult(page).title).toBe(hostileNames.join(" "));

  const charts = path.join(cwd, "out/charts");
  const cells = fs.readdirSync(charts).flatMap((name) => csvRows(readText(charts, name)).flat());
  expect(cells).toContain(`"'=cmd()"`);
  expect(cells.filter((cell) => /^"[=+\-@]|^[=+@]/.test(cell))).toEqual([]);
});

test.each([".", "link"])("writes nothing when an output in %s is the data", (folder) => {
  const cwd = tempFolder({
    "a.rpat": targetMissed.replace("data.csv", "report.txt"),
    "report.txt": intervalsCsv(),
  });
  fs.symlinkSync(".", path.join(cwd, "link"));

  expect(report(cwd, folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is an input"),
  });
  expect(readText(cwd, "report.txt")).toBe(intervalsCsv());
  expect(fs.readdirSync(cwd).sort()).toEqual(["a.rpat", "link", "report.txt"]);
});

test("an output that is a link is replaced, not followed", () => {
  const cwd = project({ "a.rpat": targetMissed, "notes.txt": "mine" });
  fs.symlinkSync("notes.txt", path.join(cwd, "report.txt"));
  expect(report(cwd, ".").status).toBe(0);
  expect(readText(cwd, "notes.txt")).toBe("mine");
});

test.each([
  [{ "a.rpat": misspelt, "out/report.html": "old" }, "unitt"],
  [{ "a.rpat": targetMissed, out: "old" }, "The folder out cannot be made"],
  [{ "a.rpat": targetMissed, "out/report.html/x": "old" }, "out/report.html cannot be written"],
])("a failure names its cause and changes nothing (%#)", (files, message) => {
  const cwd = project(files);
  const before = fs.readdirSync(cwd, { recursive: true });
  expect(report(cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(fs.readdirSync(cwd, { recursive: true })).toEqual(before);
  expect(readText(cwd, Object.keys(files)[1])).toBe("old");
});
