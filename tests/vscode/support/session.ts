import type { Browser } from "playwright-core";
import { afterAll, beforeAll, beforeEach, onTestFailed, vi } from "vitest";
import { launchChromium, patience, screenshot } from "../../browser/support/chromium.ts";
import { createFolder, type Files, removeFolder } from "../../helpers/index.ts";
import { type CodeServer, startCodeServer } from "./code-server.ts";
import { Workbench } from "./workbench.ts";

export interface Session {
  folder: string;
  server: CodeServer;
  code: Workbench;
}

/** The first run installs code-server. */
const setUpTime = 20 * 60_000;

/** One VS Code window for a test file, on a folder with these files. Filled in before its tests. */
export function useVsCode(files: Files, { trusted = true } = {}): Session {
  const session = { folder: createFolder(files) } as Session;
  let browser: Browser | undefined;
  vi.setConfig({ testTimeout: 3 * patience });

  beforeAll(async () => {
    session.server = await startCodeServer(trusted);
    browser = await launchChromium();

    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(patience);
    await page.goto(`${session.server.address}?folder=${encodeURIComponent(session.folder)}`);
    await page.locator(".explorer-folders-view").getByRole("treeitem").first().waitFor();
    session.code = new Workbench(page);
  }, setUpTime);

  beforeEach(({ task }) => {
    onTestFailed(() => screenshot(session.code.page, `failed-${task.name.replace(/\W+/g, "-")}`));
  });

  afterAll(async () => {
    await browser?.close();
    await session.server?.stop();
    removeFolder(session.folder);
  });
  return session;
}
