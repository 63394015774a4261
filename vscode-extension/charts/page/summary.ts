import { html, icon, type IconName, prose } from "../dom";
import { type Host, linkToSource } from "../host";
import { fileName, type KeyFigure, type Result, type Status, titleOf } from "../result";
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
    list.style.setProperty(`--at-most-${most}`, String(columns));
  }
  return list;
}

export function renderSummary(result: Result, host: Host): HTMLElement {
  const { status, label, headline, figures, points } = result.summary;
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
      html("p", { class: "headline" }, ...prose(headline)),
    ),
    figures.length > 0 && renderFigures(figures, host),
    points.length > 0 &&
      html("ul", { class: "points" }, ...points.map((one) => renderParagraph("li", one, host))),
  );
}
