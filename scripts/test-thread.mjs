// npm run test:thread [-- LAYER...]: the server's tests, or those of some layers, under TSan.
import { builds, compile, ctestArguments } from "./lib/builds.mjs";
import { ensureNodePackages } from "./lib/node-packages.mjs";
import { sanitized } from "./lib/sanitizers.mjs";
import { announce, root, run } from "./lib/shell.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

const layers = process.argv.length > 2 ? process.argv.slice(2) : ["core", "server"];
const withProgram = layers.includes("server");
const targets = layers.map((layer) => `${layer}_tests`);

ensureSystemPackages("build", "test", "sanitize");
compile(builds.thread, withProgram ? [...targets, "rpat"] : targets);

announce("C++ tests under TSan");
run(...sanitized("ctest", ctestArguments(builds.thread, layers)));

if (withProgram) {
  announce("The running server under TSan");
  ensureNodePackages(root);
  // That test moves 160 MB, for which this build is slower than the server's own time limits.
  const names = ["--testNamePattern", "^(?!.*leaves too much unread)"];
  run(...sanitized("npx", ["vitest", "run", "tests/server", ...names]), {
    env: { RPAT_BIN: `${builds.thread.folder}/rpat` },
  });
}
