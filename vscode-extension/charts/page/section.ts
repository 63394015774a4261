import { button, type Child, counted, html, icon } from "../dom";
import { canGoTo, type Host } from "../host";
import type { Block, Section } from "../result";
import type { PageContext } from "./context";
import { renderFold } from "./fold";
import { renderParagraph } from "./paragraph";
import { renderTable } from "./table";

function renderBlocks({ id, blocks }: Section, context: PageContext): HTMLElement[] {
  const nodes: HTMLElement[] = [];

  // Charts that follow each other share a grid, and stand side by side where there is room.
  let grid: HTMLElement | undefined;
  for (const block of blocks) {
    if (block.type === "chart") {
      const figure = context.figure(block.id);
      if (figure) {
        if (!grid) {
          grid = html("div", { class: "charts" });
          nodes.push(grid);
        }
        grid.append(figure);
      }
    } else {
      grid = undefined;
      nodes.push(
        block.type === "table"
          ? renderTable(block, id, context)
          : renderParagraph("p", block, context.host),
      );
    }
  }
  return nodes;
}

/** What a closed fold says of its content. A warning in it must not go unnoticed. */
function renderAside(blocks: Block[], context: PageContext): Child[] {
  const warnings = blocks.filter((block) => block.type === "paragraph" && block.tone === "warning");
  const charts = blocks.filter((block) => block.type === "chart" && context.figure(block.id));
  return [
    warnings.length > 0 && html("span", {}, icon("warning"), counted(warnings.length, "warning")),
    charts.length > 0 && html("span", {}, counted(charts.length, "chart")),
  ];
}

function renderSourceLink({ range }: Section, host: Host): Child {
  return canGoTo(host, range) && button("link", () => host.reveal?.(range), "Go to the settings");
}

export function renderSection(section: Section, context: PageContext): HTMLElement {
  const { id, title, open = false, blocks } = section;
  return renderFold(
    { id, title, open, aside: renderAside(blocks, context) },
    [...renderBlocks(section, context), renderSourceLink(section, context.host)],
    context,
  );
}
