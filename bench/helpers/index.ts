import { createFolder, type Files, removeFolder } from "../../tests/helpers/folders.ts";
import { referenceFolder } from "../../tests/helpers/paths.ts";

export * from "../../tests/helpers/folders.ts";
export * from "../../tests/helpers/paths.ts";
export * from "../../tests/helpers/program.ts";
export * from "./figures.ts";
export * from "./measure.ts";

/** A folder that lasts until the benchmark ends. */
export function tempFolder(files: Files = {}): string {
  const folder = createFolder(files);
  process.on("exit", () => removeFolder(folder));
  return folder;
}

/** Ends the benchmark as skipped when RPAT_REFERENCE_DATA is not set. */
export function requireReferenceData(): void {
  if (referenceFolder === undefined) {
    console.log("  skipped: RPAT_REFERENCE_DATA is not set");
    process.exit();
  }
}
