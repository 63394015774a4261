// npm run test:address [-- LAYER...]: the C++ tests under ASan and UBSan, on libc++.
import { builds, compile, ctestArguments } from "./lib/builds.mjs";
import { sanitized } from "./lib/sanitizers.mjs";
import { announce, run } from "./lib/shell.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

const layers = process.argv.slice(2);
const targets = layers.map((layer) => `${layer}_tests`);

ensureSystemPackages("build", "sanitize");
compile(builds.address, targets.length > 0 ? targets : ["all_tests", "rpat"]);

announce("C++ tests under ASan and UBSan");
run(...sanitized("ctest", ctestArguments(builds.address, layers)));
