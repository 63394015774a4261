/** Runs `rebuild`, and gives the focus back to the element in `root` that had it, or to its id. */
export function keepingFocus(root: HTMLElement, rebuild: () => void): void {
  // A panel has an active element even while the user types in the editor beside it.
  const active = document.hasFocus() ? document.activeElement : null;
  const focused = active instanceof HTMLElement && root.contains(active) ? active : undefined;

  rebuild();
  (focused?.id ? document.getElementById(focused.id) : focused)?.focus({ preventScroll: true });
}
