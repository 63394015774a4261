import fs from "node:fs";
import path from "node:path";
import { builds, compile } from "./builds.mjs";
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

export function bundleHosts() {
  ensureNodePackages(extensionFolder);
  const forNode = ["--platform=node", "--format=esm", "--target=node20.0"];
  bundle("node/command.ts", "rpat.mjs", forNode);
  bundle("node/worker.ts", "node-worker.mjs", forNode);
  bundle("web/worker.ts", "web-worker.js", ["--target=es2022"]);
  fs.chmodSync(path.join(engineFolder, "rpat.mjs"), 0o755);
}

/** Needs Emscripten. */
export function buildEngine() {
  compile(builds.wasm, ["rpat"]);

  announce("Bundling the WebAssembly engine");
  bundleHosts();
  fs.copyFileSync(
    path.join(root, builds.wasm.folder, "rpat.wasm"),
    path.join(engineFolder, "rpat.wasm"),
  );
}
