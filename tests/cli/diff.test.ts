import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { readText, rpat, rpatOutput, tempFolder, writeFiles } from "../helpers/index.ts";
import {
  commit,
  costs,
  git,
  hostileFiles,
  intervals,
  intervalsCsv,
  misspelt,
  project,
  repository,
  targetMet,
  targetMissed,
} from "./analyses.ts";

const moreData = intervalsCsv([...intervals, 70, 90, 120]);

function diff(cwd: string, ...args: string[]): string {
  return rpatOutput(["diff", "a.rpat", "--format", "markdown", ...args], { cwd });
}

test("says so when nothing changed", () => {
  const cwd = repository({ "a.rpat": targetMet });
  const text = rpatOutput(["diff", "a.rpat"], { cwd });
  expect(text).toContain(`a.rpat against HEAD (${git(cwd, "rev-parse", "--short=7", "HEAD")})`);
  expect(text).toContain("Nothing changed.");
});

test("names the setting that changed the verdict", () => {
  const cwd = repository({ "a.rpat": targetMet });
  writeFiles(cwd, { "a.rpat": targetMissed });

  const text = rpatOutput(["diff", "a.rpat"], { cwd });
  expect(text).toContain("The verdict changed");
  expect(text).toMatch(/target\.mtbf +0\.5 +5000/);
  expect(text.split("Unchanged")[1]).toMatch(/Trend +Failures slowing down/);
});

test("analyses the data as it was, and leaves the working tree alone", () => {
  const cwd = repository({ "a.rpat": targetMet + costs });
  git(cwd, "tag", "--annotate", "--message", "First", "v1");
  commit(cwd, { "data.csv": moreData });

  const moved = diff(cwd, "--base", "v1");
  expect(moved).toContain("| Failures | 40 | 43 |");
  for (const row of ["data (SHA-256)", "Time between failures", "Cheapest release"]) {
    expect(moved.split("Unchanged")[0]).toContain(`| ${row} |`);
  }
  expect(diff(cwd)).toContain("Nothing changed.");
  expect(git(cwd, "status", "--porcelain")).toBe("");
});

test("compares forecasts over the same horizons when the history has grown", () => {
  const cwd = repository({ "a.rpat": targetMet, "data.csv": intervalsCsv(intervals.slice(0, 25)) });
  writeFiles(cwd, { "data.csv": moreData });

  const rows = diff(cwd).match(/^\| New failures in .*/gm);
  expect(rows?.length).toBeGreaterThan(1);
  expect(rows?.join()).not.toContain("n/a");
});

test("finds data in another folder, from any working folder and inside a hook", () => {
  const top = repository({ "port/a.rpat": targetMet.replace("data.csv", "./../data.csv") });
  writeFiles(top, { "data.csv": moreData });
  const link = path.join(project({}), "link");
  fs.symlinkSync(path.join(top, "port"), link);

  for (const [file, options] of [
    ["a.rpat", { cwd: path.join(top, "port") }],
    ["port/a.rpat", { cwd: top, env: { GIT_DIR: path.join(top, ".git") } }],
    [path.join(link, "a.rpat"), {}],
  ] as const) {
    expect(rpatOutput(["diff", file], options)).toMatch(/Failures +40 +43/);
  }
});

test("follows a link to where it led at the revision", () => {
  const cwd = repository({
    "a.rpat": targetMet.replace("data.csv", "latest/data.csv"),
    "old/data.csv": intervalsCsv(),
    "new/data.csv": moreData,
  });
  fs.symlinkSync("old", path.join(cwd, "latest"));
  commit(cwd);
  fs.unlinkSync(path.join(cwd, "latest"));
  fs.symlinkSync("new", path.join(cwd, "latest"));

  expect(diff(cwd)).toContain("| Failures | 40 | 43 |");
});

