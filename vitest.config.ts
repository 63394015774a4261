import { configDefaults, defineConfig } from "vitest/config";

const common = {
  testTimeout: 60_000,
  hookTimeout: 120_000,
  setupFiles: ["tests/helpers/setup.ts"],
};

/** `rpat serve` and the system's packages hold only the native program. */
const nativeOnly = ["tests/cli/packages.test.ts", "tests/server/serve.test.ts"];

/** Some of the editor's tests again, in one of tests/vscode/support/setups.ts. */
function editorOn(setup: "wasm" | "virtual" | "web", files: string[]) {
  const include = files.map((file) => `tests/vscode/${file}.test.ts`);
  return { test: { ...common, name: `editor-${setup}`, include, provide: { setup } } };
}

export default defineConfig({
  test: {
    // The tests drive whole programs, such as Chromium and VS Code, which would starve each other.
    fileParallelism: false,
    projects: [
      {
        test: {
          ...common,
          name: "main",
          include: ["tests/**/*.test.ts"],
          // Only `npm run test:engine` installs Wine.
          exclude: [
            ...configDefaults.exclude,
            ...(process.env.RPAT_WINE ? [] : ["tests/windows/**"]),
            ...(process.env.RPAT_ENGINE === "wasm" ? nativeOnly : []),
          ],
        },
      },
      editorOn("wasm", ["editing", "extract", "panel"]),
      editorOn("virtual", ["extract"]),
      editorOn("web", ["editing", "extract", "panel", "restricted"]),
    ],
  },
});
