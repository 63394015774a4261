import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

import { workspace } from "vscode";

const programName = process.platform === "win32" ? "rpat.exe" : "rpat";

function runnable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Relative entries of PATH are skipped: they would find a program that came with the workspace. */
function onPath(name: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, name))
    .find(runnable);
}

function configuredProgram(setting: string): string {
  const folder = workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir();
  const expanded = setting
    .replace(/^~(?=[\\/])/, () => homedir())
    .replace("${workspaceFolder}", () => folder);

  const isName = path.basename(expanded) === expanded;
  const file = isName ? onPath(expanded) : path.resolve(folder, expanded);
  if (file === undefined || !runnable(file)) {
    throw new Error(`The setting rpat.path is "${setting}", but there is no such program.`);
  }
  return file;
}

/** The program that the setting names, else the bundled one, else the one on PATH. */
export function findProgram(extensionPath: string): string {
  const setting = workspace.getConfiguration("rpat").get("path", "").trim();
  if (setting !== "") {
    return configuredProgram(setting);
  }

  const bundled = path.join(extensionPath, "bin", programName);
  const file = runnable(bundled) ? bundled : onPath(programName);
  if (file === undefined) {
    throw new Error(
      "The rpat program is neither in the extension nor on PATH. Set rpat.path to it.",
    );
  }
  return file;
}
