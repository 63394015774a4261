// The npm package's command under Windows' Node.js. `npm run test:engine` runs this.
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { intervals, intervalsCsv, misspelt, targetMet, targetMissed } from "../cli/analyses.ts";
import { projectPath, readText, rpat, writeFiles } from "../helpers/index.ts";
import type { Message, Result } from "../server/rpc-client.ts";
import { Wine } from "./wine.ts";

const wine = new Wine();
const work = path.join(wine.c, "Prüfung 日本");
const onWindows = "C:\\Prüfung 日本";
const withData = (file: string) => targetMet.replace('"data.csv"', `'${file}'`);

beforeAll(async () => {
  await wine.start();
  const files = { "data.csv": intervalsCsv(), "é.rpat": targetMet };
  writeFiles(work, { ...files, "sub/Data.csv": intervalsCsv() });
  writeFiles(wine.d, files);
  writeFiles(wine.share, files);
}, 600_000);
afterAll(() => wine.stop());

async function failuresIn(files: string[]): Promise<(number | undefined)[]> {
  const { status, stdout, stderr } = await wine.rpat(["fit", ...files, "--format", "json"], {
    cwd: work,
  });
  expect(status, stderr).toBe(0);
  const lines = stdout.trimEnd().split("\n");
  return lines.map((line) => (JSON.parse(line) as Result).data?.failures);
}

test("the output has the bytes that it has on Linux", async () => {
  writeFiles(work, { "title.rpat": `title = "Größe 日本 😀"\n${targetMet}` });
  const outcome = await wine.rpat(["run", "title.rpat"], { cwd: work });
  expect(outcome.stdout).toContain("Größe 日本 😀\n");
  expect(outcome).toEqual(rpat(["run", "title.rpat"], { cwd: work }));
});

test("an analysis may be named in any of Windows' ways", async () => {
  const names = [
    ".\\é.rpat",
    `${onWindows}\\é.rpat`,
    "c:/PRÜFUNG 日本/É.RPAT",
    "\\Prüfung 日本\\sub\\..\\é.rpat",
    "D:\\é.rpat",
    "\\\\127.0.0.1\\team\\é.rpat",
    `\\\\?\\${onWindows}\\é.rpat`,
  ];
  expect(await failuresIn(names)).toEqual(names.map(() => intervals.length));
});

test("and so may its data", async () => {
  const names = [
    "..\\sub\\DATA.CSV",
    "..\\sub\\*.csv",
    "D:\\data.csv",
    "D:\\d*.csv",
    "\\\\127.0.0.1\\team\\data.csv",
    "\\Prüfung 日本\\data.csv",
  ];
  const files = Object.fromEntries(names.map((name, i) => [`ways/${i}.rpat`, withData(name)]));
  writeFiles(work, files);
  const absolute = Object.keys(files).map((name) => `${onWindows}\\${name}`);
  expect(await failuresIn(absolute)).toEqual(names.map(() => intervals.length));
});

test("check searches a folder, and annotates paths within the workspace", async () => {
  writeFiles(work, { "ci/a/b.rpat": targetMissed, "ci/a/data.csv": intervalsCsv() });
  const env = { GITHUB_WORKSPACE: "c:\\PRÜFUNG 日本" };
  const github = await wine.rpat(["check", `${onWindows}\\ci`, "--format", "github"], { env });
  expect(github.stdout).toContain("::error file=ci/a/b.rpat,");
  expect(github.status).toBe(1);

  const sarif = await wine.rpat(["check", `${onWindows}\\ci`, "--format", "sarif"], {
    env: { GITHUB_WORKSPACE: "D:\\" },
  });
  expect(sarif.stdout).toContain("file:///C:/Pr%C3%BCfung%20%E6%97%A5%E6%9C%AC/ci/a/b.rpat");
});

test("a snapshot is written, replaced, and current on Linux", async () => {
  for (const text of [targetMissed, targetMet]) {
    writeFiles(work, { "snap.rpat": text });
    expect((await wine.rpat(["snapshot", `${onWindows}\\snap.rpat`])).status).toBe(0);
  }
  const { stdout } = rpat(["check", "snap.rpat", "--format", "json"], { cwd: work });
  expect(JSON.parse(stdout)).toMatchObject({ outcome: "passed", snapshot: "current" });
});

