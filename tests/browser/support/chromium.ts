import type { Page } from "playwright-core";
import { expect } from "vitest";
import { projectPath } from "../../helpers/index.ts";
import { patience } from "./launch.ts";

export * from "./launch.ts";

/** Asserts on a value once it has come right. */
export function eventually<T>(read: () => T | Promise<T>) {
  return expect.poll(read, { timeout: patience, interval: 150 });
}

/** Collects uncaught errors, bad SVG attributes and breaches of the content security policy. */
export function collectErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on("pageerror", ({ message }) => errors.push(message));
  page.on("console", (message) => {
    if (/Content Security Policy|attribute/.test(message.text())) {
      errors.push(message.text());
    }
  });
  return errors;
}

/** Leaves a picture in build/screenshots, for people to look at. */
export async function screenshot(page: Page, name: string): Promise<void> {
  await page.screenshot({ path: projectPath("build/screenshots", `${name}.png`) });
}
