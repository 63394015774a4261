import { FileSystemError, FileType, Uri, workspace } from "vscode";

import type { AsyncFiles } from "../../../engine/fetched-files.ts";
import type { Mounts } from "./mounts";

const absent = ["FileNotFound", "FileNotADirectory"];

/** The engine's files, read through the editor, and so from any file system. */
export class EditorFiles implements AsyncFiles {
  constructor(
    private readonly mounts: Mounts,
    private readonly restricted: boolean,
  ) {}

  async status(path: string): ReturnType<AsyncFiles["status"]> {
    try {
      const { type, size, ctime, mtime } = await workspace.fs.stat(await this.uriOf(path));
      const kind = type & FileType.File ? "file" : type & FileType.Directory ? "folder" : "other";
      return { kind, size, stamp: [size, ctime, mtime].join(":") };
    } catch (error) {
      if (error instanceof FileSystemError && absent.includes(error.code)) {
        return undefined;
      }
      throw error;
    }
  }

  async read(path: string): Promise<Uint8Array> {
    return workspace.fs.readFile(await this.uriOf(path));
  }

  async list(folder: string): ReturnType<AsyncFiles["list"]> {
    const entries = await workspace.fs.readDirectory(await this.uriOf(folder));
    return entries.map(([name, type]) => ({
      name,
      isFolder: (type & FileType.Directory) !== 0,
      isLink: (type & FileType.SymbolicLink) !== 0,
    }));
  }

  private async uriOf(path: string): Promise<Uri> {
    const uri = Uri.from(this.mounts.placeOf(path));
    if (this.restricted) {
      await refuseLinks(uri);
    }
    return uri;
  }
}

/** The editor does not say where a link leads, so it may be out of the workspace. */
async function refuseLinks(uri: Uri): Promise<void> {
  const top = workspace.getWorkspaceFolder(uri)?.uri ?? uri;
  for (let step = uri; step.path.length > top.path.length; step = Uri.joinPath(step, "..")) {
    if ((await workspace.fs.stat(step)).type & FileType.SymbolicLink) {
      throw new Error("Restricted Mode follows no links here");
    }
  }
}
