// The smallest valid parts of a result, with whatever a test cares about put in.
import type { Axis, Band, Chart, Result, Series } from "../../vscode-extension/charts/result.ts";

export function axis(given: Partial<Axis> = {}): Axis {
  const limits = { min: null, max: null };
  const kind = {
    scale: "linear",
    calendar: null,
    categories: [],
    percent: false,
  } satisfies Partial<Axis>;
  return { label: "Time", unit: "", ...kind, ...limits, ...given };
}

export function datedAxis(origin: string, secondsPerUnit = 86_400): Axis {
  return axis({ unit: "days", calendar: { origin, seconds_per_unit: secondsPerUnit } });
}

export function series(label: string, given: Partial<Series> = {}): Series {
  return { label, kind: "line", role: "fit", x: [0, 10], y: [0, 100], hidden: false, ...given };
}

export function band(label: string, given: Partial<Band> = {}): Band {
  return {
    label,
    role: "forecast",
    level: 0.9,
    x: [0, 10],
    low: [0, 50],
    high: [0, 150],
    ...given,
  };
}

export function chart(given: Partial<Chart> = {}): Chart {
  const marks = { series: [], bands: [], markers: [] };
  return {
    id: "a",
    title: "A",
    caption: "",
    range: null,
    x: axis(),
    y: axis(),
    ...marks,
    ...given,
  };
}

export function result(headline: string, given: Partial<Result> = {}): Result {
  return {
    complete: true,
    file: "a.rpat",
    title: "",
    summary: { status: "met", label: "Ready", headline, points: [], figures: [], chart: "a" },
    sections: [],
    charts: [],
    diagnostics: [],
    ...given,
  };
}
