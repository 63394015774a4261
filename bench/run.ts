// npm run bench [-- NAME...]
// Each other .ts file in this folder is a benchmark, and runs as a program of its own.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { programPath } from "../tests/helpers/paths.ts";

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function runBenchmark(name: string): boolean {
  console.log(`\n${name}`);
  const script = path.join(import.meta.dirname, `${name}.ts`);
  const args = [...process.execArgv, script];
  return spawnSync(process.execPath, args, { stdio: "inherit" }).status === 0;
}

const available = fs
  .readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".ts") && file !== "run.ts")
  .map((file) => path.basename(file, ".ts"))
  .sort();

const names = process.argv.slice(2);
const unknown = names.find((name) => !available.includes(name));
if (unknown !== undefined) {
  refuse(`There is no benchmark "${unknown}". Choose from: ${available.join(", ")}.`);
}
if (!fs.existsSync(programPath)) {
  refuse(`${programPath} does not exist. Build it with \`npm run build\`.`);
}

console.log(`${os.cpus()[0]?.model ?? os.arch()}, ${os.availableParallelism()} cores`);
const chosen = names.length > 0 ? names : available;
const failed = chosen.filter((name) => !runBenchmark(name));
if (failed.length > 0) {
  console.error(`\nFailed or missed a target: ${failed.join(", ")}`);
  process.exitCode = 1;
}
