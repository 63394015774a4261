import { execFile } from "node:child_process";
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

import { type Uri, workspace } from "vscode";

import { engineFolder, noEngine } from "../packaging";
import { candidatesFor } from "./candidates";
import type { Program } from "./server-process";

interface Choice {
  program: Program;
  /** Which it is, and why. */
  description: string;
}

const system = `${process.platform}-${process.arch}`;

function runnable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The first folder of the workspace that is on the disk. */
export function diskFolder(): string | undefined {
  return workspace.workspaceFolders?.find(({ uri }) => uri.scheme === "file")?.uri.fsPath;
}

function find(given: string): string | undefined {
  const folder = diskFolder();
  const machine = { path, home: homedir(), folder, searchPath: process.env.PATH ?? "" };
  return candidatesFor(given, machine).find(runnable);
}

/** Undefined if it does start. */
async function whyNotStarting(program: string): Promise<string | undefined> {
  if (!existsSync(program)) {
    return `the extension has no native program for ${system}`;
  }

  const cause = await new Promise<string | undefined>((resolve) => {
    execFile(program, ["--version"], { timeout: 10_000 }, (error, output, errors) => {
      if (!error) {
        resolve(output.startsWith("rpat ") ? undefined : "it does not give its version");
      } else if (error.code === "EACCES") {
        resolve("it may not be executed");
      } else if (error.code === "ENOENT") {
        // The file is there, so what is missing is the loader that it names.
        resolve("it needs glibc, which this system lacks");
      } else {
        resolve(errors.trim().split("\n")[0] || `it ends with ${error.signal ?? error.code}`);
      }
    });
  }).catch(String);
  return cause && `the native program does not start (${cause})`;
}

function native(command: string, reason: string): Choice {
  return {
    program: { command, args: ["lsp"] },
    description: `Starting the native program ${command}, ${reason}.`,
  };
}

/** On the editor's own Node.js, which on the desktop is Electron. */
function webAssembly(folder: string, reason: string): Choice {
  return {
    program: {
      command: process.execPath,
      args: [path.join(folder, "rpat.mjs"), "lsp"],
      env: { ...process.env, ELECTRON_RUN_AS_NODE: "1", RPAT_ENGINE: "wasm" },
    },
    description: `Starting the WebAssembly engine, because ${reason}.`,
  };
}

/** What the setting names, else the bundled program, else the engine, else `rpat` on PATH. */
export async function chooseProgram(extension: Uri): Promise<Choice> {
  const setting = workspace.getConfiguration("rpat").get("path", "").trim();
  if (setting !== "") {
    const configured = find(setting);
    if (configured === undefined) {
      throw new Error(`The setting rpat.path is "${setting}", but there is no such program.`);
    }
    return native(configured, "which rpat.path names");
  }

  const bundled = path.join(extension.fsPath, "bin", system, "rpat");
  const fault = await whyNotStarting(bundled);
  if (fault === undefined) {
    return native(bundled, "which comes with the extension and starts here");
  }

  const engine = await engineFolder(extension);
  if (engine) {
    return webAssembly(engine.fsPath, fault);
  }

  const onPath = find("rpat");
  if (onPath === undefined) {
    throw new Error(`${noEngine} Here, ${fault}.`);
  }
  return native(onPath, `from PATH, because ${fault}`);
}
