// npm run lint:cpp [-- LAYER...]: clang-tidy on the layers and their tests.
import path from "node:path";
import { builds, configure } from "./lib/builds.mjs";
import { announce, readJson, root, runJobs } from "./lib/shell.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

/** @typedef {{file: string, command: string}} Unit */

const layers = process.argv.slice(2);
const folder = path.join(root, builds.lint.folder);

/** @param {Unit} unit */
function tidyJob({ file, command }) {
  const target = /CMakeFiles\/(\w+)\.dir/.exec(command)?.[1] ?? "";
  return {
    name: file.includes("/Unity/") ? target : `${target} (${path.basename(file)})`,
    command: "clang-tidy-14",
    args: ["-p", folder, "--quiet", "--config-file=.clang-tidy", file],
  };
}

ensureSystemPackages("build", "lint");
configure(builds.lint);

announce("clang-tidy");
const units = /** @type {Unit[]} */ (readJson(path.join(folder, "compile_commands.json")));
const jobs = units
  .map(tidyJob)
  .filter(({ name }) => layers.length === 0 || layers.some((layer) => name.includes(layer)));
await runJobs(jobs);
