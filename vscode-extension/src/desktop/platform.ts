import { randomUUID } from "node:crypto";
import { mkdir, realpath, rename, rm, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import path from "node:path";

import { Uri } from "vscode";

import { loadModule, startNodeServer } from "../../../engine/node/server.ts";
import { engineFolder, noEngine } from "../packaging";
import type { Platform } from "../platform";
import { ProgramClient } from "./client";
import { chooseProgram } from "./program";

async function replace(file: string, content: Uint8Array): Promise<void> {
  const temporary = path.join(path.dirname(file), `.rpat-${randomUUID()}.tmp`);

  // On Windows, making the root of a drive fails although it is there.
  if (path.dirname(file) !== path.parse(file).root) {
    await mkdir(path.dirname(file), { recursive: true });
  }
  try {
    await writeFile(temporary, content);
    await rename(temporary, file);
  } finally {
    await rm(temporary, { force: true });
  }
}

export const platform: Platform = {
  disk: {
    home: Uri.file(homedir()),
    ignoresCase: ["win32", "darwin"].includes(process.platform),
    realPath: (file) => realpath(file).catch(() => undefined),
    create: (file, content) => writeFile(file, content, { flag: "wx" }),
    replace,

    async makeClient(extension, options, log) {
      const { program, description } = await chooseProgram(extension);
      log(description);
      return new ProgramClient(program, options);
    },
  },

  async loadEngine(extension) {
    const folder = (await engineFolder(extension))?.fsPath;
    if (folder === undefined) {
      throw new Error(`Only the WebAssembly engine can read a virtual workspace. ${noEngine}`);
    }
    const module = await loadModule(folder);
    return (options) => startNodeServer({ ...options, folder, module });
  },
};
