import { scaleLinear, scaleLog } from "d3-scale";

import type { Axis, Values } from "../result";
import { type Interval, type Tick, ticksFor } from "./ticks";

export interface Scale {
  type: "linear" | "log";
  domain: Interval;
  ticks: Tick[];
}

/** Keeps the highest mark off the top edge, where half its line would be clipped. */
const headroom = 0.01;

function continuous(type: Scale["type"], domain: Interval) {
  return (type === "log" ? scaleLog() : scaleLinear()).domain(domain);
}

export function toPixels(scale: Scale, range: Interval): (value: number) => number {
  return continuous(scale.type, scale.domain).range(range);
}

/** Allows for a point on the edge that rounding has moved just past it. */
export function holds({ type, domain: [low, high] }: Scale, value: number): boolean {
  const slack = (high - low) * 1e-6;
  return value >= low - (type === "log" ? 0 : slack) && value <= high + slack;
}

function extent(axis: Axis, values: number[]): Interval {
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return values.length > 0 ? [low, high] : [axis.scale === "log" ? 1 : 0, 1];
}

/** Widens an interval that has no length, which no scale can divide. */
function spread(type: Scale["type"], [low, high]: Interval): Interval {
  if (high > low) {
    return [low, high];
  }
  if (type === "log") {
    return [low / 2, low * 2];
  }
  return low === 0 ? [0, 1] : [low - Math.abs(low) / 2, low + Math.abs(low) / 2];
}

/** A measure's axis starts at zero unless that would flatten it, and ends on a round number. */
function roundedOut(type: Scale["type"], [low, high]: Interval, count: number): Interval {
  if (type === "log") {
    return [low / 1.15, high * 1.15];
  }

  const from = low > 0 && low < high / 2 ? 0 : low;
  const [roundLow = from, roundHigh = high] = scaleLinear()
    .domain([from, high + (high - from) * headroom])
    .nice(count * 2)
    .domain();
  return [roundLow, roundHigh];
}

/** Fits a scale to the values drawn, within the limits that the axis sets. */
export function scaleFor(axis: Axis, drawn: Values, tickCount: number, isMeasure: boolean): Scale {
  if (axis.scale === "category") {
    const domain: Interval = [-0.5, Math.max(axis.categories.length, 1) - 0.5];
    return { type: "linear", domain, ticks: ticksFor(axis, domain, tickCount) };
  }

  const type = axis.scale;
  const drawable = (value: number | null): value is number =>
    value !== null && Number.isFinite(value) && (type !== "log" || value > 0);
  const values = drawn.filter(drawable);

  const natural = spread(type, extent(axis, values));
  const [low, high] = isMeasure ? roundedOut(type, natural, tickCount) : natural;
  const domain = spread(type, [
    drawable(axis.min) ? axis.min : low,
    drawable(axis.max) ? axis.max : high,
  ]);

  const whole = values.every((value) => Number.isInteger(value));
  return { type, domain, ticks: ticksFor(axis, domain, tickCount, whole) };
}

/** Values as marks take them: NaN for a gap, and nothing so far off that a browser drops the path. */
export function plottable(scale: Scale, values: Values): number[] {
  const [low, high] = scale.domain;
  const reach = (high - low) * 1000;

  return values.map((value) =>
    value === null || (scale.type === "log" && value <= 0)
      ? NaN
      : Math.min(Math.max(value, low - reach), high + reach),
  );
}
