// The parts of the first screen.
import { type Child, html, icon, type IconName, prose } from "../dom";
import { type Host, linkToSource } from "../host";
import {
  fileName,
  headlineOf,
  type KeyFigure,
  type Paragraph,
  type Result,
  type Status,
  type Summary,
  titleOf,
} from "../result";
import { renderParagraph } from "./paragraph";

/** Each status has a shape as well as a colour. */
const statusIcons: Record<Status, IconName> = {
  met: "check",
  "not-met": "cross",
  "no-target": "info",
  unknown: "question",
  pending: "clock",
  invalid: "error",
};

function renderFigure({ label, value, detail, range }: KeyFigure, host: Host): HTMLElement {
  const node = html(
    "div",
    { class: "key-figure" },
    html("dt", {}, ...prose(label)),
    html("dd", { class: value.length > 14 ? "value long" : "value" }, ...prose(value)),
    html("dd", { class: "detail" }, ...prose(detail)),
  );
  return linkToSource(node, host, range);
}

export function renderFigures(figures: KeyFigure[], host: Host): Child {
  const items = figures.map((figure) => renderFigure(figure, host));
  return items.length > 0 && html("dl", { class: "key-figures" }, ...items);
}

export function renderMasthead(result: Result, control: Child): HTMLElement {
  const title = titleOf(result);
  const file = fileName(result.file);
  const names = html(
    "div",
    { class: "names" },
    html("h1", {}, title),
    title !== file && html("span", { class: "file" }, file),
  );
  return html("div", { class: "masthead" }, names, control);
}

export function renderVerdict(summary: Summary, linkToProblems: Child): HTMLElement {
  const { status, label } = summary;
  return html(
    "div",
    { class: "verdict", "data-status": status },
    html("p", { class: "status" }, icon(statusIcons[status]), label),
    linkToProblems,
    html("p", { class: "headline" }, ...prose(headlineOf(summary))),
  );
}

export function renderNextSteps({ next = [] }: Summary, host: Host): Child {
  const steps = renderPoints(next, host);
  return steps && html("div", { class: "next" }, html("h2", {}, "What to do next"), steps);
}

export function renderPoints(points: Paragraph[], host: Host): Child {
  const items = points.map((point) => renderParagraph("li", point, host));
  return items.length > 0 && html("ul", { class: "points" }, ...items);
}
