// The settings that an analysis starts with.
import type { Analysis } from "./analysis";
import { dataFilters, withFiles, withOpening, withoutDataFilters } from "./settings-text";

/** A page that cannot be read is left for the analysis to judge. */
async function allFilterAs(settings: string, analysis: Analysis, pages: File[]): Promise<boolean> {
  for (const { name } of pages) {
    const theirs = await analysis.initialSettings(name).catch(() => undefined);
    if (theirs !== undefined && dataFilters(theirs) !== dataFilters(settings)) {
      return false;
    }
  }
  return true;
}

/** What `rpat init` writes. It reads one file, so for an export in pages its findings are compared. */
export async function firstSettings(analysis: Analysis): Promise<string> {
  const [largest, ...others] = [...analysis.data.values()].sort((a, b) => b.size - a.size);
  if (!largest) {
    throw new Error("There is no data file.");
  }
  const text = await analysis.initialSettings(largest.name);
  if (others.length === 0) {
    return text;
  }

  // The analysis takes a filter as the user's answer. So one that is drawn from a single page is
  // left out: then the analysis asks, and offers filters.
  const isSure = await allFilterAs(text, analysis, others);
  const settings = isSure ? text : withoutDataFilters(text);

  // Its opening remarks are about one page.
  const opening = `An export in ${analysis.data.size} pages. Check the columns below.`;
  const body = withOpening(settings, opening);
  return withFiles(body, [...analysis.data.keys()]) ?? body;
}
