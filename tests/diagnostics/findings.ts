// Provokes diagnostics through the program.
import { expect } from "vitest";
import { type Files, rpat, tempFolder } from "../helpers/index.ts";

/** A diagnostic as the terminal shows it. */
export interface Finding {
  severity: string;
  /** "FILE:LINE", counted from 1. */
  place: string;
  message: string;
}

interface Reported {
  code: string;
  severity: string;
  message: string;
  file: string;
  range: { start: { line: number } } | null;
}

export interface Case extends Omit<Finding, "message"> {
  code: string;
  /** Part of the message. */
  says: string;
  /** The text of a.rpat. */
  spec: string;
  /** The text of data.csv. */
  data: string;
}

/** Checks that `rpat COMMAND a.rpat` reports the case's code once, as the case describes it. */
export function expectFinding(
  command: "fit" | "run",
  { code, says, spec, data, ...rest }: Case,
): void {
  const files: Files = { "a.rpat": spec, "data.csv": data };
  const { stdout } = rpat([command, "a.rpat", "--format", "json"], { cwd: tempFolder(files) });
  const { diagnostics } = JSON.parse(stdout) as { diagnostics: Reported[] };
  const found = diagnostics
    .filter((each) => each.code === code)
    .map(({ severity, file, range, message }): Finding => {
      return { severity, place: `${file}:${range ? range.start.line + 1 : ""}`, message };
    });
  expect(found, JSON.stringify(diagnostics)).toEqual([
    { ...rest, message: expect.stringContaining(says) },
  ]);
}
