import fs from "node:fs";
import path from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { expect } from "vitest";
import { projectPath } from "../../helpers/index.ts";

/** How long anything may take. Tests wait on conditions, so only a failure lasts this long. */
export const patience = 90_000;

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));

  const program = process.env.RPAT_CHROMIUM || found;
  if (!program) {
    throw new Error("Chromium is not on PATH. Install it, or set RPAT_CHROMIUM to it.");
  }
  return program;
}

/** A browser that can reach this machine and nothing else. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-background-networking",
      "--disable-gpu",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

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
