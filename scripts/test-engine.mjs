// npm run test:engine: the tests of the commands and of the language server again, on the
// WebAssembly engine, and those under Windows' Node.js. vitest.config.ts says which.
import { builds, compile } from "./lib/builds.mjs";
import { buildEngine } from "./lib/engine.mjs";
import { ensureNodePackages } from "./lib/node-packages.mjs";
import { announce, root, run } from "./lib/shell.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

ensureSystemPackages("build", "wasm", "test", "windows");
ensureNodePackages(root);
compile(builds.release, ["rpat"]);
buildEngine();

announce("The WebAssembly engine, under this Node.js and under Windows' in Wine");
run("npx", ["vitest", "run", "--mode", "engine"]);
