import { spawnSync } from "node:child_process";
import { npmCommand, programPath, projectRoot } from "./paths.ts";

export interface RunOptions {
  /** The project's root by default. */
  cwd?: string;
  /** Added to this process's environment. */
  env?: NodeJS.ProcessEnv;
  input?: string | Buffer;
}

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

/** Runs a command to its end. Throws if it cannot start, hangs or dies of a signal. */
export function runCommand(command: string, args: string[], options: RunOptions = {}): Outcome {
  const { error, signal, status, stdout, stderr } = spawnSync(command, args, {
    cwd: options.cwd ?? projectRoot,
    env: { ...process.env, ...options.env },
    input: options.input,
    encoding: "utf8",
    maxBuffer: 1 << 30,
    timeout: 300_000,
  });
  if (error) {
    throw error;
  }
  if (status === null) {
    throw new Error(`${command} ${args.join(" ")} died of ${signal}\n${stderr}`);
  }
  return { status, stdout, stderr };
}

/** The standard output of a command that must succeed. */
export function commandOutput(command: string, args: string[], options?: RunOptions): string {
  const { status, stdout, stderr } = runCommand(command, args, options);
  if (status !== 0) {
    throw new Error(`${command} ${args.join(" ")} exited with ${status}\n${stdout}${stderr}`);
  }
  return stdout;
}

export function rpat(args: string[], options?: RunOptions): Outcome {
  return runCommand(programPath, args, options);
}

/** Runs the npm package's command on the WebAssembly engine. */
export function rpatOnWasm(args: string[], options: RunOptions = {}): Outcome {
  return runCommand(npmCommand, args, { ...options, env: { ...options.env, RPAT_ENGINE: "wasm" } });
}

/** What rpat prints. Throws unless it exits with 0. */
export function rpatOutput(args: string[], options?: RunOptions): string {
  return commandOutput(programPath, args, options);
}

/** The result of each file, from `rpat run` or `rpat fit`. Throws unless it exits with 0. */
export function rpatResults<T>(args: string[], options?: RunOptions): T[] {
  const lines = rpatOutput([...args, "--format", "json"], options).trimEnd();
  return lines.split("\n").map((line) => JSON.parse(line) as T);
}
