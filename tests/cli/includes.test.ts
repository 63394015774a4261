import { expect, test } from "vitest";
import { wrongIncludes } from "../../scripts/lib/includes.mjs";
import { projectPath, readText, tempFolder } from "../helpers/index.ts";

test.each([
  ["cli", "models/curve.h", true],
  ["spec", "core/text.h", true],
  ["core", "fmt/core.h", true],
  ["core", "spec/spec.h", false],
  ["spec", "data/load.h", false],
  ["data", "models/curve.h", false],
  ["assessment", "data/load.h", false],
  ["analysis", "output/json.h", false],
  ["server", "cli/console.h", false],
  ["models", "../estimation/fit.h", false],
  ["analysis", "filesystem", false],
])("may %s include %s? %s", (layer, header, allowed) => {
  const backend = tempFolder({
    "CMakeLists.txt": readText(projectPath("backend/CMakeLists.txt")),
    [`${layer}/part/file.cpp`]: `// A file\n#include "${header}"\n`,
  });
  const problem = expect.stringContaining(`${layer}/part/file.cpp:2: `);
  expect(wrongIncludes(backend)).toEqual(allowed ? [] : [problem]);
});
