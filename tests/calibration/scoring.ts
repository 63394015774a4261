/** A forecast's median, and its 90% and 50% intervals. */
export interface Range {
  median: number;
  low: number;
  high: number;
  low_50: number;
  high_50: number;
}

export interface Outcome extends Range {
  failures_before: number;
  actual: number;
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: number[]): number {
  return sum(values) / values.length;
}

export function percentWhere<T>(items: T[], holds: (item: T) => boolean): number {
  return (100 * items.filter(holds).length) / items.length;
}

export function percentInside90(outcomes: Outcome[]): number {
  return percentWhere(outcomes, (one) => one.low <= one.actual && one.actual <= one.high);
}

export function percentInside50(outcomes: Outcome[]): number {
  return percentWhere(outcomes, (one) => one.low_50 <= one.actual && one.actual <= one.high_50);
}

/** Gneiting and Raftery's interval score, per failure before the cut. Lower is better. */
export function intervalScore(outcomes: Outcome[]): number {
  return mean(
    outcomes.map(({ low, high, actual, failures_before }) => {
      const miss = Math.max(low - actual, actual - high, 0);
      return (high - low + 20 * miss) / failures_before;
    }),
  );
}

/** Twice the pinball loss of log(1 + count), over a range's five points. Lower is better. */
export function quantileScore(outcomes: Outcome[]): number {
  const levels = { low: 0.05, low_50: 0.25, median: 0.5, high_50: 0.75, high: 0.95 };
  return mean(
    outcomes.flatMap((one) =>
      Object.entries(levels).map(([point, level]) => {
        const error = Math.log1p(one.actual) - Math.log1p(one[point as keyof Range]);
        return 2 * Math.max(level * error, (level - 1) * error);
      }),
    ),
  );
}
