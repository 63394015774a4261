// Files that can only be had asynchronously, for a module that cannot wait. A call on a path that
// has not been fetched fails and is noted; the host then fetches it and repeats the work.
import {
  type FileStatus,
  type FolderEntry,
  messageOf,
  type System,
  SystemError,
} from "./system.ts";

/** Paths are absolute and tidy, with "/". A rejection's message is shown as the cause. */
export interface AsyncFiles {
  /** Undefined if there is no such file or folder. */
  status(path: string): Promise<Omit<FileStatus, "identity"> | undefined>;
  read(path: string): Promise<Uint8Array>;
  list(folder: string): Promise<FolderEntry[]>;
}

/** What is known of one path. */
export interface Fetched {
  path: string;
  status?: Omit<FileStatus, "identity"> | SystemFailure;
  read?: Uint8Array | SystemFailure;
  list?: FolderEntry[] | SystemFailure;
}

interface SystemFailure {
  code: string;
  cause: string;
}

export interface Miss {
  path: string;
  call: keyof AsyncFiles;
}

const missing: SystemFailure = { code: "ENOENT", cause: "No such file or directory" };

function tidy(path: string): string {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === "..") {
      names.pop();
    } else if (name !== "" && name !== ".") {
      names.push(name);
    }
  }
  return `/${names.join("/")}`;
}

function refuse(cause: string): never {
  throw new SystemError("ENOSYS", cause);
}

/** A system with nothing but the files that it has been given. */
export class FetchedFiles implements System {
  readonly pathStyle = "posix";
  readonly known = new Map<string, Fetched>();
  private misses: Miss[] = [];

  add(entries: Fetched[]): void {
    for (const entry of entries) {
      this.known.set(entry.path, entry);
    }
  }

  takeMisses(): Miss[] {
    return this.misses.splice(0);
  }

  absolutePath = tidy;
  realPath = tidy;

  status(path: string): FileStatus {
    const status = this.found(this.lookUp(path, "status"));
    // Not every file system changes a folder's stamp when a file comes or goes.
    const entries = JSON.stringify(this.known.get(tidy(path))?.list ?? []);
    return { ...status, stamp: status.stamp + entries, identity: tidy(path) };
  }

  read(path: string): Uint8Array {
    return this.found(this.lookUp(path, "read"));
  }

  list(folder: string): FolderEntry[] {
    return this.found(this.lookUp(folder, "list"));
  }

  write = () => refuse("Files cannot be written here");
  makeFolders = this.write;
  run = () => refuse("No program can be started here");
  isRunning = () => false;
  environment = () => undefined;
  output = () => refuse("There is no standard output here");
  errors = (bytes: Uint8Array) => console.error(new TextDecoder().decode(bytes));

  private lookUp<Call extends Miss["call"]>(path: string, call: Call): Fetched[Call] | undefined {
    const answer = this.known.get(tidy(path))?.[call];
    if (answer === undefined) {
      this.misses.push({ path: tidy(path), call });
    }
    return answer;
  }

  private found<T extends object>(answer: T | SystemFailure = missing): T {
    if ("cause" in answer) {
      throw new SystemError(answer.code, answer.cause);
    }
    return answer;
  }
}

/** Fills a `FetchedFiles`. Each method gives the entries that are new. */
export class Fetcher {
  readonly system = new FetchedFiles();

  constructor(private readonly files: AsyncFiles) {}

  async fetch(misses: Miss[]): Promise<Fetched[]> {
    const { known } = this.system;
    const distinct = new Map(misses.map((miss) => [miss.call + miss.path, miss]));
    await Promise.all(
      [...distinct.values()].map(async ({ path, call }) => {
        const answer = await this.ask(call, path);
        known.set(path, { ...known.get(path), path, [call]: answer });
      }),
    );
    return [...new Set(misses.flatMap(({ path }) => known.get(path) ?? []))];
  }

  /** Asks about each known path again. A file that has changed is read when it is next needed. */
  async findChanges(): Promise<Fetched[]> {
    const changes = await Promise.all(
      [...this.system.known.values()].map(async (old): Promise<Fetched[]> => {
        const { path } = old;
        const status = old.status && (await this.ask("status", path));
        const list = old.list && (await this.ask("list", path));
        const same = JSON.stringify([status, list]) === JSON.stringify([old.status, old.list]);
        return same ? [] : [{ path, status, list }];
      }),
    );
    return changes.flat();
  }

  private async ask<Call extends Miss["call"]>(call: Call, path: string): Promise<Fetched[Call]> {
    try {
      return ((await this.files[call](path)) ?? missing) as Fetched[Call];
    } catch (error) {
      return { code: "EIO", cause: messageOf(error) };
    }
  }
}
