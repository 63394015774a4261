import { svg } from "../dom";
import type { Entry } from "./entries";
import { formatPercent } from "./format";
import { bandOpacity, barOpacity } from "./marks";

export const swatchSize = { width: 20, height: 12 };

/** A small likeness of an entry's marks. */
export function swatch({ series, bands, colour, dash }: Entry): SVGSVGElement {
  const kinds = new Set(series.map(({ kind }) => kind));
  const bars = series.find(({ kind }) => kind === "bars");

  return svg(
    "svg",
    { class: "swatch", ...swatchSize, fill: colour, "aria-hidden": true },
    bands.length > 0 && svg("rect", { ...swatchSize, rx: 2, opacity: bandOpacity * 1.5 }),
    bars && svg("rect", { x: 5, y: 1, width: 10, height: 10, rx: 1, opacity: barOpacity(bars) }),
    (kinds.has("line") || kinds.has("step")) &&
      svg("path", { d: "M0 6h20", stroke: colour, "stroke-width": 2, "stroke-dasharray": dash }),
    kinds.has("points") && svg("circle", { cx: 10, cy: 6, r: 3 }),
  );
}

/** The entry's label, with what its shading stands for unless the label says so. */
export function legendText({ label, bands }: Entry): string {
  const levels = bands.flatMap(({ level }) => level ?? []).sort((a, b) => a - b);
  if (levels.length === 0 || label.includes("%")) {
    return label;
  }

  const shares = levels.map((level) => formatPercent(level)).join(" and ");
  return `${label} (${shares} ${levels.length > 1 ? "ranges" : "range"})`;
}
