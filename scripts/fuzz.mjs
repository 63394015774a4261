// npm run fuzz [-- NAME... --seconds N]: the libFuzzer targets in tests/fuzz, under ASan and UBSan.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { builds, compile } from "./lib/builds.mjs";
import { sanitized } from "./lib/sanitizers.mjs";
import { announce, root, runJobs } from "./lib/shell.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

const sources = path.join(root, "tests/fuzz");
const built = path.join(root, builds.address.folder);

const { values, positionals } = parseArgs({
  options: { seconds: { type: "string" } },
  allowPositionals: true,
});

// The brief run has a fixed seed, so that it checks a change rather than tries its luck.
const duration = values.seconds
  ? [`-max_total_time=${values.seconds}`]
  : ["-max_total_time=10", "-seed=1"];

/** @param {string} name */
function fuzzJob(name) {
  const corpus = path.join(built, "corpus", name);
  fs.mkdirSync(corpus, { recursive: true });
  const seeds = [path.join(sources, "seeds", name)].filter((folder) => fs.existsSync(folder));

  const options = [...duration, "-timeout=20", `-artifact_prefix=${built}/${name}-`];
  const program = path.join(built, "tests", `fuzz_${name}`);
  const [command, args] = sanitized(program, [...options, corpus, ...seeds]);
  return { name, command, args };
}

const available = fs
  .readdirSync(sources)
  .filter((file) => file.endsWith(".cpp"))
  .map((file) => path.basename(file, ".cpp"));
const names = positionals.length > 0 ? positionals : available;
const targets = names.map((name) => `fuzz_${name}`);

ensureSystemPackages("build", "sanitize");
compile(builds.address, targets);

announce("Fuzzing");
await runJobs(names.map(fuzzJob));
