import { html, prose } from "../dom";
import { type Host, linkToSource } from "../host";
import { moreButton } from "../more-button";
import type { Column, Row, Table } from "../result";
import type { PageContext } from "./context";

/** Shorter cells are kept on one line. */
const longCell = 28;

function renderHeading({ label, numeric, help }: Column): HTMLElement {
  const text = help ? html("abbr", { title: help }, label) : label;
  return html("th", { scope: "col", class: numeric ? "numeric" : "" }, text);
}

function renderRow(row: Row, columns: Column[], host: Host): HTMLElement {
  const cells = row.cells.map((text, index) => {
    const cell = html(
      index === 0 ? "th" : "td",
      index === 0 ? { scope: "row" } : {},
      ...prose(text),
    );
    cell.classList.toggle("numeric", columns[index]?.numeric === true);
    cell.classList.toggle("long", text.length > longCell);
    return cell;
  });
  const node = html("tr", { class: row.minor ? "minor" : "" }, ...cells);
  return linkToSource(node, host, row.source?.range ?? row.range, row.source?.file);
}

export function renderTable(table: Table, sectionId: string, context: PageContext): HTMLElement {
  const { title, columns, rows } = table;
  const grid = html(
    "table",
    title ? { "aria-label": title } : {},
    columns.some(({ label }) => label) &&
      html("thead", {}, html("tr", {}, ...columns.map(renderHeading))),
    html("tbody", {}, ...rows.map((row) => renderRow(row, columns, context.host))),
  );

  const block = html(
    "div",
    { class: "table" },
    title && html("h3", {}, title),
    html("div", { class: "scroller" }, grid),
  );

  const minorCount = rows.filter(({ minor }) => minor).length;
  if (minorCount > 0) {
    const key = `rows/${sectionId}/${title ?? ""}`;
    const labels = { more: `Show ${minorCount} more`, fewer: "Show fewer" };
    block.append(moreButton(block, labels, key, context.choices));
  }
  return block;
}
