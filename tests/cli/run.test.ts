import { describe, expect, test } from "vitest";
import { rpat, rpatOutput, rpatResults, tempFolder, writeFiles } from "../helpers/index.ts";
import { schemaChecker } from "../helpers/schemas.ts";
import {
  hostileFiles,
  intervals,
  intervalsCsv,
  misspelt,
  noTarget,
  project,
  targetMissed,
} from "./analyses.ts";

interface Result {
  file: string;
  summary: { status: string };
  data: { failures: number };
  fits: { log_likelihood: number }[];
  forecast: unknown;
}

describe("run and fit", () => {
  test("a missed target is an answer, not an error", () => {
    const cwd = project({ "a.rpat": targetMissed });
    expect(rpatResults<Result>(["run", "a.rpat"], { cwd })[0].summary.status).toBe("not-met");
  });

  test("fit gives the estimates of run, and no forecast", () => {
    const cwd = project({ "a.rpat": noTarget });
    const [full] = rpatResults<Result>(["run", "a.rpat"], { cwd });
    const [fitted] = rpatResults<Result>(["fit", "a.rpat"], { cwd });
    const likelihoods = (result: Result) => result.fits.map((fit) => fit.log_likelihood);

    expect(likelihoods(fitted)).toEqual(likelihoods(full));
    expect(fitted.fits).toHaveLength(2);
    expect(fitted.forecast).toBeNull();
    expect(full.forecast).not.toBeNull();
  });

  test("results come in the order given, whatever the threads, locale and zone", () => {
    // The first takes longest.
    const cwd = project({ "small.csv": intervalsCsv(intervals.slice(0, 5)), "a.rpat": noTarget });
    const files = ["data.csv", "a.rpat", "small.csv", "a.rpat"];
    const run = (env: NodeJS.ProcessEnv) => rpatResults<Result>(["run", ...files], { cwd, env });

    const parallel = run({ RPAT_THREADS: "4", TZ: "Asia/Tokyo", LC_ALL: "de_DE.UTF-8" });
    expect(parallel.map((result) => result.file)).toEqual(files);
    expect(parallel).toEqual(run({ RPAT_THREADS: "1", TZ: "UTC", LC_ALL: "C" }));
  });

  test("a bad file exits with 2 and does not stop the others", () => {
    const cwd = project({ "bad.rpat": misspelt, "good.rpat": noTarget });
    const text = rpat(["run", "bad.rpat", "good.rpat"], { cwd });
    expect(text.status).toBe(2);
    expect(text.stderr).toMatch(/^bad\.rpat:4:1: error: .*unitt.*unit/);
    expect(text.stdout.trim()).toBe(rpatOutput(["run", "good.rpat"], { cwd }).trim());

    const json = rpat(["run", "bad.rpat", "missing.rpat", "good.rpat", "--format=json"], { cwd });
    const results = json.stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(json.status).toBe(2);
    expect(results.map(({ summary }) => summary.status)).toEqual([
      "invalid",
      "invalid",
      "no-target",
    ]);
    expect(results.flatMap(schemaChecker("result"))).toEqual([]);
  });

  test("users' text stays text in Markdown and in a CI log", () => {
    const cwd = tempFolder(hostileFiles());
    const markdown = rpatOutput(["run", "a.rpat", "--format", "markdown"], { cwd });
    expect(markdown).toContain("| a\\|b |");
    expect(markdown).not.toMatch(/(?<!\\)<(img|\/script)/);

    const text = rpatOutput(["run", "a.rpat"], { cwd });
    expect(text).toContain("::error::");
    expect(text).not.toMatch(/^\s*::/m);
  });
});

describe("init", () => {
  test("prints an analysis that gives the data file's own result", () => {
    const cwd = tempFolder(hostileFiles());
    writeFiles(cwd, { "new.rpat": rpatOutput(["init", "bugs.csv"], { cwd }) });

    const [configured, direct] = rpatResults<Result>(["fit", "new.rpat", "bugs.csv"], { cwd });
    expect(configured.data.failures).toBe(80);
    expect(configured.fits).toEqual(direct.fits);
  });

  test("prints a file to edit for data that it cannot make out", () => {
    const cwd = tempFolder({ "a.csv": "x,y\n1,4\n5,2\n2,9\n7,3\n" });
    expect(rpat(["init", "a.csv"], { cwd })).toEqual({
      status: 2,
      stdout: expect.stringContaining('file = "a.csv"'),
      stderr: expect.stringContaining("error"),
    });
  });

  test.each([
    ["a.rpat", "takes a data file"],
    ["missing.csv", "does not exist"],
    ["empty.csv", "empty.csv"],
  ])("refuses %s and prints nothing", (file, message) => {
    const cwd = project({ "a.rpat": noTarget, "empty.csv": "" });
    expect(rpat(["init", file], { cwd })).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
