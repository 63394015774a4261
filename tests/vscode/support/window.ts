import path from "node:path";
import type { Browser } from "playwright-core";
import { launchChromium, patience } from "../../browser/support/launch.ts";
import { createFolder, type Files, removeFolder } from "../../helpers/folders.ts";
import { type CodeServer, startCodeServer } from "./code-server.ts";
import type { Setup } from "./setups.ts";
import { Workbench } from "./workbench.ts";

export interface Window {
  /** Where the workspace's files are on the disk. */
  folder: string;
  /** The same folder's path in the editor. */
  shownFolder: string;
  server: CodeServer;
  code: Workbench;
  close(): Promise<void>;
}

/** A VS Code window on a new folder with these files. */
export async function openWindow(setup: Setup, files: Files, trusted = true): Promise<Window> {
  const inProject = Object.entries(files).map(([name, text]) => [`project/${name}`, text] as const);
  const top = createFolder(Object.fromEntries(inProject));
  const folder = path.join(top, "project");
  const shownFolder = setup.virtual ? "/project" : folder;
  const opened = setup.virtual ? `vscode-vfs://test${shownFolder}` : folder;

  let server: CodeServer | undefined;
  let browser: Browser | undefined;
  const close = async () => {
    await browser?.close();
    await server?.stop();
    removeFolder(top);
  };

  try {
    server = await startCodeServer(setup, trusted, top);
    browser = await launchChromium();
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(patience);
    await page.goto(`${server.address}?folder=${encodeURIComponent(opened)}`);
    await page.locator(".explorer-folders-view").getByRole("treeitem").first().waitFor();
    return { folder, shownFolder, server, code: new Workbench(page), close };
  } catch (error) {
    await close();
    throw error;
  }
}
