// Reads values off the marks as they are drawn, for the tooltip.
import type { Axis, Series, Values } from "../result";
import type { Entry } from "./entries";
import { formatPercent, formatValue } from "./format";

export interface Reading {
  /** Cut down to the one mark that is read. */
  entry: Entry;
  label: string;
  text: string;
  /** Where the series stands. A band has none. */
  value: number | null;
}

export function valueAt(kind: Series["kind"], xs: number[], ys: Values, x: number): number | null {
  const exact = xs.lastIndexOf(x);
  if (exact >= 0) {
    return ys[exact] ?? null;
  }

  const next = xs.findIndex((value) => value > x);
  const [x0, x1, y0, y1] = [xs[next - 1], xs[next], ys[next - 1] ?? null, ys[next] ?? null];
  if (x0 === undefined || x1 === undefined || y0 === null) {
    return null;
  }
  if (kind === "step") {
    return y0;
  }
  return kind === "line" && y1 !== null ? y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) : null;
}

function seriesReadings(entry: Entry, axis: Axis, x: number): Reading[] {
  return entry.series.flatMap((series) => {
    const value = valueAt(series.kind, series.x, series.y, x);
    const besideItsCurve = entry.series.length > 1 && series.kind === "points";
    const label = besideItsCurve ? `${entry.label}, observed` : entry.label;
    return value === null
      ? []
      : [
          {
            entry: { ...entry, series: [series], bands: [] },
            label,
            value,
            text: formatValue(axis, value),
          },
        ];
  });
}

function bandReadings(entry: Entry, axis: Axis, x: number): Reading[] {
  return entry.bands.flatMap((band) => {
    const low = valueAt("line", band.x, band.low, x);
    const high = valueAt("line", band.x, band.high, x);
    if (low === null || high === null) {
      return [];
    }

    const range = band.level === null ? "range" : `${formatPercent(band.level)} range`;
    const label = entry.series.length > 0 || entry.bands.length > 1 ? range : entry.label;
    const text = `${formatValue(axis, low)} to ${formatValue(axis, high)}`;
    return [{ entry: { ...entry, series: [] }, label, text, value: null }];
  });
}

export function readingsAt(entries: Entry[], axis: Axis, x: number): Reading[] {
  return entries.flatMap((entry) => [
    ...seriesReadings(entry, axis, x),
    ...bandReadings(entry, axis, x),
  ]);
}

/** The places where a tooltip can stand, in order: on the points and bars where there are any. */
export function stopsOf(entries: Entry[]): number[] {
  const series = entries.flatMap((entry) => entry.series);
  const separate = series.filter(({ kind }) => kind === "points" || kind === "bars");
  const marked = separate.flatMap(({ x }) => x).sort((a, b) => a - b);
  const [first = Infinity, last = -Infinity] = [marked.at(0), marked.at(-1)];

  const parts = [...series, ...entries.flatMap(({ bands }) => bands)];
  const others = parts
    .flatMap(({ x }) => x)
    .filter((x) => marked.length < 10 || x < first || x > last);
  return [...new Set([...marked, ...others])].sort((a, b) => a - b);
}
