import path from "node:path";

export const projectRoot = path.resolve(import.meta.dirname, "../..");

/** The program under test. */
export const programPath = path.resolve(projectRoot, process.env.RPAT_BIN || "build/rpat");

/** Whether that is the npm package's command, on the WebAssembly engine. */
export const isWasm = process.env.RPAT_ENGINE === "wasm";

/** The folder of real failure data, which is not part of the project. */
export const referenceFolder = process.env.RPAT_REFERENCE_DATA
  ? path.resolve(process.env.RPAT_REFERENCE_DATA)
  : undefined;

export function projectPath(...parts: string[]): string {
  return path.join(projectRoot, ...parts);
}

/** A file of the reference data. */
export function referencePath(...parts: string[]): string {
  if (referenceFolder === undefined) {
    throw new Error("RPAT_REFERENCE_DATA is not set");
  }
  return path.join(referenceFolder, ...parts);
}
