import { entriesOf, paletteFor } from "../chart/entries";
import { ChartFigure, fitAll } from "../chart/figure";
import { Choices } from "../choices";
import type { Display } from "../display";
import { html } from "../dom";
import type { Host } from "../host";
import type { Result } from "../result";
import type { PageContext } from "./context";
import { renderErrors } from "./diagnostics";
import { keepingFocus } from "./focus";
import { type ScrollPlace, scrollPlace, scrollToPlace } from "./scroll";
import { renderView } from "./views";

/** The report of one analysis, kept up to date without disturbing its reader. */
export class Page {
  private readonly banner = html("div", { class: "banner", role: "alert" });
  private readonly progress = html("div", { class: "progress" });
  private readonly report = html("main", { class: "report" });
  /** By all that is drawn in them, so that an edit redraws only the charts that it changes. */
  private figures = new Map<string, ChartFigure>();
  private result: Result | undefined;
  /** `result` as JSON. */
  private rendered = "";
  private onPaper = false;
  /** Where the reader was before printing. */
  private screenPlace: ScrollPlace | undefined;

  private readonly fitCharts = () => {
    fitAll([...this.figures.values()]);
  };
  private readonly observer = new ResizeObserver(this.fitCharts);

  private readonly beforePrint = () => {
    this.screenPlace = scrollPlace();
    this.onPaper = true;
    this.observer.disconnect();

    // The paper's width is not known yet, so the charts are drawn at one that scales well to it.
    this.report.classList.add("paper-width");
    this.render();
    this.report.classList.remove("paper-width");
  };

  private readonly afterPrint = () => {
    this.onPaper = false;
    this.observer.observe(this.report);
    this.render();
    scrollToPlace(this.screenPlace);
  };

  constructor(
    root: HTMLElement,
    private readonly host: Host,
    private readonly choices = new Choices(),
  ) {
    root.replaceChildren(this.progress, this.banner, this.report);
    this.observer.observe(this.report);
    window.addEventListener("beforeprint", this.beforePrint);
    window.addEventListener("afterprint", this.afterPrint);
  }

  show({ result, busy, errors }: Display): void {
    const broken = errors.length > 0;
    this.banner.replaceChildren(...(broken ? renderErrors(errors, this.host) : []));
    this.progress.classList.toggle("active", busy);
    this.report.classList.toggle("stale", broken);
    this.report.setAttribute("aria-busy", String(busy));

    const content = JSON.stringify(result);
    if (content !== this.rendered) {
      this.result = result;
      this.rendered = content;
      this.render();
    }
  }

  /** Says why the page is not being kept up to date, until the next `show`. */
  notice(text: string): void {
    const empty = this.result === undefined;
    const message = html("p", { class: empty ? "placeholder" : "banner-title" }, text);

    (empty ? this.report : this.banner).replaceChildren(message);
    this.progress.classList.remove("active");
    this.report.classList.toggle("stale", !empty);
  }

  dispose(): void {
    this.observer.disconnect();
    window.removeEventListener("beforeprint", this.beforePrint);
    window.removeEventListener("afterprint", this.afterPrint);
  }

  private render(): void {
    const { result, host, choices, onPaper } = this;
    if (!result) {
      return;
    }

    const place = scrollPlace();
    keepingFocus(this.report, () => {
      const figures = this.updateFigures(result);
      const context: PageContext = {
        host,
        choices,
        onPaper,
        figure: (id) => figures.get(id)?.element,
        unfolded: this.fitCharts,
        viewChanged: () => this.render(),
      };
      this.report.replaceChildren(...renderView(result, context));
    });
    this.fitCharts();
    scrollToPlace(place);
  }

  /** Returns the figures by their charts' ids. */
  private updateFigures({ charts }: Result): Map<string, ChartFigure> {
    const palette = paletteFor(charts);
    const kept = new Map<string, ChartFigure>();
    const byId = new Map<string, ChartFigure>();

    for (const chart of charts) {
      const entries = entriesOf(chart, palette);
      const styles = entries.map(({ colour, dash }) => colour + dash);
      const key = JSON.stringify([{ ...chart, range: null }, styles]);
      const figure =
        this.figures.get(key) ?? new ChartFigure(chart, entries, this.choices, this.host);

      figure.linkTo(chart.range);
      kept.set(key, figure);
      byId.set(chart.id, figure);
    }

    this.figures = kept;
    return byId;
  }
}
