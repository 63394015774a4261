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
  { files: ["tests/**"], extends: [tseslint.configs.disableTypeChecked] },
);
