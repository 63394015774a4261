// Installs the npm package outside the checkout. Needs dist/, which `npm test` fills.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { commit, git } from "../cli/analyses.ts";
import { commandOutput, engineFolder, projectPath, projectRoot } from "../helpers/index.ts";
import { readText, rpatOutput, runCommand, tempFolder } from "../helpers/index.ts";
import { npm } from "../helpers/npm.ts";

const { version } = JSON.parse(readText(projectPath("package.json"))) as { version: string };

async function installGlobally(source: string, env = {}): Promise<string> {
  const prefix = tempFolder();
  await npm(tempFolder(), ["install", "--global", "--prefix", prefix, source], env);
  return prefix;
}

function expectInstallation(prefix: string, engines: string[]): void {
  const command = path.join(prefix, "bin/rpat");
  const cwd = tempFolder({ "bugs.csv": readText(projectPath("samples/tracker.csv")) });
  const headline = (text: string) => text.split("\n").slice(0, 4).join("\n");
  const expected = headline(rpatOutput(["run", "bugs.csv"], { cwd }));

  for (const RPAT_ENGINE of engines) {
    const options = { cwd, env: { RPAT_ENGINE } };
    expect(headline(commandOutput(command, ["run", "bugs.csv"], options))).toBe(expected);
    expect(commandOutput(command, ["--version"], options)).toBe(`rpat ${version}\n`);
    // The server's worker is a file of its own. Without `shutdown`, the server ends with 1.
    expect(runCommand(command, ["lsp"], options)).toEqual({ status: 1, stdout: "", stderr: "" });
  }

  const installed = path.join(prefix, "lib/node_modules/rpat");
  expect(readText(installed, "THIRD-PARTY-NOTICES.txt")).toContain("musl");
  expect(readText(installed, "dist/engine/THIRD-PARTY-NOTICES-JS.txt")).toContain("d3-");
  expect(fs.existsSync(path.join(installed, "backend"))).toBe(false);
}

test("from the tarball, with both engines", async () => {
  const prefix = await installGlobally(projectPath(`dist/rpat-${version}.tgz`));
  expectInstallation(prefix, ["native", "wasm"]);
});

test("from a git URL", { timeout: 600_000 }, async () => {
  // The files as they are now, committed or not.
  const repository = tempFolder();
  const names = git(projectRoot, "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const name of names.split("\0").filter((each) => each && fs.existsSync(projectPath(each)))) {
    fs.cpSync(projectPath(name), path.join(repository, name));
  }
  git(repository, "init", "--quiet");
  commit(repository);

  // Everything happens as it would for a user, but for compiling the module a second time.
  const env = { RPAT_WASM: path.join(engineFolder, "rpat.wasm") };
  expectInstallation(await installGlobally(`git+${pathToFileURL(repository).href}`, env), [""]);
});
