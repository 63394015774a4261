// Scales and margins for a chart of a given size.
import type { Axis, Chart, Marker, Values } from "../result";
import { barsAt, barsOf } from "./bars";
import type { Entry } from "./entries";
import type { Box } from "./labels";
import { type Scale, scaleFor, toPixels } from "./scale";
import { shortened, textWidth } from "./text";

export interface Size {
  width: number;
  height: number;
}

export interface Direction {
  axis: Axis;
  scale: Scale;
  pixel: (value: number) => number;
}

export interface Layout extends Size {
  /** The chart's x runs down the page and its y across. */
  sideways: boolean;
  across: Direction;
  upright: Direction;
  frame: Box;
}

/** Bars by category lie on their side, where the categories' names have room. */
export function isSideways(chart: Chart): boolean {
  const separate = chart.series.every(({ kind }) => kind === "bars" || kind === "points");
  return chart.x.scale === "category" && separate && chart.bands.length === 0;
}

/** The height that a sideways chart needs for all its bars. */
export function sidewaysHeight(chart: Chart): number {
  const groups = chart.x.categories.map((_, x) => barsAt(chart.series, x).length);
  return 52 + groups.length * Math.max(26, 8 + 12 * Math.max(...groups));
}

/** The markers that belong to no series or to one that is shown. */
export function shownMarkers(chart: Chart, entries: Entry[]): Marker[] {
  const owned = ({ series }: Marker) => chart.series.some(({ label }) => label === series);
  return chart.markers.filter(
    (marker) => !owned(marker) || entries.some(({ label }) => label === marker.series),
  );
}

function drawnValues(chart: Chart, entries: Entry[]): { xs: Values; ys: Values } {
  const series = entries.flatMap((entry) => entry.series);
  const bands = entries.flatMap((entry) => entry.bands);
  const markers = shownMarkers(chart, entries);
  const bars = series.filter(({ kind }) => kind === "bars").flatMap((one) => barsOf(one, series));

  return {
    xs: [
      [...series, ...bands, ...markers].flatMap(({ x }) => x),
      bars.flatMap(({ from, to }) => [from, to]),
    ].flat(),
    ys: [
      [...series, ...markers].flatMap(({ y }) => y),
      bands.flatMap(({ low, high }) => [...low, ...high]),
      bars.length > 0 ? [0] : [],
    ].flat(),
  };
}

function shortenTicks(scale: Scale, width: number): void {
  scale.ticks = scale.ticks.map(({ value, text }) => ({ value, text: shortened(text, width) }));
}

export function layOut(chart: Chart, entries: Entry[], size: Size): Layout {
  const sideways = isSideways(chart);
  // The names of sideways bars take up to a third of the width.
  const acrossTicks = Math.max(sideways ? 2 : 4, Math.floor(size.width / 100));
  const uprightTicks = Math.max(4, Math.floor(size.height / 55));

  const { xs, ys } = drawnValues(chart, entries);
  const x = { axis: chart.x, scale: scaleFor(chart.x, xs, acrossTicks, false) };
  const y = {
    axis: chart.y,
    scale: scaleFor(chart.y, ys, sideways ? acrossTicks : uprightTicks, true),
  };
  const [across, upright] = sideways ? [y, x] : [x, y];

  shortenTicks(upright.scale, size.width / 3);
  if (across.axis.scale === "category") {
    shortenTicks(across.scale, (size.width * 0.8) / across.scale.ticks.length);
  }

  const widest = Math.max(16, ...upright.scale.ticks.map(({ text }) => textWidth(text)));
  const frame = {
    left: Math.ceil(widest) + 10,
    right: size.width - (sideways ? 46 : 18),
    top: sideways ? 6 : 26,
    bottom: size.height - 38,
  };

  const { left, right, top, bottom } = frame;
  return {
    ...size,
    sideways,
    frame,
    across: { ...across, pixel: toPixels(across.scale, [left, right]) },
    upright: {
      ...upright,
      pixel: toPixels(upright.scale, sideways ? [top, bottom] : [bottom, top]),
    },
  };
}
