import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores(["build*/", "**/dist/", "**/.cache/", "tests/fixtures/"]),
  js.configs.recommended,
  tseslint.configs.recommendedTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: "error",
      // The compiler knows which names exist.
      "no-undef": "off",
    },
  },
  {
    // These run in browsers too. The bundler refuses Node's modules there, but not its globals.
    files: ["vscode-extension/{src,standalone}/**"],
    ignores: ["vscode-extension/src/desktop/**"],
    rules: { "no-restricted-globals": ["error", "Buffer", "process"] },
  },
  { files: ["tests/**"], extends: [tseslint.configs.disableTypeChecked] },
);
