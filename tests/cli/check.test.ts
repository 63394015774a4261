import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { blocksOf } from "../docs/pages.ts";
import { rpat, tempFolder } from "../helpers/index.ts";
import { intervalsCsv, misspelt, noTarget, project, targetMet, targetMissed } from "./analyses.ts";

describe("the exit status", () => {
  test.each([
    [0, targetMet, "passed: a.rpat (target met, no snapshot)"],
    [0, noTarget, "passed: a.rpat (no target, no snapshot)"],
    [1, targetMissed, /^a\.rpat:7:1: error: .* \[target-missed\]$/m],
    [2, misspelt, /^a\.rpat:4:1: error: /m],
  ])("is %i", (expected, analysis, message) => {
    const { status, stdout } = rpat(["check", "a.rpat"], { cwd: project({ "a.rpat": analysis }) });
    expect(stdout).toMatch(message);
    expect(status).toBe(expected);
  });

  test("is 1 for a target that cannot be judged", () => {
    const cwd = tempFolder({ "a.rpat": "[data]\ncounts = [5]\n[target]\nremaining_faults = 1\n" });
    const { status, stdout } = rpat(["check", "a.rpat"], { cwd });
    expect(stdout).toContain("error: Cannot tell: ");
    expect(stdout).toContain("[target-undecided]");
    expect(stdout).not.toContain("[target-unknown]");
    expect(status).toBe(1);
  });

  test("is the worst of the files'", () => {
    const cwd = project({ "a.rpat": misspelt, "b.rpat": targetMissed, "c.rpat": targetMet });
    const { status, stdout } = rpat(["check", "."], { cwd });
    expect(stdout).toMatch(/3 files checked: 1 passed, 1 failed, 1 invalid\n$/);
    expect(status).toBe(2);
    expect(rpat(["check", "b.rpat", "c.rpat"], { cwd }).status).toBe(1);
  });

  test.each([".", "missing"])("is 2 when %s holds nothing to check", (argument) => {
    expect(rpat(["check", argument], { cwd: project({}) }).status).toBe(2);
  });
});

test("folders are walked in order, each file once, without hidden or foreign ones", () => {
  const cwd = project({
    "z.rpat": targetMet,
    "port/arm/a.RPAT": targetMissed,
    "port/arm/data.csv": intervalsCsv(),
    ".cache/old.rpat": misspelt,
    "node_modules/x/x.rpat": misspelt,
  });
  fs.symlinkSync("..", path.join(cwd, "port/loop"));

  const { stdout } = rpat(["check", ".", "port", "./z.rpat", "--format", "json"], { cwd });
  expect(
    stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { file: "port/arm/a.RPAT", outcome: "failed", verdict: "not-met", snapshot: "none" },
    { file: "z.rpat", outcome: "passed", verdict: "met", snapshot: "none" },
  ]);
});

describe("GitHub annotations", () => {
  test("point into the checkout from any working folder", () => {
    const workspace = tempFolder({ "port/a.rpat": misspelt });
    const { status, stdout } = rpat(["check", "a.rpat", "--format", "github"], {
      cwd: path.join(workspace, "port"),
      env: { GITHUB_WORKSPACE: workspace },
    });
    expect(stdout).toMatch(/^::error file=port\/a\.rpat,line=4,endLine=4,col=1,endColumn=5,title=/);
    expect(status).toBe(2);
  });

  test("cannot be forged by a file's name or text", () => {
    const name = "::warning::a,b\n::notice::.rpat";
    const cwd = project({ [name]: noTarget.replace('"interval"', '"x\\n::error::forged%0A"') });
    const options = { cwd, env: { GITHUB_WORKSPACE: "" } };

    const lines = rpat(["check", ".", "--format", "github"], options).stdout.trimEnd().split("\n");
    expect(lines).toEqual([
      expect.stringMatching(/^::error file=%3A%3Awarning%3A%3Aa%2Cb[^:]*::.*forged%250A/),
      "1 file checked: 1 invalid",
    ]);
    expect(rpat(["check", "."], options).stdout).not.toMatch(/^\s*::/m);
  });
});

describe("SARIF", () => {
  const sarif = (cwd: string) =>
    JSON.parse(
      rpat(["check", ".", "--format=sarif"], { cwd, env: { GITHUB_WORKSPACE: "" } }).stdout,
    );

  test("is one log, with each finding's rule and place", () => {
    const log = sarif(project({ "a é#1.rpat": targetMissed, "b.rpat": misspelt }));
    const [{ tool, results }] = log.runs;
    const errors = results.filter(({ level }) => level === "error");

    expect(log.version).toBe("2.1.0");
    expect(errors.map(({ locations }) => locations[0].physicalLocation)).toMatchObject([
      { artifactLocation: { uri: "a%20%C3%A9%231.rpat" }, region: { startLine: 7 } },
      {
        artifactLocation: { uri: "b.rpat" },
        region: { startLine: 4, startColumn: 1, endColumn: 6 },
      },
    ]);
    expect(errors[0].ruleId).toBe("target-missed");
    expect(tool.driver.rules.map(({ id }) => id)).toEqual([
      ...new Set(results.map(({ ruleId }) => ruleId)),
    ]);
  });

  test("describes each rule once, with the three texts that GitHub requires", () => {
    const [{ tool }] = sarif(project({ "a.rpat": misspelt, "b.rpat": misspelt })).runs;
    expect(tool.driver.rules).toEqual([
      {
        id: "unknown-key",
        shortDescription: { text: "There is no such setting." },
        fullDescription: {
          text: expect.stringMatching(/^There is no such setting\. Each setting/),
        },
        help: { text: expect.stringContaining("rpat reference") },
      },
    ]);
  });

  test("the manual's job may upload it, and does so when the gate fails", () => {
    const job =
      blocksOf("docs/ci.md").find(({ text }) => text.includes("upload-sarif"))?.text ?? "";
    const [, permissions = ""] = /^ {4}permissions:\n((?: {6}.*\n)+)/m.exec(job) ?? [];
    expect(permissions.match(/[\w-]+: \w+/g)?.sort()).toEqual([
      "actions: read",
      "contents: read",
      "security-events: write",
    ]);

    const [, command = "", file = ""] = /rpat (check .*) > (\S+)$/m.exec(job) ?? [];
    const { status, stdout } = rpat(command.split(" "), {
      cwd: project({ "a.rpat": targetMissed }),
    });
    expect([status, JSON.parse(stdout).version]).toEqual([1, "2.1.0"]);
    expect(job).toMatch(
      /- if: \$\{\{ !cancelled\(\) \}\}\n +uses: github\/codeql-action\/upload-sarif@/,
    );
    expect(job).toContain(`sarif_file: ${file}\n`);
  });

  test("lets no text become a link or a placeholder", () => {
    const log = sarif(project({ "a.rpat": `${noTarget}"[here](x) {0}" = 1\n` }));
    expect(log.runs[0].results[0].message.text).toContain("[here\\](x) {{0}}");
  });
});
