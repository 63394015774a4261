// Files on the disk where there is one, and otherwise through the editor.
import { Uri, workspace, WorkspaceEdit } from "vscode";

import { platform } from "#platform";

import { keyOf, pathFrom } from "./places";

type Content = string | Uint8Array;

function diskOf(uri: Uri) {
  return uri.scheme === "file" ? platform.disk : undefined;
}

/** The same for two spellings of one file's name. */
export function fileKey(uri: Uri): string {
  return keyOf(uri, diskOf(uri)?.ignoresCase ?? false);
}

/** What a .rpat file in `folder` would call `file`, if it can name it at all. */
export function nameFrom(folder: Uri, file: Uri): string | undefined {
  return pathFrom(folder, file, diskOf(file)?.ignoresCase ?? false);
}

/** For a message. */
export function shownName(uri: Uri): string {
  return diskOf(uri) ? uri.fsPath : uri.path;
}

/** Where to suggest saving what is made from this file. */
export function folderOf(uri: Uri): Uri {
  if (uri.scheme !== "untitled") {
    return Uri.joinPath(uri, "..");
  }
  return workspace.workspaceFolders?.[0]?.uri ?? platform.disk?.home ?? Uri.file("/");
}

/** Undefined if nothing is there. On the disk, it sees through links. */
export async function identityOf(uri: Uri): Promise<string | undefined> {
  const disk = diskOf(uri);
  if (disk) {
    return disk.realPath(uri.fsPath);
  }
  // The editor does not say whether a file system ignores case. To assume so errs on the safe side.
  return workspace.fs.stat(uri).then(
    () => keyOf(uri, true),
    () => undefined,
  );
}

export function bytesOf(content: Content): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

export function fromBase64(base64: string): Uint8Array {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

/** Never replaces a file. */
export async function createFile(uri: Uri, content: Content): Promise<void> {
  const disk = diskOf(uri);
  if (disk) {
    await disk.create(uri.fsPath, bytesOf(content));
    return;
  }

  const edit = new WorkspaceEdit();
  edit.createFile(uri, { contents: bytesOf(content) });
  if (!(await workspace.applyEdit(edit))) {
    throw new Error(`${shownName(uri)} cannot be created. Is its folder read-only?`);
  }
}

/** Makes its folders too. On the disk, it leaves either the old file or the whole new one. */
export async function writeFile(uri: Uri, content: Content): Promise<void> {
  const bytes = bytesOf(content);
  await (diskOf(uri)?.replace(uri.fsPath, bytes) ?? workspace.fs.writeFile(uri, bytes));
}
