import { configDefaults, defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    // Only `npm run test:engine` installs Wine.
    exclude: [...configDefaults.exclude, ...(process.env.RPAT_WINE ? [] : ["tests/windows/**"])],
    setupFiles: ["tests/helpers/setup.ts"],
    // The tests drive whole programs, such as Chromium and VS Code, which would starve each other.
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
