// The scripts run before anything is installed, so they use nothing but Node itself.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "../..");
export const cores = os.availableParallelism();

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message, status = 1) {
  console.error(`\n${message}`);
  process.exit(status);
}

/** @param {string} title */
export function announce(title) {
  console.log(`\n== ${title}`);
}

/**
 * Runs a command, by default in the project's root, and ends the script if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {{cwd?: string, env?: NodeJS.ProcessEnv, quiet?: boolean}} options
 *   With `quiet`, its output is shown only if it fails.
 */
export function run(command, args, { cwd = root, env = {}, quiet = false } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: quiet ? "pipe" : "inherit",
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) {
    stop(`${command} cannot be run (${error.message}). Is it installed?`);
  }
  if (status !== 0) {
    const output = quiet ? stdout + stderr : "";
    stop(`${output}Failed: ${command} ${args.join(" ")}`, status ?? 1);
  }
}

/**
 * What a command prints, however it ends. Undefined if there is no such command.
 * @param {string} command
 * @param {string[]} args
 */
export function capture(command, args) {
  const { error, stdout } = spawnSync(command, args, { cwd: root, encoding: "utf8" });
  return error ? undefined : stdout;
}

/** @typedef {{name: string, command: string, args: string[]}} Job */

/**
 * @param {Job} job
 * @returns {Promise<boolean>}
 */
function runJob({ name, command, args }) {
  const start = performance.now();
  const child = spawn(command, args, { cwd: root, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => (output += String(text)));
  }
  child.on("error", (error) => (output += `${error.message}\n`));

  return new Promise((resolve) => {
    child.on("close", (status) => {
      const seconds = Math.round((performance.now() - start) / 1000);
      console.log(status === 0 ? `${name}: ok (${seconds} s)` : `${output}${name}: FAILED`);
      resolve(status === 0);
    });
  });
}

/**
 * Runs all the jobs, one on each core at a time, then ends the script if any failed.
 * @param {Job[]} jobs
 */
export async function runJobs(jobs) {
  if (jobs.length === 0) {
    stop("There is nothing to run.");
  }

  const queue = jobs.values();
  /** @type {string[]} */
  const failed = [];
  const work = async () => {
    for (const job of queue) {
      if (!(await runJob(job))) {
        failed.push(job.name);
      }
    }
  };
  await Promise.all(Array.from({ length: cores }, work));

  if (failed.length > 0) {
    stop(`Failed: ${failed.join(", ")}`);
  }
}

/**
 * @param {string} file
 * @returns {unknown}
 */
export function readJson(file) {
  return JSON.parse(fs.readFileSync(file, "utf8"));
}

/**
 * The C++ files below a folder, relative to it.
 * @param {string} folder
 */
export function cppFiles(folder) {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => /\.(cpp|h)$/.test(name)).sort();
}
