import type { Series } from "../result";

export interface Bar {
  from: number;
  to: number;
  value: number;
}

/** The share of its room that a group of bars fills. */
const fullness = 0.8;

/** The series that have a bar at `x`. */
export function barsAt(all: Series[], x: number): Series[] {
  return all.filter((series) => series.kind === "bars" && series.x.includes(x));
}

/** Each bar is centred on its x and stops short of its neighbours. Bars at one x share the room. */
export function barsOf(series: Series, all: Series[]): Bar[] {
  return series.x.flatMap((x, index) => {
    const value = series.y[index] ?? null;
    const before = x - (series.x[index - 1] ?? -Infinity);
    const after = (series.x[index + 1] ?? Infinity) - x;
    const gap = Math.min(before, after);

    const peers = barsAt(all, x);
    const room = (Number.isFinite(gap) ? gap : 1) * fullness;
    const width = room / peers.length;
    const from = x - room / 2 + peers.indexOf(series) * width;
    return value === null ? [] : [{ from, to: from + width, value }];
  });
}
