// npm test
import { builds, compile, ctestArguments } from "./lib/builds.mjs";
import { ensureNodePackages } from "./lib/node-packages.mjs";
import { packAll } from "./lib/packages.mjs";
import { announce, root, run } from "./lib/shell.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

ensureSystemPackages("build", "wasm", "package", "test");
ensureNodePackages(root);
compile(builds.release);
packAll();

announce("C++ tests");
run("ctest", ctestArguments(builds.release));

announce("Tests of the program, its packages, the pages and the editors");
run("npx", ["vitest", "run"]);

if (!process.env.RPAT_REFERENCE_DATA) {
  console.log("RPAT_REFERENCE_DATA is not set, so the tests on reference data were skipped.");
}
