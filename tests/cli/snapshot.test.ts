import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import {
  readText,
  rpat,
  rpatOutput,
  rpatResults,
  tempFolder,
  writeFiles,
} from "../helpers/index.ts";
import {
  costs,
  git,
  hostileFiles,
  intervals,
  intervalsCsv,
  misspelt,
  project,
  repository,
  targetMet,
} from "./analyses.ts";

const analysis = targetMet + costs;

function snapshotted(cwd = project({ "a.rpat": analysis })) {
  rpatOutput(["snapshot", "a.rpat"], { cwd });
  return { cwd, snapshot: readText(cwd, "a.rpat.snap") };
}

function check(cwd: string) {
  return rpat(["check", "a.rpat"], { cwd });
}

function scaleMtbf(snapshot: string, factor: number): string {
  const scaled = snapshot.replace(/(?<=^forecast\.mtbf\.median = ).*/m, (value) =>
    String(Number(value) * factor),
  );
  expect(scaled).not.toBe(snapshot);
  return scaled;
}

test("holds the inputs, the verdict and the result's key figures, as TOML", () => {
  const { cwd, snapshot } = snapshotted();
  const [result] = rpatResults<{ forecast: { horizons: { median: number }[] } }>(
    ["run", "a.rpat"],
    { cwd },
  );
  const spread = { median: expect.any(Number), low: expect.any(Number), high: expect.any(Number) };

  expect(parse(snapshot)).toMatchObject({
    version: 1,
    settings: { data: { file: "data.csv" }, target: { mtbf: 0.5 }, cost: { testing: 1 } },
    verdict: "met",
    data: { sha256: createHash("sha256").update(intervalsCsv()).digest("hex"), failures: 40 },
    trend: { verdict: "growth", laplace: expect.any(Number) },
    forecast: {
      horizon_1: { ...spread, median: result.forecast.horizons[0].median },
      mtbf: spread,
    },
    target: { chance: expect.any(Number), wait: 0 },
    release: { optimum: { wait: expect.any(Number), cost: spread } },
  });
  expect(check(cwd)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("snapshot current"),
  });
});

test("is the same from any folder and any number of threads", () => {
  const other = project({ "a.rpat": analysis });
  rpatOutput(["snapshot", other], { env: { RPAT_THREADS: "1" } });
  expect(readText(other, "a.rpat.snap")).toBe(snapshotted().snapshot);
});

test.each([
  ["data.csv", intervalsCsv([...intervals, 60]), "the data changed"],
  ["data.csv", intervalsCsv([0.601, ...intervals.slice(1)]), "the data changed"],
  ["a.rpat", analysis.replace("0.5", "0.51"), "settings.target.mtbf was 0.5 and is 0.51"],
  ["a.rpat", targetMet, "is gone"],
])("goes stale when %s changes, until it is taken again", (name, text, reason) => {
  const { cwd } = snapshotted();
  writeFiles(cwd, { [name]: text });

  const { status, stdout } = check(cwd);
  expect(stdout).toMatch(/^a\.rpat\.snap:\d+:\d+: error: .*rpat snapshot a\.rpat/m);
  expect(stdout).toContain("[snapshot-stale]");
  expect(stdout).toContain(reason);
  expect(status).toBe(1);
  expect(check(snapshotted(cwd).cwd).status).toBe(0);
});

describe("from an earlier release", () => {
  function earlier(change: (snapshot: string) => string): string {
    const { cwd, snapshot } = snapshotted();
    writeFiles(cwd, { "a.rpat.snap": change(snapshot.replace(/^method = .*\n/m, "")) });
    return cwd;
  }

  test("is compared on the keys that it has", () => {
    const cwd = earlier((snapshot) => snapshot.replace(/^forecast\.mtbf.*\n/gm, ""));
    expect(check(cwd).status).toBe(0);
  });

  test("says when only the method has moved its figures", () => {
    const cwd = earlier((snapshot) => scaleMtbf(snapshot, 2));
    expect(check(cwd).stdout).toMatch(/only the method has moved.*rpat snapshot a\.rpat/);

    writeFiles(cwd, { "a.rpat": `${analysis}[forecast]\nlevel = 0.9\n` });
    expect(check(cwd).stdout).toContain("is stale: settings.forecast.level is new");
  });
});

test("goes stale when inline data changes", () => {
  const inline = (first: number) => `[data]\nintervals = [${first}, 2, 4, 9, 20, 35]\n`;
  const { cwd } = snapshotted(tempFolder({ "a.rpat": inline(1) }));
  writeFiles(cwd, { "a.rpat": inline(1.001) });
  expect(check(cwd).stdout).toContain("the data changed");
});