describe("git's conversions of a checkout", () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
  const rot13 = (text: string) => text.replace("interval", "vagreiny");

  /** A repository in which the data, as `write` spells it, has these attributes. */
  function converting(attributes: string, write: (text: string) => string | Buffer): string {
    const cwd = repository({ "a.rpat": targetMet });
    git(cwd, "config", "filter.rot13.clean", "tr a-z n-za-m");
    git(cwd, "config", "filter.rot13.smudge", "tr a-z n-za-m");
    commit(cwd, {
      ".gitattributes": `/data.csv ${attributes}\n`,
      "data.csv": write(intervalsCsv()),
    });
    return cwd;
  }

  test.each([
    ["working-tree-encoding=UTF-16", utf16],
    ["working-tree-encoding=UTF-16", (text: string) => utf16(text).swap16()],
    ["working-tree-encoding=UTF-16 text eol=crlf", utf16],
    ["text eol=crlf", (text: string) => text.replaceAll("\n", "\r\n")],
    ["ident", (text: string) => `# $Id$\n${text}`],
    ["ident", (text: string) => `# $Id: 0123 $\n${text}`],
    ["filter=rot13", (text: string) => text],
  ])("%s changes nothing, and hides no change (%#)", (attributes, write) => {
    const cwd = converting(attributes, write);
    expect(diff(cwd)).toContain("Nothing changed.");
    writeFiles(cwd, { "data.csv": write(moreData) });
    expect(diff(cwd)).toContain("| Failures | 40 | 43 |");
  });

  test("are those of the file that a link leads to, from a folder below", () => {
    const top = converting("filter=rot13", (text) => text);
    expect(git(top, "show", "HEAD:data.csv")).toBe(rot13(intervalsCsv()).trim());
    writeFiles(top, { "port/a.rpat": targetMet });
    fs.symlinkSync("../data.csv", path.join(top, "port/data.csv"));
    commit(top);
    writeFiles(top, { "data.csv": moreData });
    expect(diff(path.join(top, "port"))).toContain("| Failures | 40 | 43 |");
  });

  test("a filter that fails is reported", () => {
    const cwd = converting("filter=rot13", (text) => text);
    git(cwd, "config", "filter.rot13.smudge", "false");
    git(cwd, "config", "filter.rot13.required", "true");
    writeFiles(cwd, { "data.csv": moreData });
    expect(diff(cwd)).toMatch(/cannot be read from git.*rot13/);
  });
});

test.each([
  [{}, "The file is new"],
  [{ "a.rpat": misspelt }, "cannot be analysed as it was"],
  [{ "a.rpat": targetMet, ".gitignore": "data.csv" }, "is not in git at that revision"],
  [{ "a.rpat": targetMet, "data.csv": "version https://git-lfs.github.com/spec/v1\n" }, "Git LFS"],
])("explains a base that has no result (%#)", (files, message) => {
  const cwd = repository(files);
  writeFiles(cwd, { "a.rpat": targetMet, "data.csv": intervalsCsv() });
  expect(diff(cwd)).toContain(message);
  expect(diff(cwd)).toContain("| Failures | n/a | 40 |");
});

test.each([
  "nope",
  "--output=written",
  "--all",
  "-h",
  "$(touch written)",
  "HEAD:a.rpat",
  "HEAD..HEAD",
  "^HEAD",
])("the revision %j is refused, and is only ever a name", (base) => {
  const cwd = repository({ "a.rpat": targetMet });
  expect(rpat(["diff", "a.rpat", `--base=${base}`], { cwd })).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(`no commit called "${base}"`),
  });
  expect(git(cwd, "status", "--porcelain")).toBe("");
});

test("needs a repository, git and a valid file", () => {
  const refusal = (cwd: string, env = {}) => {
    const { status, stderr } = rpat(["diff", "a.rpat"], { cwd, env });
    expect(status).toBe(2);
    return stderr;
  };
  expect(refusal(project({ "a.rpat": targetMet }))).toContain("not in a usable git repository");
  // The npm package's command needs Node on PATH.
  const onlyNode = tempFolder();
  fs.symlinkSync(process.execPath, path.join(onlyNode, "node"));
  expect(refusal(repository({ "a.rpat": targetMet }), { PATH: onlyNode })).toContain(
    "git cannot be run",
  );
  expect(refusal(repository({ "a.rpat": misspelt }))).toContain("a.rpat:4:1: error");
});

test("users' text stays text", () => {
  const cwd = repository(hostileFiles());
  writeFiles(cwd, {
    "a.rpat": readText(cwd, "a.rpat").replace('title = "', 'title = "\\n::error::'),
  });

  const markdown = diff(cwd);
  const titleRow = markdown.split("\n").find((line) => line.startsWith("| title"));
  expect(titleRow?.split(/(?<!\\)\|/)).toHaveLength(5);
  expect(markdown).not.toMatch(/(?<!\\)<(img|\/script)/);
  expect(rpatOutput(["diff", "a.rpat"], { cwd })).not.toMatch(/^\s*::/m);
});
