import { type Child, html, icon } from "../dom";
import type { PageContext } from "./context";

export interface Fold {
  id: string;
  title: string;
  /** Beside the title: what is inside. */
  aside: Child[];
  /** Until the reader chooses. */
  open: boolean;
}

export function renderFold(fold: Fold, content: Child[], context: PageContext): HTMLElement {
  const { choices } = context;
  const key = `fold/${fold.id}`;
  const node = html(
    "details",
    { class: "fold", "data-part": fold.id },
    html(
      "summary",
      { id: key },
      icon("chevron"),
      html("h2", {}, fold.title),
      html("span", { class: "aside" }, ...fold.aside),
    ),
    html("div", { class: "fold-content" }, ...content),
  );

  node.open = context.onPaper || choices.get(key, fold.open);
  if (!context.onPaper) {
    // The browser's search opens a fold too. One that starts open also has this event.
    node.addEventListener("toggle", () => {
      if (node.isConnected && node.open !== choices.get(key, fold.open)) {
        choices.toggle(key, fold.open);
        context.unfolded();
      }
    });
  }
  return node;
}
