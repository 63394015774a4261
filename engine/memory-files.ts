import type { AsyncFiles } from "./fetched-files.ts";
import type { FolderEntry } from "./system.ts";

/** Files that exist only in memory, such as those dropped on a page. Paths begin with "/". */
export class MemoryFiles implements AsyncFiles {
  private readonly files = new Map<string, { contents: Blob; stamp: string }>();
  private revision = 0;

  /** A `File` is not read until it is needed, so one that is too large is refused unread. */
  set(path: string, contents: Blob): void {
    this.files.set(path, { contents, stamp: String(++this.revision) });
  }

  async status(path: string): ReturnType<AsyncFiles["status"]> {
    const file = this.files.get(path);
    if (file) {
      return { kind: "file", size: file.contents.size, stamp: file.stamp };
    }
    const entries = await this.list(path);
    return entries.length > 0 ? { kind: "folder", size: 0, stamp: "" } : undefined;
  }

  async read(path: string): Promise<Uint8Array> {
    const file = this.files.get(path);
    if (!file) {
      throw new Error("No such file or directory");
    }
    return new Uint8Array(await file.contents.arrayBuffer());
  }

  list(folder: string): Promise<FolderEntry[]> {
    const top = folder.endsWith("/") ? folder : `${folder}/`;
    const entries = new Map<string, FolderEntry>();
    for (const path of [...this.files.keys()].filter((each) => each.startsWith(top))) {
      const [name = "", ...below] = path.slice(top.length).split("/");
      entries.set(name, { name, isFolder: below.length > 0, isLink: false });
    }
    return Promise.resolve([...entries.values()]);
  }
}
