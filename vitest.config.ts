import os from "node:os";
import { defineConfig } from "vitest/config";
import { npmCommand } from "./tests/helpers/paths.ts";

function project(name: string, include: string[], more: object = {}) {
  const common = {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    setupFiles: ["tests/helpers/setup.ts"],
  };
  return { test: { ...common, name, include, ...more } };
}

function filesIn(...folders: string[]): string[] {
  return folders.map((folder) => `tests/${folder}/**/*.test.ts`);
}

/** Chromium and VS Code would starve each other, so such files run last and one at a time. */
const alone = { poolOptions: { forks: { singleFork: true } } };

/** Some of the editor's tests again, in one of tests/vscode/support/setups.ts. */
function editorOn(setup: "wasm" | "virtual" | "web", files: string[]) {
  const include = files.map((file) => `tests/vscode/${file}.test.ts`);
  return project(`editor-${setup}`, include, { ...alone, provide: { setup } });
}

const usualRun = {
  projects: [
    project("main", filesIn("*"), { exclude: filesIn("browser", "vscode", "windows") }),
    project("browser", filesIn("browser", "vscode"), alone),
    editorOn("wasm", ["editing", "extract", "panel"]),
    editorOn("virtual", ["extract"]),
    editorOn("web", ["editing", "extract", "panel", "restricted"]),
  ],
};

/** `--mode engine`. It leaves out `rpat serve` and the system's packages, which are native only. */
const engineRun = {
  testNamePattern: /^(?!.*rpat serve)/,
  projects: [
    project("engine", filesIn("cli", "server", "compat", "diagnostics"), {
      exclude: ["tests/cli/packages.test.ts", "tests/server/serve.test.ts"],
      env: { RPAT_BIN: npmCommand, RPAT_ENGINE: "wasm" },
    }),
    project("windows", filesIn("windows")),
  ],
};

export default defineConfig(({ mode }) => ({
  test: { maxWorkers: os.availableParallelism(), ...(mode === "engine" ? engineRun : usualRun) },
}));
