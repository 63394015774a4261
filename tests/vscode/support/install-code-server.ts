// The npm package code-server holds a real VS Code, so the tests need no download from elsewhere.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { npm as runNpm } from "../../helpers/npm.ts";

/** Does not block: Vitest fails a run whose worker is silent for a minute. */
export const runLong = promisify(execFile);

/** VS Code 1.100, the last that runs on Node 20. */
const version = "4.100.3";

async function npm(directory: string, ...args: string[]): Promise<void> {
  // Native modules are compiled against the headers that came with this Node, if it has them.
  const prefix = path.dirname(path.dirname(process.execPath));
  const headers = existsSync(path.join(prefix, "include/node")) && { npm_config_nodedir: prefix };
  await runNpm(directory, args, { ...headers, npm_config_build_from_source: "true" });
}

async function installInto(directory: string): Promise<void> {
  const vscode = path.join(directory, "node_modules/code-server/lib/vscode");

  writeFileSync(path.join(directory, "package.json"), '{ "private": true }\n');
  await npm(directory, "install", "--ignore-scripts", `code-server@${version}`);
  await npm(directory, "rebuild", "argon2");
  await npm(vscode, "install", "--omit=dev", "--ignore-scripts");
  await npm(path.join(vscode, "extensions"), "install", "--omit=dev", "--ignore-scripts");
  await npm(vscode, "rebuild", "@vscode/spdlog", "native-watchdog", "@parcel/watcher");
}

/** Installs code-server in the user's cache unless it is there, and returns its entry script. */
export async function installCodeServer(): Promise<string> {
  const cache = path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache"), "rpat");
  const home = path.join(cache, `code-server-${version}`);

  if (!existsSync(home)) {
    console.log(`Installing code-server ${version} in ${home}, which takes a few minutes.`);
    mkdirSync(cache, { recursive: true });

    // Built aside and then moved, so that an interrupted install is never taken for a whole one.
    const staging = mkdtempSync(`${home}-`);
    try {
      await installInto(staging);
      renameSync(staging, home);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }
  return path.join(home, "node_modules/code-server/out/node/entry.js");
}
