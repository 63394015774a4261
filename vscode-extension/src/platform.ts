// What differs between the desktop and the browser. package.json maps "#platform" to one of them.
import type { Uri } from "vscode";
import type { BaseLanguageClient, LanguageClientOptions } from "vscode-languageclient";

import type { StartEngine } from "./engine-transports";

/** This machine's files and programs. */
export interface Disk {
  home: Uri;
  ignoresCase: boolean;
  /** The path with links resolved, if something is there. */
  realPath(file: string): Promise<string | undefined>;
  /** Fails if the file exists. */
  create(file: string, content: Uint8Array): Promise<void>;
  /** Leaves either the old file or the whole new one. */
  replace(file: string, content: Uint8Array): Promise<void>;
  /** A client for `rpat lsp` as a process. `log` is told which program that is, and why. */
  makeClient(
    extension: Uri,
    options: LanguageClientOptions,
    log: (line: string) => void,
  ): Promise<BaseLanguageClient>;
}

export interface Platform {
  /** A browser has none. */
  disk: Disk | undefined;
  /** The WebAssembly engine, to be run inside the extension host. */
  loadEngine(extension: Uri): Promise<StartEngine>;
}
