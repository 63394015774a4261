import { expect } from "vitest";
import { type Outcome, percentInside50, percentInside90 } from "./scoring.ts";

/** A backtest runs the program on hundreds of histories. */
export const backtestTimeout = 900_000;

/** Prints a figure that the manual publishes, and returns it for the test to judge. */
export function published(label: string, value: number): number {
  console.log(`${label}: ${value.toPrecision(3)}`);
  return value;
}

export function expectCoverage(
  label: string,
  outcomes: Outcome[],
  low: number,
  high: number,
): void {
  published(`${label}, % inside the 50% range`, percentInside50(outcomes));
  const outer = published(
    `${label}, % of ${outcomes.length} inside the 90% range`,
    percentInside90(outcomes),
  );
  expect.soft(outer).toBeGreaterThanOrEqual(low);
  expect.soft(outer).toBeLessThanOrEqual(high);
}
