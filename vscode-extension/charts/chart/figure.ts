import type { Choices } from "../choices";
import { html } from "../dom";
import { type Host, linkToSource } from "../host";
import type { Chart, Range } from "../result";
import type { Entry } from "./entries";
import { chartImage, type ImageFormat, imageName } from "./image";
import { isSideways, layOut, sidewaysHeight, type Size } from "./layout";
import { renderLegend, shownEntries } from "./legend";
import { entryClass } from "./marks";
import { drawPlot } from "./plot";
import { saveMenu } from "./save-menu";
import { Tooltip } from "./tooltip";

/** One chart on the page, with its title, legend and caption. */
export class ChartFigure {
  readonly element: HTMLElement;
  private readonly canvas: HTMLElement;
  private readonly tooltip: Tooltip;
  private drawnSize: Size | undefined;

  constructor(
    private readonly chart: Chart,
    private readonly entries: Entry[],
    private readonly choices: Choices,
    private readonly host: Host,
  ) {
    this.canvas = this.createCanvas();
    this.tooltip = new Tooltip(this.canvas);

    const menu = saveMenu(chart.title, (format) => void this.save(format));
    this.element = html(
      "figure",
      { class: "chart", "data-chart": chart.id },
      html("div", { class: "chart-head" }, html("h3", {}, chart.title), menu),
      this.createLegend(),
      this.canvas,
      html("figcaption", {}, chart.caption),
    );
  }

  /** Makes a click on the chart go to this place in the source. */
  linkTo(range: Range | null): void {
    linkToSource(this.canvas, this.host, range);
  }

  room(): Size {
    return { width: this.canvas.clientWidth, height: this.canvas.clientHeight };
  }

  /** Draws the chart, unless it is drawn at this size already. */
  fit(size: Size): void {
    const { width, height } = this.drawnSize ?? {};
    if (size.width > 0 && (size.width !== width || size.height !== height)) {
      this.draw(size);
    }
  }

  private createCanvas(): HTMLElement {
    const label = `${this.chart.title}. The arrow keys read its values.`;
    const canvas = html("div", {
      class: "canvas",
      tabindex: 0,
      role: "group",
      "aria-label": label,
    });

    if (isSideways(this.chart)) {
      canvas.classList.add("sideways");
      canvas.style.height = `${sidewaysHeight(this.chart)}px`;
    }
    return canvas;
  }

  private createLegend(): HTMLElement {
    return renderLegend(this.chart, this.entries, this.choices, {
      changed: () => {
        this.draw(this.room());
      },
      pointed: (entry) => {
        this.emphasise(entry);
      },
    });
  }

  private shown(): Entry[] {
    return shownEntries(this.chart, this.entries, this.choices);
  }

  private draw(size: Size): void {
    const { chart, canvas } = this;
    const entries = this.shown();
    const layout = layOut(chart, entries, size);
    const plot = drawPlot(chart, entries, layout);
    plot.setAttribute("aria-hidden", "true");

    canvas.replaceChildren(plot, this.tooltip.element);
    this.tooltip.attach({ chart, entries, layout, plot });
    this.drawnSize = size;
  }

  private emphasise(pointed?: Entry): void {
    const entries = this.shown();
    const fading = pointed !== undefined && entries.includes(pointed);

    entries.forEach((entry, index) => {
      for (const mark of this.canvas.querySelectorAll(`.${entryClass(index)}`)) {
        mark.classList.toggle("faded", fading && entry !== pointed);
      }
    });
  }

  private async save(format: ImageFormat): Promise<void> {
    const image = await chartImage(this.chart, this.shown(), format);
    this.host.save(imageName(this.chart, format), image);
  }
}

/**
 * Draws those that are not in a closed fold. It measures them all before drawing any, so that the
 * browser lays out the page only once.
 */
export function fitAll(figures: ChartFigure[]): void {
  const measured = figures
    .filter(({ element }) => !element.closest("details:not([open])"))
    .map((figure) => ({ figure, size: figure.room() }));

  for (const { figure, size } of measured) {
    figure.fit(size);
  }
}
