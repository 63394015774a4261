import type { Series } from "../result";

export interface Bar {
  from: number;
  to: number;
  value: number;
}

/** The share of its room that a group of bars fills. */
const fullness = 0.8;

/** Each bar is centred on its x and stops short of its neighbours. Several series share the room. */
export function barsOf(series: Series, all: Series[]): Bar[] {
  const peers = all.filter(({ kind }) => kind === "bars");
  const place = peers.indexOf(series);

  return series.x.flatMap((x, index) => {
    const value = series.y[index] ?? null;
    const before = x - (series.x[index - 1] ?? -Infinity);
    const after = (series.x[index + 1] ?? Infinity) - x;
    const gap = Math.min(before, after);

    const room = (Number.isFinite(gap) ? gap : 1) * fullness;
    const width = room / peers.length;
    const from = x - room / 2 + place * width;
    return value === null ? [] : [{ from, to: from + width, value }];
  });
}
