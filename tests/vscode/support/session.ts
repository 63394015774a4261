import path from "node:path";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, beforeEach, onTestFailed, vi } from "vitest";
import { launchChromium, patience, screenshot } from "../../browser/support/chromium.ts";
import { createFolder, type Files, removeFolder } from "../../helpers/index.ts";
import { type CodeServer, startCodeServer } from "./code-server.ts";
import { setup } from "./setups.ts";
import { Workbench } from "./workbench.ts";

export interface Session {
  /** Where the workspace's files are on the disk. */
  folder: string;
  /** The same folder's path in the editor. */
  shownFolder: string;
  server: CodeServer;
  code: Workbench;
}

/** The first run installs code-server. */
const setUpTime = 20 * 60_000;

/** One VS Code window for a test file, on a folder with these files. Filled in before its tests. */
export function useVsCode(files: Files, { trusted = true } = {}): Session {
  const inWork = Object.entries(files).map(([name, content]) => [`project/${name}`, content]);
  const top = createFolder(Object.fromEntries(inWork));
  const folder = path.join(top, "project");
  const session = { folder, shownFolder: setup.virtual ? "/project" : folder } as Session;
  const opened = setup.virtual ? "mirror://test/project" : folder;
  let browser: Browser | undefined;
  vi.setConfig({ testTimeout: 3 * patience });

  beforeAll(async () => {
    session.server = await startCodeServer(trusted, top);
    browser = await launchChromium();

    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(patience);
    await page.goto(`${session.server.address}?folder=${encodeURIComponent(opened)}`);
    await page.locator(".explorer-folders-view").getByRole("treeitem").first().waitFor();
    session.code = new Workbench(page);
  }, setUpTime);

  beforeEach(({ task }) => {
    const name = `failed-${setup.name}-${task.name.replace(/\W+/g, "-")}`;
    onTestFailed(() => screenshot(session.code.page, name));
  });

  afterAll(async () => {
    await browser?.close();
    await session.server?.stop();
    removeFolder(top);
  });
  return session;
}
