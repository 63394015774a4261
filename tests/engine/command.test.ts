// What the npm package's command adds to the commands themselves.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  engineFolder,
  npmCommand,
  programPath,
  rpat,
  rpatOnWasm,
  runCommand,
  tempFolder,
} from "../helpers/index.ts";

describe("the choice of engine", () => {
  /** A copy of the package, with this script or nothing as its native program. */
  function commandWith(native?: string): string {
    const folder = tempFolder();
    for (const name of ["rpat.mjs", "rpat.wasm"]) {
      fs.copyFileSync(path.join(engineFolder, name), path.join(folder, name));
    }
    if (native !== undefined) {
      const place = path.join(folder, "native", `${process.platform}-${process.arch}`);
      fs.mkdirSync(place, { recursive: true });
      fs.writeFileSync(path.join(place, "rpat"), `#!/bin/sh\n${native}\n`, { mode: 0o755 });
    }
    return path.join(folder, "rpat.mjs");
  }

  const working = `exec '${programPath}' "$@"`;
  const serve = (command: string, RPAT_ENGINE = "") =>
    runCommand(command, ["serve", "--root", "no such folder"], { env: { RPAT_ENGINE } });

  test.each([
    ["a native program that starts is used", working, "", "no such folder is not a folder"],
    ["unless RPAT_ENGINE says otherwise", working, "wasm", "needs the native program"],
    ["one that does not start is passed over", "exit 127", "", "needs the native program"],
    ["and so is none", undefined, "", "needs the native program"],
    ["but not if it is demanded", "exit 127", "native", "no native program that starts"],
    ["an unknown engine is refused", working, "asm", "Set it to native or wasm"],
  ])("%s", (_name, native, engine, message) => {
    const { status, stderr } = serve(commandWith(native), engine);
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});

describe("standard output", () => {
  const simulation = "simulate jelinski-moranda N=300000 phi=0.002 --failures 250000 --format csv";
  const inShell = (program: string, line: string) =>
    runCommand("bash", ["-o", "pipefail", "-c", line, program], { env: { RPAT_ENGINE: "wasm" } });

  test("is whole when it is large and its reader is slow", () => {
    const { status, stdout } = inShell(npmCommand, `"$0" ${simulation} | (sleep 1; wc -l)`);
    expect(status).toBe(0);
    expect(Number(stdout)).toBe(rpat(simulation.split(" ")).stdout.split("\n").length - 1);
    expect(Number(stdout)).toBeGreaterThan(250_000);
  });

  test.each([
    ["is closed early", `"$0" ${simulation} | head -1`, 141],
    ["is full", '"$0" schema > /dev/full', 2],
  ])("that %s ends the command as it ends the native program", (_name, line, status) => {
    const outcome = inShell(npmCommand, line);
    expect(outcome.status).toBe(status);
    expect(outcome).toEqual(inShell(programPath, line));
  });
});

describe("input that could exhaust the engine is refused as the native program refuses it", () => {
  const deep = 200_000;
  test.each([
    ["a.rpat", `a = ${"[".repeat(deep)}`],
    ["b.rpat", `a = ${"{ a = ".repeat(deep)}`],
    ["c.rpat", `${"a.".repeat(deep)}a = 1`],
    ["d.rpat", `[${"a.".repeat(deep)}a]`],
    ["a.json", "[".repeat(deep)],
    ["b.json", '{"a":'.repeat(deep)],
    ["a.xml", `<?xml version="1.0"?>${"<a>".repeat(deep)}${"</a>".repeat(deep)}`],
    ["a.xls", `<html>${"<table><tr><td>".repeat(deep)}`],
  ])("deep nesting in %s", (name, text) => {
    const cwd = tempFolder({ [name]: text });
    const outcome = rpatOnWasm(["run", name], { cwd });
    expect(outcome.status).toBe(2);
    expect(outcome).toEqual(rpat(["run", name], { cwd }));
  });
});

test("a file that the engine's memory cannot hold is refused by name", () => {
  const cwd = tempFolder({ "big.csv": "interval\n1\n" });
  fs.truncateSync(path.join(cwd, "big.csv"), 200e6);
  // As on a machine with 128 MB to spare.
  const node = ["--wasm-max-mem-pages=2048", npmCommand];
  const env = { RPAT_ENGINE: "wasm" };
  const { status, stderr } = runCommand("node", [...node, "run", "big.csv"], { cwd, env });

  expect(stderr).toMatch(/^big\.csv\b.*not enough memory/);
  expect(stderr).toContain("[out-of-memory]");
  expect(status).toBe(2);
});

// The engine's iconv is musl's, which has other names and tables than glibc's.
test.each([
  ...["windows-1250", "iso-8859-2"].map((name) => [name, "Příliš žluťoučký"]),
  ...["windows-1251", "koi8-r", "cp866", "iso-8859-5"].map((name) => [name, "Ошибка ядра"]),
  ...["windows-1252", "macintosh"].map((name) => [name, "Größe à “côté”"]),
  ...["gb18030", "gbk", "cp936"].map((name) => [name, "内核错误"]),
  ...["utf-16", "utf-16be", "utf-32le"].map((name) => [name, "日本 😀"]),
  ["windows-1253", "Σφάλμα"],
  ["windows-1254", "Çekirdeği"],
  ["windows-1255", "שגיאה"],
  ["windows-1256", "خطأ"],
  ["windows-1257", "Kļūda"],
  ["windows-1258", "Đơn"],
  ["tis-620", "ภาษาไทย"],
  ["cp932", "①㈱髙 カーネル\\~"],
  ["euc-jp", "カーネル不具合"],
  ["big5", "核心錯誤"],
  ["cp949", "똠방각하"],
])("the engine reads %s", (encoding, word) => {
  const input = `interval,part\n${[1, 2, 4].map((time) => `${time},${word}\n`).join("")}8,other\n`;
  const cwd = tempFolder({
    "a.csv": execFileSync("iconv", ["-f", "utf-8", "-t", encoding], { input }),
    "a.rpat": `[data]\nfile = "a.csv"\nencoding = "${encoding}"\nwhere = { part = '${word}' }\n`,
  });
  const { stdout } = rpatOnWasm(["fit", "a.rpat", "--format", "json"], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ data: { failures: 3 } });
});
