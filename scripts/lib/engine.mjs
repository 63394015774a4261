import fs from "node:fs";
import path from "node:path";
import { builds, compile, stageProgram } from "./builds.mjs";
import { ensureNodePackages, extensionFolder } from "./node-packages.mjs";
import { announce, root, run } from "./shell.mjs";

/** The WebAssembly module, its hosts and the native program: what the npm package runs. */
export const engineFolder = path.join(root, "dist/engine");

/**
 * @param {string} entry In engine/.
 * @param {string} name In dist/engine/.
 * @param {string[]} options
 */
function bundle(entry, name, options) {
  const files = [path.join(root, "engine", entry), `--outfile=${path.join(engineFolder, name)}`];
  run("npx", ["esbuild", ...files, "--bundle", ...options], { cwd: extensionFolder, quiet: true });
}

function bundleHosts() {
  ensureNodePackages(extensionFolder);
  const forNode = ["--platform=node", "--format=esm", "--target=node20.0"];
  bundle("node/command.ts", "rpat.mjs", forNode);
  bundle("node/worker.ts", "node-worker.mjs", forNode);
  bundle("web/worker.ts", "web-worker.js", ["--target=es2022"]);
  fs.chmodSync(path.join(engineFolder, "rpat.mjs"), 0o755);
}

/**
 * Needs Emscripten, unless it is given a module that was built elsewhere.
 * @param {string} [module]
 */
export function buildEngine(module) {
  if (module === undefined) {
    compile(builds.wasm, ["rpat"]);
  }

  announce("Bundling the WebAssembly engine");
  bundleHosts();
  const built = module ?? path.join(root, builds.wasm.folder, "rpat.wasm");
  fs.copyFileSync(built, path.join(engineFolder, "rpat.wasm"));

  // The module holds the chart renderer, whose build writes these.
  run("npm", ["run", "build"], { cwd: extensionFolder, quiet: true });
  const notices = path.join(extensionFolder, "dist/notices.txt");
  fs.copyFileSync(notices, path.join(engineFolder, "THIRD-PARTY-NOTICES-JS.txt"));
}

/** Puts the release build where engine/node/native.ts looks for it. */
export function addNativeProgram() {
  stageProgram(path.join(engineFolder, "native", `${process.platform}-${process.arch}`));
}
