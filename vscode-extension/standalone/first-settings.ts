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

/** What `rpat init` writes. It reads one file, so for an export in pages its findings are compared. */
export async function firstSettings(analysis: Analysis): Promise<string> {
  const [largest, ...others] = [...analysis.data.values()].sort((a, b) => b.size - a.size);
  if (!largest) {
    throw new Error("There is no data file.");
  }

  let settings = await analysis.initialSettings(largest.name);
  if (others.length === 0) {
    return settings;
  }

  // A filter drawn from one page could silently drop another's bugs. Without it, the analysis
  // looks at them all and offers one. A page that cannot be read is also left for it to judge.
  for (const { name } of others) {
    const theirs = await analysis.initialSettings(name).catch(() => settings);
    if (filtersOf(theirs) !== filtersOf(settings)) {
      settings = settings.replace(filterSettings, "");
      break;
    }
  }

  // Its opening remarks count the reports of one page.
  const opening = `# An export in ${analysis.data.size} pages. Check the columns below.\n\n`;
  const body = settings.replace(/^(#.*\n)+\n(?=version)/, opening);
  return withFiles(body, [...analysis.data.keys()]) ?? body;
}
