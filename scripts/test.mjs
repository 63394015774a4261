// npm test
import { builds, compile, ctestArguments } from "./lib/builds.mjs";
import { buildEngine } from "./lib/engine.mjs";
import { ensureNodePackages } from "./lib/node-packages.mjs";
import { packArchives, packNpm, packPage, packVsix } from "./lib/packages.mjs";
import { announce, root, run } from "./lib/shell.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

ensureSystemPackages("build", "wasm", "package", "test");
ensureNodePackages(root);
compile(builds.release);
buildEngine();
packVsix();
packPage();
packNpm();
packArchives();

announce("C++ tests");
run("ctest", ctestArguments(builds.release));

announce("Tests of the program, its packages, the pages and the editors");
run("npx", ["vitest", "run"]);

if (!process.env.RPAT_REFERENCE_DATA) {
  console.log("RPAT_REFERENCE_DATA is not set, so the tests on reference data were skipped.");
}
