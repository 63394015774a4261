import { randomUUID } from "node:crypto";
import { mkdir, realpath, rename, rm, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import path from "node:path";

import { Uri, workspace } from "vscode";

/** The file's name, less its extension. */
export function stemOf(uri: Uri): string {
  return path.posix.parse(uri.path).name;
}

/** Where to suggest saving what is made from this file. */
export function folderOf(uri: Uri): Uri {
  if (uri.scheme === "file") {
    return Uri.joinPath(uri, "..");
  }
  return workspace.workspaceFolders?.[0]?.uri ?? Uri.file(homedir());
}

/** The path with links resolved, if something is there. */
export function existingPath(file: string): Promise<string | undefined> {
  return realpath(file).catch(() => undefined);
}

/** Leaves either the old file or the whole new one. */
export async function writeAtomically(file: string, content: string | Uint8Array): Promise<void> {
  const temporary = path.join(path.dirname(file), `.rpat-${randomUUID()}.tmp`);

  await mkdir(path.dirname(file), { recursive: true });
  try {
    await writeFile(temporary, content);
    await rename(temporary, file);
  } finally {
    await rm(temporary, { force: true });
  }
}
