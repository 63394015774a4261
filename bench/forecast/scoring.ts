import { printFigure, type Target } from "../helpers/index.ts";

/** A forecast's 90% and 50% intervals. */
export interface Intervals {
  low: number;
  high: number;
  low_50: number;
  high_50: number;
}

export interface Outcome extends Intervals {
  failures_before: number;
  actual: number;
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function percentWhere<T>(items: T[], holds: (item: T) => boolean): number {
  return (100 * items.filter(holds).length) / items.length;
}

/** The interval score of Gneiting and Raftery, per failure before the cut. Lower is better. */
export function meanScore(outcomes: Outcome[]): number {
  return mean(
    outcomes.map(({ low, high, actual, failures_before }) => {
      const miss = Math.max(low - actual, actual - high, 0);
      return (high - low + 20 * miss) / failures_before;
    }),
  );
}

export function printCalibration(
  label: string,
  outcomes: Outcome[],
  targets: { outer?: Target; inner?: Target; score?: Target } = {},
): void {
  const outer = percentWhere(outcomes, (one) => one.low <= one.actual && one.actual <= one.high);
  const inner = percentWhere(
    outcomes,
    (one) => one.low_50 <= one.actual && one.actual <= one.high_50,
  );
  console.log(`  ${label}, ${outcomes.length} forecasts`);
  printFigure("  inside the 90% interval", outer, "%", targets.outer);
  printFigure("  inside the 50% interval", inner, "%", targets.inner);
  printFigure("  mean score", meanScore(outcomes), "", targets.score);
}
