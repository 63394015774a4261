// What the WebAssembly module asks of the place where it runs.

export interface FileStatus {
  kind: "file" | "folder" | "other";
  size: number;
  /** Text that changes whenever the file does. */
  stamp: string;
  /** The same for all names of one file. */
  identity: string;
}

export interface FolderEntry {
  name: string;
  /** True for a link to a folder too. */
  isFolder: boolean;
  isLink: boolean;
}

export interface ProcessRequest {
  program: string;
  args: string[];
  input: Uint8Array;
  /** Environment variables that the program must not inherit. */
  hidden: string[];
  /** More output than this fails with the code ENOBUFS. */
  outputLimit: number;
}

export interface ProcessOutcome {
  status: number | null;
  output: Uint8Array;
  errors: Uint8Array;
}

/** Every call returns at once, and fails by throwing a `SystemError`. */
export interface System {
  pathStyle: "posix" | "windows";
  absolutePath(path: string): string;
  /** Without links. */
  realPath(path: string): string;
  status(path: string): FileStatus;
  read(path: string): Uint8Array;
  list(folder: string): FolderEntry[];
  /** Replaces the file in one step. */
  write(path: string, bytes: Uint8Array): void;
  makeFolders(folder: string): void;
  run(request: ProcessRequest): ProcessOutcome;
  /** Whether a process with this id can be seen from here. */
  isRunning(process: number): boolean;
  environment(name: string): string | undefined;
  output(bytes: Uint8Array): void;
  errors(bytes: Uint8Array): void;
}

/** `code` is POSIX's name for it. The message goes in brackets, such as "Permission denied". */
export class SystemError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
