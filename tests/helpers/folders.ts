import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** Contents by relative path. */
export type Files = Record<string, string | Buffer>;

export function writeFiles(folder: string, files: Files): void {
  for (const [name, contents] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, contents);
  }
}

export function readText(...parts: string[]): string {
  return fs.readFileSync(path.join(...parts), "utf8");
}

/** A new temporary folder, for the caller to remove. */
export function createFolder(files: Files = {}): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "rpat-")));
  writeFiles(folder, files);
  return folder;
}

export function removeFolder(folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
