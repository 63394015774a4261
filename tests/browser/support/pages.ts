import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, vi } from "vitest";
import { collectErrors, launchChromium, patience } from "./chromium.ts";

/**
 * One browser for a test file. Gives a function that opens a page for the running test, and waits
 * for the element `ready`.
 */
export function useBrowser(
  ready = ".headline",
): (address: string, options?: BrowserContextOptions) => Promise<Page> {
  let browser: Browser;
  vi.setConfig({ testTimeout: 2 * patience });
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  return async (address, options = {}) => {
    const page = await browser.newPage({ viewport: { width: 1100, height: 800 }, ...options });
    const errors = collectErrors(page);
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });

    page.setDefaultTimeout(patience);
    await page.goto(address);
    await page.locator(ready).waitFor();
    return page;
  };
}
