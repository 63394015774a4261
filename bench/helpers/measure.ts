import { spawnSync } from "node:child_process";
import { programPath, projectRoot } from "../../tests/helpers/paths.ts";
import { runCommand, type RunOptions } from "../../tests/helpers/program.ts";

export interface MeasureOptions extends RunOptions {
  /** The program under test by default. */
  program?: string;
}

/** The value below which `share` of the values lie, by nearest rank. */
export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const value = sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)];
  if (value === undefined) {
    throw new Error("nothing was measured");
  }
  return value;
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

/** The median wall time in seconds of the whole rpat process, after one run to warm the caches. */
export function wallSeconds(args: string[], runs = 5, options: MeasureOptions = {}): number {
  const timeOnce = (): number => {
    const start = performance.now();
    const { status, stderr, error } = spawnSync(options.program ?? programPath, args, {
      cwd: options.cwd ?? projectRoot,
      env: { ...process.env, ...options.env },
      stdio: ["ignore", "ignore", "pipe"],
      encoding: "utf8",
    });
    if (status !== 0) {
      throw error ?? new Error(`rpat ${args.join(" ")} failed\n${stderr}`);
    }
    return (performance.now() - start) / 1000;
  };

  timeOnce();
  return median(Array.from({ length: runs }, timeOnce));
}

export interface Usage {
  wallSeconds: number;
  peakMegabytes: number;
  stdout: string;
}

/** One run of rpat under GNU time, whose clocks count hundredths of a second. */
export function resourceUsage(args: string[], options: MeasureOptions = {}): Usage {
  const timeArgs = ["--format", "\n%e %M", options.program ?? programPath, ...args];
  const { status, stdout, stderr } = runCommand("time", timeArgs, options);
  if (status !== 0) {
    throw new Error(`rpat ${args.join(" ")} failed\n${stdout}${stderr}`);
  }

  const lastLine = stderr.trimEnd().split("\n").at(-1) ?? "";
  const [wall = NaN, kibibytes = NaN] = lastLine.split(" ").map(Number);
  return {
    wallSeconds: wall,
    peakMegabytes: (kibibytes * 1024) / 1e6,
    stdout,
  };
}
