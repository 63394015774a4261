// A backtest case is the text of a .rpat file that stops at a cut, and what happened next.
import { execFile } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";
import { createFolder, removeFolder } from "../helpers/folders.ts";
import { programPath } from "../helpers/paths.ts";
import type { Outcome, Range } from "./scoring.ts";

export interface Case {
  /** Cases of one project or system are left out together. */
  project: string;
  text: string;
  /** For each of the file's horizons. */
  actual: number[];
  failuresBefore: number;
}

/** Runs a program on .rpat files that hold the texts, and reads its lines of JSON. */
export async function runOnTexts<T>(
  program: string,
  args: string[],
  texts: string[],
): Promise<T[]> {
  const files = Object.fromEntries(texts.map((text, index) => [`${index}.rpat`, text]));
  const folder = createFolder(files);
  try {
    const paths = Object.keys(files).map((name) => path.join(folder, name));
    // Vitest gives up on a test that blocks for a minute.
    const { stdout } = await promisify(execFile)(program, [...args, ...paths], {
      maxBuffer: 2 ** 29 - 24,
    });
    return stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line) as T);
  } finally {
    removeFolder(folder);
  }
}

/** The result of each text, from the program as users run it. */
export function analyse<T>(texts: string[]): Promise<T[]> {
  return runOnTexts(programPath, ["run", "--format", "json"], texts);
}

export function outcomesOf(one: Case, ranges: Range[]): Outcome[] {
  if (ranges.length !== one.actual.length) {
    throw new Error(`no forecast for\n${one.text}`);
  }
  return ranges.map((range, index) => ({
    ...range,
    actual: one.actual[index] ?? NaN,
    failures_before: one.failuresBefore,
  }));
}

export async function backtest(cases: Case[]): Promise<Outcome[]> {
  const results = await analyse<{ forecast: { horizons: Range[] } }>(cases.map((one) => one.text));
  return cases.flatMap((one, index) => outcomesOf(one, results[index]?.forecast.horizons ?? []));
}
