import type { Choices } from "./choices";
import { button } from "./dom";

/** Switches the class "folded" of `block`, which hides its lesser parts. */
export function moreButton(
  block: HTMLElement,
  labels: { more: string; fewer: string },
  key: string,
  choices: Choices,
): HTMLElement {
  const showState = () => {
    const open = choices.get(key);
    block.classList.toggle("folded", !open);
    node.setAttribute("aria-expanded", String(open));
    node.textContent = open ? labels.fewer : labels.more;
  };

  const node = button("link", () => {
    choices.toggle(key);
    showState();
  });
  showState();
  return node;
}
