import { expect, test } from "vitest";
import { entriesOf, paletteFor } from "../../vscode-extension/charts/chart/entries.ts";
import { legendText } from "../../vscode-extension/charts/chart/swatch.ts";
import { band, chart, series } from "./builders.ts";

const models = Array.from({ length: 21 }, (_, index) =>
  series(`model ${index}`, { hidden: index < 18 }),
);

test("21 fits all look different, and those shown first get solid lines", () => {
  const all = chart({ series: models });
  const entries = entriesOf(all, paletteFor([all]));

  expect(new Set(entries.map(({ colour, dash }) => colour + dash)).size).toBe(21);
  expect(entries.filter(({ hidden }) => !hidden).map(({ dash }) => dash)).toEqual(
    Array(3).fill("none"),
  );
});

test("a label has one colour in every chart", () => {
  const charts = [chart({ series: models }), chart({ series: models.slice(5).reverse() })];
  const palette = paletteFor(charts);
  const [first, second] = charts.map((one) =>
    Object.fromEntries(entriesOf(one, palette).map(({ label, colour }) => [label, colour])),
  );

  expect(Object.keys(second ?? {})).toHaveLength(16);
  expect(first).toMatchObject(second ?? {});
});

test("labels that never meet the models start again from the first colour", () => {
  const palette = paletteFor([chart({ series: models }), chart({ series: [series("kernel")] })]);
  expect(palette.get("kernel")).toEqual({ colour: "var(--series-1)", dash: "none" });
});

test("a series and its bands are one entry, which names the bands' levels", () => {
  const fan = chart({
    series: [series("Observed", { role: "observed" }), series("Forecast", { role: "forecast" })],
    bands: [band("Forecast"), band("Forecast", { level: 0.5 })],
  });
  const entries = entriesOf(fan, paletteFor([fan]));

  expect(entries.map(legendText)).toEqual(["Observed", "Forecast (50% and 90% ranges)"]);
  expect(entries.map(({ colour }) => colour)).toEqual(["var(--observed)", "var(--accent)"]);
});
