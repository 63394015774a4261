// Shows the values under the pointer. The arrow keys move it too.
import { html, svg } from "../dom";
import type { Chart } from "../result";
import type { Entry } from "./entries";
import { formatPlace } from "./format";
import type { Layout } from "./layout";
import { type Reading, readingsAt, stopsOf } from "./readings";
import { holds } from "./scale";
import { swatch } from "./swatch";

export interface Drawing {
  chart: Chart;
  entries: Entry[];
  layout: Layout;
  plot: SVGSVGElement;
}

interface Stop {
  x: number;
  pixel: number;
}

/** The least that an arrow key moves, in pixels, so that dense data can be crossed. */
const keyStep = 6;
const offset = 12;

function stopsIn({ entries, layout }: Drawing): Stop[] {
  const { scale, pixel } = layout.sideways ? layout.upright : layout.across;
  return stopsOf(entries)
    .filter((x) => holds(scale, x))
    .map((x) => ({ x, pixel: pixel(x) }));
}

function row({ entry, label, text }: Reading): HTMLElement {
  return html(
    "div",
    { class: "reading" },
    swatch(entry),
    html("span", {}, label),
    html("b", {}, text),
  );
}

function crosshair({ frame, sideways, upright }: Layout, stop: Stop, readings: Reading[]) {
  if (sideways) {
    return [];
  }

  const dots = readings.map(
    ({ entry, value }) =>
      value !== null &&
      holds(upright.scale, value) &&
      svg("circle", { cx: stop.pixel, cy: upright.pixel(value), r: 3.5, fill: entry.colour }),
  );
  const rule = svg("line", { x1: stop.pixel, x2: stop.pixel, y1: frame.top, y2: frame.bottom });
  return [rule, ...dots.filter((dot) => dot !== false)];
}

export class Tooltip {
  readonly element = html("div", { class: "tooltip", role: "status" });
  private readonly overlay = svg("g", { class: "crosshair" });
  private drawing?: Drawing;
  private stops: Stop[] = [];
  private current: Stop | undefined;

  constructor(private readonly canvas: HTMLElement) {
    canvas.addEventListener("pointermove", (event) => {
      this.follow(event);
    });
    canvas.addEventListener("keydown", (event) => {
      this.step(event);
    });
    for (const name of ["pointerleave", "blur"]) {
      canvas.addEventListener(name, () => {
        this.moveTo(undefined);
      });
    }
  }

  attach(drawing: Drawing): void {
    this.drawing = drawing;
    this.stops = stopsIn(drawing);
    drawing.plot.append(this.overlay);
    this.moveTo(undefined);
  }

  private follow(event: PointerEvent): void {
    const { left, top } = this.canvas.getBoundingClientRect();
    const pixel = this.drawing?.layout.sideways ? event.clientY - top : event.clientX - left;

    const distance = (stop?: Stop) => Math.abs((stop?.pixel ?? Infinity) - pixel);
    let nearest: Stop | undefined;
    for (const stop of this.stops) {
      nearest = distance(stop) < distance(nearest) ? stop : nearest;
    }
    this.moveTo(nearest);
  }

  private step(event: KeyboardEvent): void {
    const { stops } = this;
    const here = this.current?.pixel;
    const [back, forth] = this.drawing?.layout.sideways
      ? ["ArrowUp", "ArrowDown"]
      : ["ArrowLeft", "ArrowRight"];

    const targets = new Map([
      [back, stops.findLast(({ pixel }) => pixel <= (here ?? Infinity) - keyStep) ?? stops.at(0)],
      [forth, stops.find(({ pixel }) => pixel >= (here ?? -Infinity) + keyStep) ?? stops.at(-1)],
      ["Home", stops.at(0)],
      ["End", stops.at(-1)],
      ["Escape", undefined],
    ]);
    if (targets.has(event.key)) {
      event.preventDefault();
      this.moveTo(targets.get(event.key));
    }
  }

  private moveTo(stop: Stop | undefined): void {
    if (stop === this.current) {
      return;
    }
    this.current = stop;
    this.element.replaceChildren();
    this.overlay.replaceChildren();

    if (stop && this.drawing) {
      const { chart, entries, layout } = this.drawing;
      const readings = readingsAt(entries, chart.y, stop.x);
      const place = html("div", { class: "place" }, formatPlace(chart.x, stop.x));

      this.element.append(place, ...readings.map(row));
      this.overlay.append(...crosshair(layout, stop, readings));
      this.position(layout, stop, readings);
    }
  }

  /** Beside the stop where there is more room, and above or below the marks that it describes. */
  private position(layout: Layout, { pixel }: Stop, readings: Reading[]): void {
    const { width, frame, sideways, upright } = layout;
    const heights = readings.flatMap(({ value }) => (value === null ? [] : upright.pixel(value)));
    const marksAreHigh = Math.min(...heights) - frame.top < frame.bottom - Math.max(...heights);
    const foot = Math.max(frame.top, frame.bottom - this.element.offsetHeight - 4);

    const room = width - this.element.offsetWidth;
    const beside = pixel < width / 2 ? pixel + offset : pixel - offset - this.element.offsetWidth;

    const left = Math.max(0, sideways ? room : Math.min(beside, room));
    const level = marksAreHigh ? foot : frame.top;
    const top = sideways ? pixel + offset : level;
    this.element.style.translate = `${left}px ${top}px`;
  }
}
