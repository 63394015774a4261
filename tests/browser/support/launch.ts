// Free of Vitest, so that benchmarks can use it.
import fs from "node:fs";
import path from "node:path";
import { type Browser, chromium } from "playwright-core";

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
