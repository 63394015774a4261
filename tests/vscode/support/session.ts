import { afterAll, beforeAll, beforeEach, inject, onTestFailed, vi } from "vitest";
import { patience, screenshot } from "../../browser/support/chromium.ts";
import type { Files } from "../../helpers/index.ts";
import { setups } from "./setups.ts";
import { openWindow, type Window } from "./window.ts";

declare module "vitest" {
  interface ProvidedContext {
    setup?: keyof typeof setups;
  }
}

const setupName = inject("setup") ?? "native";

/** How the extension runs in this pass over the test file. */
export const setup = setups[setupName];

/** The first run installs code-server. */
const setUpTime = 20 * 60_000;

/** One VS Code window for a test file, on a folder with these files. Filled in before its tests. */
export function useVsCode(files: Files, { trusted = true } = {}): Window {
  const session = {} as Window;
  vi.setConfig({ testTimeout: 3 * patience });

  beforeAll(async () => {
    Object.assign(session, await openWindow(setup, files, trusted));
  }, setUpTime);

  beforeEach(({ task }) => {
    const name = `failed-${setupName}-${task.name.replace(/\W+/g, "-")}`;
    onTestFailed(() => screenshot(session.code.page, name));
  });

  afterAll(() => session.close?.());
  return session;
}
