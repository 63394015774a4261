// A native program that is there but does not start, with the packed extension in a real VS Code.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { inlineAnalysis } from "../browser/support/analyses.ts";
import { eventually } from "../browser/support/chromium.ts";
import { programPath, writeFiles } from "../helpers/index.ts";
import { useVsCode } from "./support/session.ts";

const session = useVsCode({ "a.rpat": inlineAnalysis("Fallback") });

/** Puts a copy of the program in the extension, with one text in it replaced. */
function install(mode: number, text = "", replacement = ""): void {
  const bytes = fs.readFileSync(programPath);
  bytes.write(replacement, bytes.indexOf(text, 0, "latin1"), "latin1");

  const system = `${process.platform}-${process.arch}`;
  const program = path.join(session.server.extension, "bin", system, "rpat");
  fs.rmSync(program);
  fs.writeFileSync(program, bytes, { mode });
}

test.each([
  ["no execute bit", 0o644, "", "", "it may not be executed"],
  ["no loader, as with musl", 0o755, "/ld-linux", "/no-linux", "it needs glibc"],
  ["too old a glibc", 0o755, "GLIBC_2.34", "GLIBC_9.99", "GLIBC_9.99' not found"],
])("with %s, the engine takes over", async (name, mode, text, replacement, cause) => {
  const { code } = session;
  await code.analyse("a.rpat");
  install(mode, text, replacement);
  await code.runCommand("rpat: Restart Server");

  await eventually(() => code.logText()).toMatch(RegExp(`WebAssembly engine, because .*${cause}`));
  await code.replaceLine("title =", `title = "${name}"`);
  await eventually(() => code.reportText()).toContain(name);
});

test("a program that hangs as it starts is killed, and does not hold up the next", async () => {
  const { code, server, folder } = session;
  const configure = (program: string) =>
    writeFiles(folder, { ".vscode/settings.json": JSON.stringify({ "rpat.path": program }) });
  const hung = path.join(server.extension, "rpat");
  fs.writeFileSync(hung, "#!/bin/sh\ntrap '' TERM\nsleep 300\nexit\n", { mode: 0o755 });

  configure(hung);
  await eventually(() => code.logText()).toContain("gave no answer");
  expect(server.languageServers()).toEqual([]);

  configure("");
  await code.analyse("a.rpat");
  await code.replaceLine("title =", 'title = "After the hang"');
  await eventually(() => code.reportText()).toContain("After the hang");
});

test("an extension packed for another machine says so, and rpat.path still wins", async () => {
  const { code, server, folder } = session;
  await code.analyse("a.rpat");
  for (const name of ["bin", "engine"]) {
    fs.rmSync(path.join(server.extension, name), { recursive: true });
  }
  await code.runCommand("rpat: Restart Server");
  // Where rpat is installed, that is the last resort.
  await eventually(() => code.logText()).toMatch(/`npm start` packed it|from PATH, because/);

  writeFiles(folder, { ".vscode/settings.json": JSON.stringify({ "rpat.path": programPath }) });
  await eventually(() => code.logText()).toContain("which rpat.path names");
  await code.replaceLine("title =", 'title = "Configured"');
  await eventually(() => code.reportText()).toContain("Configured");
});
