// The marks that draw one entry's series and bands.
import * as Plot from "@observablehq/plot";

import type { Band, Series, Values } from "../result";
import { type Bar, barsOf } from "./bars";
import type { Entry } from "./entries";
import { formatValue } from "./format";
import type { Direction, Layout } from "./layout";
import { holds, plottable } from "./scale";

export const bandOpacity = 0.2;

export function barOpacity({ role }: Series): number {
  return role === "observed" ? 0.6 : 0.9;
}

/** Lets the legend find an entry's marks. */
export function entryClass(index: number): string {
  return `entry-${index}`;
}

interface Context {
  entry: Entry;
  className: string;
  layout: Layout;
}

function bandMark(band: Band, { entry, className, layout }: Context): Plot.Markish {
  const { scale } = layout.upright;
  // A log axis has no zero, so a range that reaches it runs off the foot of the chart.
  const low = band.low.map((value) =>
    value !== null && scale.type === "log" ? Math.max(value, scale.domain[0]) : value,
  );

  return Plot.areaY(band.x, {
    className,
    clip: true,
    x: plottable(layout.across.scale, band.x),
    y1: plottable(scale, low),
    y2: plottable(scale, band.high),
    fill: entry.colour,
    fillOpacity: bandOpacity,
  });
}

function barMark(series: Series, peers: Series[], context: Context): Plot.Markish {
  const { layout } = context;
  const { scale } = layout.sideways ? layout.across : layout.upright;
  const bars = barsOf(series, peers);

  const from = bars.map((bar) => bar.from);
  const to = bars.map((bar) => bar.to);
  const base = bars.map(() => (scale.type === "log" ? scale.domain[0] : 0));
  const value = plottable(
    scale,
    bars.map((bar) => bar.value),
  );

  const { className } = context;
  const look = {
    className,
    clip: true,
    fill: context.entry.colour,
    fillOpacity: barOpacity(series),
  };
  if (!layout.sideways) {
    return Plot.rect(bars, { ...look, x1: from, x2: to, y1: base, y2: value });
  }

  return [
    Plot.rect(bars, { ...look, y1: from, y2: to, x1: base, x2: value, insetBottom: 1 }),
    Plot.text(bars, {
      className,
      x: (bar: Bar) => Math.min(Math.max(bar.value, scale.domain[0], 0), scale.domain[1]),
      y: (bar: Bar) => (bar.from + bar.to) / 2,
      text: (bar: Bar) =>
        formatValue(layout.across.axis, bar.value, layout.across.axis.percent ? 2 : 3),
      textAnchor: "start",
      dx: 4,
      fill: "var(--text)",
    }),
  ];
}

function pointMark(series: Series, { entry, className, layout }: Context): Plot.Markish {
  const [across, upright] = layout.sideways ? [series.y, series.x] : [series.x, series.y];
  const within = ({ scale }: Direction, values: Values) =>
    values.map((value) => (value !== null && holds(scale, value) ? value : NaN));
  const crowded = series.x.length > layout.width / 4;

  // Points beyond the frame are left out, as clipping would halve those on its edge.
  return Plot.dot(series.x, {
    className,
    x: within(layout.across, across),
    y: within(layout.upright, upright),
    r: crowded ? 1.6 : 2.6,
    fill: entry.colour,
    fillOpacity: crowded ? 0.45 : 0.75,
  });
}

function lineMark(series: Series, { entry, className, layout }: Context): Plot.Markish {
  const widths = { observed: 1.6, fit: 1.6, forecast: 2.2, reference: 1 };

  return Plot.line(series.x, {
    className,
    clip: true,
    x: plottable(layout.across.scale, series.x),
    y: plottable(layout.upright.scale, series.y),
    curve: series.kind === "step" ? "step-after" : "linear",
    stroke: entry.colour,
    strokeWidth: widths[series.role],
    strokeDasharray: entry.dash,
  });
}

/** Back to front: ranges, bars and points, then lines, with the data's and the forecast's on top. */
function depth({ kind, role }: Series): number {
  if (kind === "bars" || kind === "points") {
    return kind === "bars" ? 0 : 1;
  }
  return { reference: 2, fit: 3, observed: 4, forecast: 5 }[role];
}

export function dataMarks(entries: Entry[], layout: Layout): Plot.Markish[] {
  const contexts = entries.map((entry, index) => ({ entry, layout, className: entryClass(index) }));
  const all = entries.flatMap(({ series }) => series);

  const bands = contexts.flatMap((context) =>
    context.entry.bands.map((band) => bandMark(band, context)),
  );
  const series = contexts
    .flatMap((context) => context.entry.series.map((one) => ({ one, context })))
    .sort((a, b) => depth(a.one) - depth(b.one))
    .map(({ one, context }) => {
      if (one.kind === "bars") {
        return barMark(one, all, context);
      }
      return one.kind === "points" ? pointMark(one, context) : lineMark(one, context);
    });
  return [...bands, ...series];
}
