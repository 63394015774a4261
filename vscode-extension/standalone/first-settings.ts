// The settings that an analysis starts with.
import type { Analysis } from "./analysis";

const fileSetting = /^file\s*=\s*(".*"|\[.*\]|\[\n(.*,\n)*\])[ \t]*$/m;
const filterSettings = /^(where|exclude) = .*\n/gm;

function filtersOf(settings: string): string {
  return settings.match(filterSettings)?.join("") ?? "";
}

/** The settings with `file` naming all of `names`. Undefined if it is not written as expected. */
export function withFiles(settings: string, names: string[]): string | undefined {
  const sorted = names.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const list = sorted.map((name) => `  ${JSON.stringify(name)},\n`).join("");
  return fileSetting.test(settings)
    ? settings.replace(fileSetting, () => `file = [\n${list}]`)
    : undefined;
}

/** A page that cannot be read is left for the analysis to judge. */
async function allFilterAs(settings: string, analysis: Analysis, pages: File[]): Promise<boolean> {
  for (const { name } of pages) {
    const theirs = await analysis.initialSettings(name).catch(() => undefined);
    if (theirs && filtersOf(theirs.text) !== filtersOf(settings)) {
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
  const { text } = await analysis.initialSettings(largest.name);

  // The analysis takes a filter as the user's answer. So one that is drawn from a single page is
  // left out: then the analysis asks, and offers filters.
  const isSure = await allFilterAs(text, analysis, others);
  const settings = isSure ? text : text.replace(filterSettings, "");
  if (others.length === 0) {
    return settings;
  }

  // Its opening remarks count the reports of one page.
  const opening = `# An export in ${analysis.data.size} pages. Check the columns below.\n\n`;
  const body = settings.replace(/^(#.*\n)+\n(?=version)/, opening);
  return withFiles(body, [...analysis.data.keys()]) ?? body;
}
