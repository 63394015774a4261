// The ways that the extension can run. vitest.config.ts says which test files are repeated in each.

export interface Setup {
  /** What is taken out of the installed extension. */
  removed: string[];
  /** The workspace is on the file system of mirror/. */
  virtual: boolean;
  /** The extension runs in the web worker extension host. */
  inBrowser: boolean;
  log: RegExp;
}

export const setups = {
  native: {
    removed: [],
    virtual: false,
    inBrowser: false,
    log: /native program .*, which comes with the extension/,
  },
  wasm: {
    removed: ["bin"],
    virtual: false,
    inBrowser: false,
    log: /WebAssembly engine, because the extension has no native program for linux-/,
  },
  virtual: {
    removed: [],
    virtual: true,
    inBrowser: false,
    log: /WebAssembly engine, because only the editor can read "vscode-vfs:" files/,
  },
  // Without the desktop's entry point, whatever works must be running in the web worker host.
  web: {
    removed: ["bin", "dist/extension.js", "engine/rpat.mjs", "engine/node-worker.mjs"],
    virtual: true,
    inBrowser: true,
    log: /WebAssembly engine, because the extension runs in a browser/,
  },
} satisfies Record<string, Setup>;
