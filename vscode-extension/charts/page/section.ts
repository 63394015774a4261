import { html } from "../dom";
import { linkToSource } from "../host";
import type { Section } from "../result";
import type { PageContext } from "./context";
import { renderParagraph } from "./paragraph";
import { renderTable } from "./table";

export function renderSection(section: Section, context: PageContext): HTMLElement {
  const heading = linkToSource(html("h2", {}, section.title), context.host, section.range);
  const node = html("section", { "data-part": section.id }, heading);

  // Charts that follow each other share a grid, and stand side by side where there is room.
  let grid: HTMLElement | undefined;
  for (const block of section.blocks) {
    if (block.type === "chart") {
      const figure = context.figure(block.id);
      if (figure) {
        grid ??= node.appendChild(html("div", { class: "charts" }));
        grid.append(figure);
      }
    } else {
      grid = undefined;
      node.append(
        block.type === "table"
          ? renderTable(block, section.id, context)
          : renderParagraph("p", block, context.host),
      );
    }
  }
  return node;
}
