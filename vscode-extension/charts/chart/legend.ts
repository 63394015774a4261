import type { Choices } from "../choices";
import { button, html } from "../dom";
import { moreButton } from "../more-button";
import type { Chart } from "../result";
import type { Entry } from "./entries";
import { legendText, swatch } from "./swatch";

export interface LegendListener {
  changed(): void;
  /** The reader points at an entry, or at none. */
  pointed(entry?: Entry): void;
}

/** More hidden entries than this are folded behind one button. */
const mostUnfolded = 3;

function choiceKey(chart: Chart, entry: Entry): string {
  return `series/${chart.id}/${entry.label}`;
}

export function shownEntries(chart: Chart, entries: Entry[], choices: Choices): Entry[] {
  return entries.filter((entry) => choices.get(choiceKey(chart, entry), !entry.hidden));
}

/** A lone series needs no name unless it is a model's, and bars are named by their axis. */
function needsLegend(chart: Chart, entries: Entry[]): boolean {
  if (entries.some(({ hidden, bands }) => hidden || bands.length > 0)) {
    return true;
  }
  if (entries.every(({ label }) => chart.x.categories.includes(label))) {
    return false;
  }
  return (
    entries.length > 1 ||
    chart.series.some(({ role, label }) => role === "fit" && label !== chart.y.label)
  );
}

function entryButton(chart: Chart, entry: Entry, choices: Choices, listener: LegendListener) {
  const key = choiceKey(chart, entry);
  const showState = () => {
    node.setAttribute("aria-pressed", String(choices.get(key, !entry.hidden)));
  };
  const toggle = () => {
    choices.toggle(key, !entry.hidden);
    showState();
    listener.changed();
  };

  const className = entry.hidden ? "legend-entry extra" : "legend-entry";
  const node = button(className, toggle, swatch(entry), html("span", {}, legendText(entry)));
  node.addEventListener("pointerenter", () => {
    listener.pointed(entry);
  });
  node.addEventListener("pointerleave", () => {
    listener.pointed();
  });

  showState();
  return node;
}

export function renderLegend(
  chart: Chart,
  entries: Entry[],
  choices: Choices,
  listener: LegendListener,
): HTMLElement {
  const extra = entries.filter(({ hidden }) => hidden);
  const ordered = [...entries.filter(({ hidden }) => !hidden), ...extra];
  const buttons = (needsLegend(chart, entries) ? ordered : []).map((entry) =>
    entryButton(chart, entry, choices, listener),
  );

  const attributes = { class: "legend", role: "group", "aria-label": `Series of ${chart.title}` };
  const legend = html("div", attributes, ...buttons);
  if (extra.length > mostUnfolded) {
    const labels = { more: "More…", fewer: "Fewer" };
    legend.append(moreButton(legend, labels, `legend/${chart.id}`, choices));
  }
  return legend;
}