test("stays current through comments, spelling, order and the title", () => {
  const { cwd } = snapshotted();
  writeFiles(cwd, {
    "a.rpat": `# Note\ntitle = "New"\n${costs.replace("= 1\n", "= 1.0\n")}${targetMet}`,
  });
  expect(check(cwd).status).toBe(0);
});

test("stays current in a checkout with CRLF line ends", () => {
  const origin = repository({ "a.rpat": analysis, "a.rpat.snap": snapshotted().snapshot });
  const clone = tempFolder();
  git(clone, "clone", "--quiet", "--config", "core.autocrlf=true", origin, ".");

  expect(readText(clone, "data.csv")).toContain("\r\n");
  expect(check(clone)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("snapshot current"),
  });
});

test("allows another processor's figures, and is then left as it is", () => {
  const { cwd, snapshot } = snapshotted();
  writeFiles(cwd, { "a.rpat.snap": scaleMtbf(snapshot, 1.02) });
  expect(check(cwd).status).toBe(0);
  expect(snapshotted(cwd).snapshot).toBe(scaleMtbf(snapshot, 1.02));

  writeFiles(cwd, { "a.rpat.snap": scaleMtbf(snapshot, 1.1) });
  expect(check(cwd)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("forecast.mtbf.median was"),
  });
});

test("keeps users' text as text", () => {
  const { cwd, snapshot } = snapshotted(tempFolder(hostileFiles()));
  expect(parse(snapshot)).toHaveProperty("components.riskiest");
  expect(check(cwd).status).toBe(0);
});

test.each(["", "version = 1\n<<<<<<< HEAD\n"])(
  "a damaged one (%j) is bad input, and can be replaced",
  (text) => {
    const cwd = project({ "a.rpat": analysis, "a.rpat.snap": text });
    expect(check(cwd)).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("[snapshot-invalid]"),
    });
    expect(check(snapshotted(cwd).cwd).status).toBe(0);
  },
);

test.each([
  ["it is from a newer rpat", { "a.rpat.snap": "version = 2\n" }, "Update rpat"],
  ["the analysis has errors", { "a.rpat.snap": "version = 1\n", "a.rpat": misspelt }, "unitt"],
  [
    "it is the data",
    { "a.rpat.snap": intervalsCsv(), "a.rpat": analysis.replace("data.csv", "a.rpat.snap") },
    "is an input",
  ],
])("the file is not overwritten when %s", (_, files, message) => {
  const cwd = project({ "a.rpat": analysis, ...files });
  expect(rpat(["snapshot", "a.rpat"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readText(cwd, "a.rpat.snap")).toBe(files["a.rpat.snap"]);
});

test("is replaced in one step, with its permissions, and leaves no draft", () => {
  const cwd = project({ "a.rpat": analysis, "a.rpat.snap": "old" });
  const file = path.join(cwd, "a.rpat.snap");
  fs.chmodSync(file, 0o640);
  const reader = fs.openSync(file, "r");
  snapshotted(cwd);

  expect(fs.readFileSync(reader, "utf8")).toBe("old");
  fs.closeSync(reader);
  expect(fs.statSync(file).mode & 0o777).toBe(0o640);
  expect(fs.readdirSync(cwd).sort()).toEqual(["a.rpat", "a.rpat.snap", "data.csv"]);
});

test("holds the failure-free time that would meet the target", () => {
  const { cwd, snapshot } = snapshotted(project({ "a.rpat": targetMet.replace("0.5", "30") }));
  const [{ target }] = rpatResults<{ target: { clean_wait: number } }>(["run", "a.rpat"], { cwd });
  expect(target.clean_wait).toBeGreaterThan(0);
  expect(parse(snapshot)).toMatchObject({
    target: { clean_wait: Number(target.clean_wait.toPrecision(3)) },
  });
});

test("periods that are listed beside a data file are an input", () => {
  const spec = '[data]\nfile = "a.csv"\ncounts = "n"\nperiod_ends = [10, 20, 30, 40]\n';
  const { cwd } = snapshotted(tempFolder({ "a.rpat": spec, "a.csv": "n\n9\n6\n4\n2\n" }));
  writeFiles(cwd, { "a.rpat": spec.replace("20", "20.01") });
  expect(check(cwd)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("settings.data.period_ends was"),
  });
});
