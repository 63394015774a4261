// npm run test:engine: the tests of the commands and of the language server again, on the
// WebAssembly engine, and those under Windows' Node.js.
import path from "node:path";
import { builds, compile } from "./lib/builds.mjs";
import { buildEngine, engineFolder } from "./lib/engine.mjs";
import { ensureNodePackages } from "./lib/node-packages.mjs";
import { announce, cores, root, run } from "./lib/shell.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

const suites = ["cli", "server", "compat", "diagnostics"].map((name) => `tests/${name}/`);
/** vitest.config.ts leaves out the files that need the native program throughout. */
const nativeOnly = ["--testNamePattern", "^(?!.*rpat serve)"];

ensureSystemPackages("build", "wasm", "test", "windows");
ensureNodePackages(root);
compile(builds.release, ["rpat"]);
buildEngine();

announce("The commands and the language server on the WebAssembly engine");
// The engine uses one core, so several files can run at once.
const atOnce = ["--fileParallelism", `--maxWorkers=${cores}`];
run("npx", ["vitest", "run", ...suites, ...nativeOnly, ...atOnce], {
  env: { RPAT_BIN: path.join(engineFolder, "rpat.mjs"), RPAT_ENGINE: "wasm" },
});

announce("Under Windows' Node.js, in Wine");
run("npx", ["vitest", "run", "tests/windows/"], { env: { RPAT_WINE: "wine" } });
