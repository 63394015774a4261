// The series and bands that share a label are one entry: one colour and one switch in the legend.
import type { Band, Chart, Role, Series } from "../result";

export interface Style {
  colour: string;
  dash: string;
}

export interface Entry extends Style {
  label: string;
  series: Series[];
  bands: Band[];
  /** Off until the reader turns it on. */
  hidden: boolean;
}

/** The style of every label that has a colour of its own. */
export type Palette = ReadonlyMap<string, Style>;

/** As many as styles/theme.css defines. Beyond them, lines differ by their dashes. */
const colourCount = 9;
const dashes = ["none", "7 3", "1.5 3.5", "9 3 1.5 3"];

const roleStyles: Record<Role, Style> = {
  observed: { colour: "var(--observed)", dash: "none" },
  fit: { colour: "var(--series-1)", dash: "none" },
  forecast: { colour: "var(--accent)", dash: "none" },
  reference: { colour: "var(--muted)", dash: "4 4" },
};

function styleOfSlot(slot: number): Style {
  return {
    colour: `var(--series-${(slot % colourCount) + 1})`,
    dash: dashes[Math.floor(slot / colourCount) % dashes.length] ?? "none",
  };
}

function fitLabels(chart: Chart): string[] {
  const parts = [...chart.series, ...chart.bands];
  return parts.filter(({ role }) => role === "fit").map(({ label }) => label);
}

/**
 * Gives each fit one style for all charts, and the first that no fit beside it has. Those shown
 * from the start choose first, so they get solid lines in the most distinct colours.
 */
export function paletteFor(charts: Chart[]): Palette {
  const groups = charts.map(fitLabels);
  const shown = charts
    .flatMap(({ series }) => series)
    .filter(({ role, hidden }) => role === "fit" && !hidden)
    .map(({ label }) => label);

  const slots = new Map<string, number>();
  for (const label of new Set([...shown, ...groups.flat()])) {
    const neighbours = groups.filter((group) => group.includes(label)).flat();
    const taken = new Set(neighbours.map((neighbour) => slots.get(neighbour)));

    let slot = 0;
    while (taken.has(slot)) {
      slot += 1;
    }
    slots.set(label, slot);
  }
  return new Map([...slots].map(([label, slot]) => [label, styleOfSlot(slot)]));
}

export function entriesOf(chart: Chart, palette: Palette): Entry[] {
  const labels = new Set([...chart.series, ...chart.bands].map(({ label }) => label));

  return [...labels].map((label) => {
    const series = chart.series.filter((part) => part.label === label);
    const bands = chart.bands.filter((part) => part.label === label);
    const role = (series[0] ?? bands[0])?.role ?? "fit";
    const hidden = series.length > 0 && series.every((part) => part.hidden);

    return { label, series, bands, hidden, ...(palette.get(label) ?? roleStyles[role]) };
  });
}
