import * as Plot from "@observablehq/plot";

import type { Chart } from "../result";
import type { Entry } from "./entries";
import { axisTitle, calendarFor } from "./format";
import type { Direction, Layout } from "./layout";
import { drawMarkers } from "./markers";
import { dataMarks } from "./marks";
import { fontFamily, fontSize, shortened } from "./text";

const ink = "var(--muted)";

function tickValues({ scale }: Direction): number[] {
  return scale.ticks.map(({ value }) => value);
}

function tickOptions({ scale }: Direction) {
  const texts = new Map(scale.ticks.map(({ value, text }) => [value, text]));
  return { text: (value: number) => texts.get(value) ?? "", color: ink, label: null };
}

function axisMarks({ across, upright, sideways }: Layout): Plot.Markish[] {
  const grid = { stroke: "var(--grid)", strokeOpacity: 1 };

  return [
    sideways ? Plot.gridX(tickValues(across), grid) : Plot.gridY(tickValues(upright), grid),
    Plot.frame({ anchor: sideways ? "left" : "bottom", stroke: "var(--axis)" }),
    Plot.axisX(tickValues(across), { ...tickOptions(across), tickSize: sideways ? 0 : 4 }),
    Plot.axisY(tickValues(upright), { ...tickOptions(upright), tickSize: 0, tickPadding: 7 }),
  ];
}

/** Both titles are level, so that neither is read with a tilted head. Dates need none. */
function titleMarks({ across, upright, frame, sideways, width }: Layout): Plot.Markish[] {
  const title = ({ axis }: Direction, options: Plot.TextOptions) =>
    Plot.text([shortened(axisTitle(axis), width - 20)], { fill: ink, ...options });
  const dated = calendarFor(across.axis, ...across.scale.domain) !== null;

  return [
    dated ? null : title(across, { frameAnchor: "bottom", dy: 35 }),
    sideways ? null : title(upright, { frameAnchor: "top-left", dx: -frame.left, dy: -23 }),
  ];
}

/** Draws the entries that are shown. Colours are CSS variables, so a new theme needs no redraw. */
export function drawPlot(chart: Chart, entries: Entry[], layout: Layout): SVGSVGElement {
  const { width, height, frame, across, upright } = layout;

  const plot = Plot.plot({
    className: "plot",
    width,
    height,
    marginLeft: frame.left,
    marginRight: width - frame.right,
    marginTop: frame.top,
    marginBottom: height - frame.bottom,
    x: { type: across.scale.type, domain: across.scale.domain },
    y: { type: upright.scale.type, domain: upright.scale.domain, reverse: layout.sideways },
    marks: [...axisMarks(layout), ...dataMarks(entries, layout), ...titleMarks(layout)],
  }) as SVGSVGElement;

  // Plot's own style sheet is inline, which the content security policy forbids.
  plot.querySelector("style")?.remove();
  plot.setAttribute("font-family", fontFamily);
  plot.setAttribute("font-size", String(fontSize));
  plot.append(drawMarkers(chart, entries, layout));
  return plot;
}
