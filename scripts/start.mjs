// npm start [-- FILE...]
import path from "node:path";
import { builds, compile } from "./lib/builds.mjs";
import { packVsix, vsixPath } from "./lib/packages.mjs";
import { announce, root, run } from "./lib/shell.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

const program = path.join(root, builds.release.folder, "rpat");
const files = process.argv.slice(2);

ensureSystemPackages("build");
compile(builds.release, ["rpat"]);
packVsix({ thisMachineOnly: true });

if (files.length > 0) {
  announce(`rpat run ${files.join(" ")}`);
  // npm moves to the project's root, but the user's paths start where they typed the command.
  run(program, ["run", ...files], { cwd: process.env.INIT_CWD ?? process.cwd() });
} else {
  announce("rpat run samples/ntds.rpat");
  run(program, ["run", "samples/ntds.rpat"]);
}

announce("Ready");
console.log(`Analyse your own data:   ${program} run FILE`);
console.log(`Install the extension:   code --install-extension ${vsixPath}`);
