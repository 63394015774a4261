import path from "node:path";

export const projectRoot = path.resolve(import.meta.dirname, "../..");

/** The program under test. */
export const programPath = path.resolve(projectRoot, process.env.RPAT_BIN || "build/rpat");

/** The WebAssembly module and its hosts. */
export const engineFolder = path.join(projectRoot, "dist/engine");

/** The npm package's command. RPAT_ENGINE says which engine it runs. */
export const npmCommand = path.join(engineFolder, "rpat.mjs");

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