test("a report goes to a share, without its author's folders", async () => {
  const args = ["report", `${onWindows}\\é.rpat`, "-o", "\\\\127.0.0.1\\team\\new\\out"];
  const { status, stderr } = await wine.rpat(args);
  expect(status, stderr).toBe(0);
  expect(readText(wine.share, "new/out/report.html")).not.toContain("Prüfung");
  expect(fs.readdirSync(path.join(wine.share, "new/out/charts"))).not.toEqual([]);
});

test("an input is not overwritten under a name in another letter case", async () => {
  writeFiles(work, { "own/REPORT.TXT": intervalsCsv(), "own/a.rpat": withData("REPORT.TXT") });
  const { status, stderr } = await wine.rpat(["report", "own\\a.rpat", "-o", "OWN"], { cwd: work });
  expect(stderr).toContain("is an input of this analysis");
  expect(status).toBe(2);
});

test("init writes a path that works on every system", async () => {
  const { stdout } = await wine.rpat(["init", "sub\\Data.csv"], { cwd: work });
  expect(stdout).toContain('file = "sub/Data.csv"');
});

test("diff says that git is missing", async () => {
  const { status, stderr } = await wine.rpat(["diff", "é.rpat"], { cwd: work });
  expect(stderr).toContain("git cannot be run");
  expect(status).toBe(2);
});

describe("the language server", () => {
  // As VS Code spells it.
  const folder = `file:///c%3A/${encodeURIComponent("Prüfung 日本")}`;

  const open = (uri: string, text: string): Message => ({
    method: "textDocument/didOpen",
    params: { textDocument: { uri, languageId: "rpat", version: 1, text } },
  });
  const analyze = (id: string, uri: string): Message => ({
    id,
    method: "rpat/analyze",
    params: { uri },
  });

  /** The results of the requests, by id. Checks the framing of every message. */
  async function converse(params: object, messages: Message[]): Promise<Record<string, Result>> {
    const first = { id: "first", method: "initialize", params: { capabilities: {}, ...params } };
    const last = [{ id: "last", method: "shutdown" }, { method: "exit" }];
    writeFiles(wine.c, { "messages.json": JSON.stringify([first, ...messages, ...last]) });
    const relay = projectPath("tests/windows/relay.mjs");
    const { status, stdout, stderr } = await wine.script(relay, ["C:\\messages.json"]);
    expect(status, stderr).toBe(0);

    const frames = stdout.split("Content-Length: ").slice(1);
    const received = frames.map((frame) => {
      const [length, body = ""] = frame.split("\r\n\r\n");
      expect(Buffer.byteLength(body)).toBe(Number(length));
      return JSON.parse(body) as Message;
    });
    return Object.fromEntries(received.map(({ id, result }) => [id, result as Result]));
  }

  test("reads drives, shares and an unsaved buffer in another letter case", async () => {
    const results = await converse({ rootUri: folder }, [
      open(`${folder}/new.rpat`, withData("SUB\\data.csv").replaceAll("\n", "\r\n")),
      open(`${folder}/bad.rpat`, misspelt),
      analyze("saved", `${folder}/new.rpat`),
      open(`${folder}/sub/Data.csv`, intervalsCsv(intervals.slice(0, 30))),
      analyze("unsaved", `${folder}/new.rpat`),
      analyze("bad", `${folder}/bad.rpat`),
      analyze("share", "file://127.0.0.1/team/%C3%A9.rpat"),
    ]);
    expect(results).toMatchObject({
      saved: { data: { failures: intervals.length } },
      unsaved: { data: { failures: 30 } },
      bad: { summary: { status: "invalid" } },
      share: { data: { failures: intervals.length } },
    });
  });

  test("in Restricted Mode reads the workspace however it is spelt, and no other drive", async () => {
    const results = await converse(
      { rootUri: folder, initializationOptions: { restricted: true } },
      [
        open(`${folder}/in.rpat`, withData("C:\\PRÜFUNG 日本\\data.csv")),
        open(`${folder}/out.rpat`, withData("D:\\data.csv")),
        analyze("inside", `${folder}/in.rpat`),
        analyze("outside", `${folder}/out.rpat`),
      ],
    );
    expect(results.inside?.data?.failures).toBe(intervals.length);
    expect(results.outside?.diagnostics[0]?.message).toContain("is outside the workspace");
  });
});
