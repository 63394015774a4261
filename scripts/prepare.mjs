// npm runs this before it packs the package, and so also when it installs it from a git URL.
import fs from "node:fs";
import path from "node:path";
import { buildEngine } from "./lib/engine.mjs";
import { capture, root, stop } from "./lib/shell.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

const { env } = process;

/**
 * npm readies a git clone by running `npm install` in it. Under --global, that one is global too,
 * and puts a link to the clone where the package is about to be unpacked. The clone is then
 * deleted, and the package with it.
 */
function undoGlobalLink() {
  const place = path.join(capture("npm", ["root", "--global"])?.trim() ?? "", "rpat");
  const isLink = fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && fs.realpathSync(place) === root) {
    fs.unlinkSync(place);
    fs.mkdirSync(place);
  }
}

// That install is marked by this variable. npm runs this script again afterwards.
if (env._PACOTE_NO_PREPARE_) {
  undoGlobalLink();
  process.exit();
}

// After `npm install` in a checkout, the tools of the tests are all that is wanted.
const isInCheckout = !path.relative(root, env.INIT_CWD ?? root).startsWith("..");
const isInstalling = ["install", "ci"].includes(env.npm_command ?? "");
if (isInCheckout && isInstalling && env.npm_config_global !== "true") {
  process.exit();
}

// These are meant for rpat itself, and not for the packages that its build needs.
for (const name of ["global", "location", "prefix", "dry_run"]) {
  delete env[`npm_config_${name}`];
}

if (!env.RPAT_WASM) {
  ensureSystemPackages("build", "wasm");
  if (capture("emcmake", []) === undefined) {
    stop(
      "Installing rpat from its sources compiles it, which needs Emscripten, CMake and the " +
        "libraries in docs/building.md. Install a release's rpat-VERSION.tgz instead, which " +
        "needs only Node.js.",
    );
  }
}
buildEngine(env.RPAT_WASM || undefined);
