// A page has two views: the answer with its evidence in folds, and every chart at once.
import { button, type Child, html, icon } from "../dom";
import type { Result } from "../result";
import type { PageContext } from "./context";
import { renderNotes, renderProblems } from "./diagnostics";
import { renderSection } from "./section";
import {
  renderFigures,
  renderMasthead,
  renderNextSteps,
  renderPoints,
  renderVerdict,
} from "./summary";

const allChartsKey = "view/all-charts";

function renderSwitch(pressed: boolean, context: PageContext): HTMLElement {
  const toggle = () => {
    context.choices.toggle(allChartsKey);
    context.viewChanged();
  };

  const node = button("view-switch", toggle, icon("grid"), "All charts");
  node.id = allChartsKey;
  node.setAttribute("aria-pressed", String(pressed));
  return node;
}

function renderHeader(...parts: Child[]): HTMLElement {
  return html("header", { class: "summary", "data-part": "summary" }, ...parts);
}

function answerView(result: Result, control: Child, context: PageContext): HTMLElement[] {
  const { summary } = result;
  const { host } = context;
  const problems = renderProblems(result, host);
  const picture = context.figure(summary.chart);
  const remarks = summary.points.filter(({ tone }) => tone !== "warning");

  // Nothing of unbounded length comes before the next steps, so that they are on the first screen.
  const header = renderHeader(
    renderMasthead(result, control),
    renderVerdict(summary, problems?.link),
    renderFigures(summary.figures, host),
    picture && html("div", { class: "charts" }, picture),
    renderNextSteps(summary, host),
    problems?.list,
    renderPoints(remarks, host),
  );

  const figure = (id: string) => (id === summary.chart ? undefined : context.figure(id));
  const sections = result.sections.map((section) => renderSection(section, { ...context, figure }));
  return [header, html("div", { class: "evidence" }, ...sections, renderNotes(result, context))];
}

function chartsView(result: Result, control: Child, context: PageContext): HTMLElement[] {
  const problems = renderProblems(result, context.host);
  const figures = result.charts.map(({ id }) => context.figure(id));
  const attributes = { class: "all-charts", "data-part": "all-charts", "aria-label": "All charts" };

  return [
    renderHeader(
      renderMasthead(result, control),
      renderVerdict(result.summary, undefined),
      problems?.list,
    ),
    html("section", attributes, ...figures),
  ];
}

export function renderView(result: Result, context: PageContext): HTMLElement[] {
  const hasChoice = result.charts.length > 1 && !context.onPaper;
  const allCharts = hasChoice && context.choices.get(allChartsKey);
  const control = hasChoice && renderSwitch(allCharts, context);
  return (allCharts ? chartsView : answerView)(result, control, context);
}
