import { describe, onTestFinished } from "vitest";
import { createFolder, type Files, removeFolder } from "./folders.ts";
import { referenceFolder } from "./paths.ts";

export * from "./folders.ts";
export * from "./paths.ts";
export * from "./program.ts";

/** A folder that lasts until the running test ends. */
export function tempFolder(files: Files = {}): string {
  const folder = createFolder(files);
  onTestFinished(() => removeFolder(folder));
  return folder;
}

/** A suite that is reported as skipped when RPAT_REFERENCE_DATA is not set. */
export const describeWithReferenceData = describe.skipIf(referenceFolder === undefined);
