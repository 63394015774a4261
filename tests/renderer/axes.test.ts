import { describe, expect, test } from "vitest";
import {
  axisTitle,
  formatNumber,
  formatPercent,
  formatPlace,
} from "../../vscode-extension/charts/chart/format.ts";
import { holds, plottable, scaleFor } from "../../vscode-extension/charts/chart/scale.ts";
import { type Interval, ticksFor } from "../../vscode-extension/charts/chart/ticks.ts";
import type { Axis } from "../../vscode-extension/charts/result.ts";
import { axis, datedAxis } from "./builders.ts";

const log = axis({ scale: "log" });
const march = datedAxis("2024-03-01T00:00:00Z");

describe("wording", () => {
  test.each([
    [0, "0"],
    [0.123456, "0.1235"],
    [91208.4, "91,208"],
    [-2.5, "−2.5"],
    [0.00001234567, "1.235e-5"],
  ])("%d reads %s", (value, text) => {
    expect(formatNumber(value)).toBe(text);
  });

  test("a near certainty is not rounded to 100%", () => {
    expect([0.5, 0.9999, 1].map((share) => formatPercent(share))).toEqual([
      "50%",
      "99.99%",
      "100%",
    ]);
  });

  test("a place has its date, or its unit, or its label", () => {
    expect(formatPlace(march, 31.5)).toBe("2024-04-01 (31.5 days)");
    expect(formatPlace(axis({ unit: "hours" }), 7)).toBe("7 hours");
    expect(formatPlace(axis({ label: "Failure" }), 7)).toBe("Failure: 7");
  });

  test("a title gives the unit and warns of a log scale", () => {
    expect(axisTitle({ ...log, label: "MTBF", unit: "days" })).toBe("MTBF (days, log scale)");
  });
});

describe("ticks", () => {
  const texts = (of: Axis, domain: Interval, whole = false) =>
    ticksFor(of, domain, 4, whole).map(({ text }) => text);

  test("dates fall on the calendar's own steps, and name each year once", () => {
    expect(texts(march, [0, 100])).toEqual(["Mar\n2024", "Apr", "May", "Jun"]);
    expect(ticksFor(march, [0, 100], 4).map(({ value }) => value)).toEqual([0, 31, 61, 92]);
    expect(texts(march, [0, 1500])).toEqual(["2025", "2026", "2027", "2028"]);
    expect(texts(march, [0, 3])).toEqual(["1 Mar\n2024", "2 Mar", "3 Mar", "4 Mar"]);
    expect(texts(march, [0.5, 1.3])).toEqual([
      "12:00\n1 Mar 2024",
      "18:00",
      "00:00\n2 Mar 2024",
      "06:00",
    ]);
  });

  test("times beyond any calendar are left as numbers", () => {
    expect(texts(march, [0, 4e9])).toEqual(["0", "1B", "2B", "3B", "4B"]);
  });

  test("counts are not marked in halves", () => {
    expect(texts(axis(), [0, 2], true)).toEqual(["0", "1", "2"]);
  });

  test("a log axis is marked at round numbers, however long or short", () => {
    expect(texts(log, [0.9, 30])).toEqual(["1", "2", "5", "10", "20"]);
    expect(texts(log, [0.5, 2000])).toEqual(["1", "10", "100", "1,000"]);
    expect(texts(log, [30, 34])).toEqual(["30", "31", "32", "33", "34"]);
  });
});

describe("scales", () => {
  const domain = (of: Axis, values: (number | null)[]) => scaleFor(of, values, 5, true).domain;

  test("a measure starts at zero unless that would flatten it", () => {
    expect(domain(axis(), [12, null, 97])).toEqual([0, 100]);
    expect(domain(axis(), [912, 997])).toEqual([910, 1000]);
  });

  test("the axis's own limits win", () => {
    expect(domain(axis({ min: 5, max: 20 }), [0, 1000])).toEqual([5, 20]);
  });

  test.each([[[]], [[null]], [[0, 0]], [[7]], [[-7]]])("%j still has a usable scale", (values) => {
    for (const [low, high] of [domain(axis(), values), domain(log, values)]) {
      expect(high - low).toBeGreaterThan(0);
      expect(high - low).toBeLessThan(Infinity);
    }
  });

  test("a log scale leaves a gap at zero, and huge values stay drawable", () => {
    const scale = scaleFor({ ...log, min: 1, max: 11 }, [], 5, true);
    expect(plottable(scale, [0, null, 5, 1e300])).toEqual([NaN, NaN, 5, 10_011]);
  });

  test("a point rounded just past the edge is kept", () => {
    const scale = scaleFor(axis({ min: 0, max: 100 }), [], 5, false);
    expect([100.00001, 101].map((value) => holds(scale, value))).toEqual([true, false]);
  });
});
