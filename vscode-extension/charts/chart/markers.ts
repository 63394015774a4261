// Rules and points that name a place on a chart, such as "today" or the best time to release.
import { svg } from "../dom";
import type { Chart } from "../result";
import type { Entry } from "./entries";
import { type Box, lineHeight, placeLabels } from "./labels";
import { type Direction, type Layout, shownMarkers } from "./layout";
import { holds } from "./scale";
import { shortened, textWidth } from "./text";

interface Pin {
  text: string;
  width: number;
  colour: string;
  x: number | null;
  y: number | null;
}

function onAxis({ scale }: Direction, value: number | null): boolean {
  return value === null || holds(scale, value);
}

function pinsOf(chart: Chart, entries: Entry[], layout: Layout): Pin[] {
  const { across, upright, frame } = layout;

  return shownMarkers(chart, entries).flatMap((marker) => {
    const [x, y] = layout.sideways ? [marker.y, marker.x] : [marker.x, marker.y];
    if ((x === null && y === null) || !onAxis(across, x) || !onAxis(upright, y)) {
      return [];
    }

    const text = shortened(marker.label, (frame.right - frame.left) * 0.6);
    return {
      text,
      width: textWidth(text),
      colour: entries.find(({ label }) => label === marker.series)?.colour ?? "var(--muted)",
      x: x === null ? null : across.pixel(x),
      y: y === null ? null : upright.pixel(y),
    };
  });
}

function shape({ x, y, colour }: Pin, frame: Box): SVGElement {
  if (x !== null && y !== null) {
    const ring = { stroke: "var(--background)", "stroke-width": 1.5 };
    return svg("circle", { cx: x, cy: y, r: 4.5, fill: colour, ...ring });
  }

  return svg("line", {
    x1: x ?? frame.left,
    x2: x ?? frame.right,
    y1: y ?? frame.top,
    y2: y ?? frame.bottom,
    stroke: colour,
    "stroke-dasharray": "3 3",
  });
}

function label(pin: Pin, box: Box): SVGElement {
  const halo = {
    stroke: "var(--background)",
    "stroke-width": 3.5,
    "stroke-linejoin": "round",
    "paint-order": "stroke",
  };
  const place = { x: box.left, y: box.top + lineHeight - 3, "text-anchor": "start" };
  return svg("text", { ...place, ...halo, fill: "var(--text)" }, pin.text);
}

export function drawMarkers(chart: Chart, entries: Entry[], layout: Layout): SVGElement {
  const pins = pinsOf(chart, entries, layout);
  // Each model may have a marker of the same name, and once says it.
  const named = pins.filter(
    (pin) => pin.text && pins.find(({ text }) => text === pin.text) === pin,
  );
  const boxes = placeLabels(named, layout.frame);

  return svg(
    "g",
    { class: "markers" },
    ...pins.map((pin) => shape(pin, layout.frame)),
    ...named.map((pin, index) => {
      const box = boxes[index];
      return box && label(pin, box);
    }),
  );
}
