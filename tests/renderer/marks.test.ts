import { describe, expect, test } from "vitest";
import { barsOf } from "../../vscode-extension/charts/chart/bars.ts";
import { entriesOf } from "../../vscode-extension/charts/chart/entries.ts";
import { placeLabels } from "../../vscode-extension/charts/chart/labels.ts";
import { shownMarkers } from "../../vscode-extension/charts/chart/layout.ts";
import { readingsAt, valueAt } from "../../vscode-extension/charts/chart/readings.ts";
import { axis, band, chart, series } from "./builders.ts";

describe("tooltip readings", () => {
  test("follow each kind of mark as it is drawn", () => {
    const kinds = ["line", "step", "points"] as const;
    const at = (x: number) => kinds.map((kind) => valueAt(kind, [0, 10, 20], [0, 100, null], x));

    expect(at(10)).toEqual([100, 100, 100]);
    expect(at(4)).toEqual([40, 0, null]);
    expect(at(15)).toEqual([null, 100, null]);
    expect(at(-1)).toEqual([null, null, null]);
    expect(at(21)).toEqual([null, null, null]);
  });

  test("give the total after failures that share a time", () => {
    expect(valueAt("step", [0, 5, 5, 9], [0, 1, 2, 3], 5)).toBe(2);
  });

  test("give a band as a range", () => {
    const fan = chart({ series: [series("Forecast")], bands: [band("Forecast")] });
    const readings = readingsAt(entriesOf(fan, new Map()), axis(), 10);

    expect(readings.map(({ label, text }) => `${label}: ${text}`)).toEqual([
      "Forecast: 100",
      "90% range: 50 to 150",
    ]);
  });
});

test("bars of several series stand side by side, clear of the next group", () => {
  const peers = ["a", "b"].map((label) => series(label, { kind: "bars", y: [3, null] }));

  expect(peers.map((one) => barsOf(one, peers))).toEqual([
    [{ from: -4, to: 0, value: 3 }],
    [{ from: 0, to: 4, value: 3 }],
  ]);
});

test("a marker is hidden with its series", () => {
  const marked = chart({
    series: [series("on"), series("off")],
    markers: ["on", "off", ""].map((owner) => ({ label: owner, x: 1, y: 1, series: owner })),
  });
  const shown = entriesOf(marked, new Map()).slice(0, 1);

  expect(shownMarkers(marked, shown).map(({ label }) => label)).toEqual(["on", ""]);
});

describe("markers' labels", () => {
  const frame = { left: 0, top: 0, right: 200, bottom: 100 };
  const rule = (x: number, width = 80) => ({ x, y: null, width });

  test("turn inwards at the edge", () => {
    expect(placeLabels([rule(195)], frame)[0]).toMatchObject({ left: 110, right: 190 });
  });

  test("step down to clear each other", () => {
    const boxes = placeLabels([rule(10), rule(20), rule(30)], frame);
    expect(boxes.map((box) => box?.top)).toEqual([0, 14, 28]);
  });

  test("are left out where there is no room", () => {
    expect(placeLabels([rule(100, 150)], frame)).toEqual([undefined]);
  });
});
