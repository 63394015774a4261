import { button, html } from "../dom";

/** Shortcuts to the sections, for a report too long to take in at a glance. */
export function renderContents(sections: HTMLElement[]): HTMLElement | undefined {
  const headings = sections.flatMap((section) => section.querySelector("h2") ?? []);
  if (headings.length < 4) {
    return undefined;
  }

  const links = headings.map((heading) => {
    const go = () => {
      heading.tabIndex = 0;
      heading.focus({ preventScroll: true });
      heading.scrollIntoView();
    };
    // Warnings come last on the page, so their shortcut draws the eye.
    const sign = heading.parentElement
      ?.querySelector(".diagnostics .icon-warning")
      ?.cloneNode(true);
    return button("link", go, sign, heading.textContent);
  });
  return html("nav", { class: "contents", "aria-label": "Sections" }, ...links);
}
