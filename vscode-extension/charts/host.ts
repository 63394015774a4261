// What differs between the editor's panel, the HTML report, the live page and rpat.html.
import { html } from "./dom";
import type { Range } from "./result";

export interface Host {
  save(name: string, content: Blob): void;
  /** Opens a place in `file`, or in the .rpat file. Absent where there is no editor. */
  reveal?(range: Range, file?: string): void;
  /** Absent if `reveal` can open any file. */
  canReveal?(file?: string): boolean;
}

export const browserHost: Host = {
  save(name, content) {
    const address = URL.createObjectURL(content);
    html("a", { href: address, download: name }).click();

    // The browser reads the address some time after the click.
    setTimeout(() => {
      URL.revokeObjectURL(address);
    }, 60_000);
  },
};

export function canGoTo(host: Host, range: Range | null, file?: string): range is Range {
  return range !== null && host.reveal !== undefined && host.canReveal?.(file) !== false;
}

/** Makes a click on `node`, or Enter, go to its source, if it has one and the host has an editor. */
export function linkToSource<T extends HTMLElement>(
  node: T,
  host: Host,
  range: Range | null,
  file?: string,
): T {
  if (!canGoTo(host, range, file)) {
    return node;
  }

  node.classList.add("source");
  node.tabIndex = 0;
  node.setAttribute("aria-description", `Enter goes to line ${range.start.line + 1}`);

  // Assigned rather than added, so that a node can be linked again when its source moves.
  node.onclick = () => {
    // Selecting text to copy also ends in a click.
    const selection = document.getSelection();
    if (!selection || selection.isCollapsed || !selection.containsNode(node, true)) {
      host.reveal?.(range, file);
    }
  };
  node.onkeydown = (event) => {
    if (event.key === "Enter") {
      host.reveal?.(range, file);
    }
  };
  return node;
}
