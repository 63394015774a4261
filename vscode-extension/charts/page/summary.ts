import { type Child, html, icon, type IconName, prose } from "../dom";
import { type Host, linkToSource } from "../host";
import {
  fileName,
  headlineOf,
  type KeyFigure,
  type Paragraph,
  type Result,
  type Status,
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
    html("dt", {}, label),
    html("dd", { class: value.length > 14 ? "value long" : "value" }, ...prose(value)),
    html("dd", { class: "detail" }, ...prose(detail)),
  );
  return linkToSource(node, host, range);
}

function renderFigures(figures: KeyFigure[], host: Host): HTMLElement {
  const list = html(
    "dl",
    { class: "key-figures" },
    ...figures.map((one) => renderFigure(one, host)),
  );

  // Rows of even length: six figures make two rows of three, not four and two.
  for (const most of [2, 3, 4]) {
    const columns = Math.ceil(figures.length / Math.ceil(figures.length / most));
    const spare = (columns - (figures.length % columns)) % columns;
    list.style.setProperty(`--columns-of-${most}`, String(columns));
    list.style.setProperty(`--last-span-of-${most}`, String(1 + spare));
  }
  return list;
}

function renderPoints(points: Paragraph[], host: Host): Child {
  const items = points.map((point) => renderParagraph("li", point, host));
  return items.length > 0 && html("ul", { class: "points" }, ...items);
}

/** The answer, what casts doubt on it, its figures and its picture, and then the rest. */
export function renderSummary(result: Result, host: Host, picture: Child): HTMLElement {
  const { status, label, figures, points } = result.summary;
  const warnings = points.filter(({ tone }) => tone === "warning");
  const remarks = points.filter(({ tone }) => tone !== "warning");
  const title = titleOf(result);
  const file = fileName(result.file);

  return html(
    "header",
    { class: "summary", "data-part": "summary" },
    html(
      "div",
      { class: "masthead" },
      html("h1", {}, title),
      title !== file && html("span", { class: "file" }, file),
    ),
    html(
      "div",
      { class: "verdict", "data-status": status },
      html("p", { class: "status" }, icon(statusIcons[status]), label),
      html("p", { class: "headline" }, ...prose(headlineOf(result.summary))),
    ),
    renderPoints(warnings, host),
    figures.length > 0 && renderFigures(figures, host),
    picture && html("div", { class: "charts" }, picture),
    renderPoints(remarks, host),
  );
}
