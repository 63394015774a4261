// npm run build [-- TARGET...]
import { builds, compile } from "./lib/builds.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

const targets = process.argv.slice(2);

ensureSystemPackages("build");
compile(builds.release, targets.length > 0 ? targets : ["rpat"]);
