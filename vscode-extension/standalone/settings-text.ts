// Small edits to the text of a .rpat file. They go by its tables and keys, never by its comments.

const string = String.raw`"(?:[^"\\\n]|\\.)*"|'[^'\n]*'`;
const fileSetting = new RegExp(
  String.raw`^file\s*=\s*(?:${string}|\[(?:${string}|[\s,]|#.*\n)*\])`,
  "m",
);

/** From its header to the next one. */
const dataTable = /^\[data\].*\n(?:(?!\[).*\n)*/m;
const filterSettings = /^(?:where|exclude) = .*\n/gm;
const stringOrComment = new RegExp(String.raw`(${string})|[ \t]*#.*`, "g");

/** The settings with `file` naming all of `names`. Undefined if it is not written as expected. */
export function withFiles(settings: string, names: string[]): string | undefined {
  const sorted = names.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const list = sorted.map((name) => `  ${JSON.stringify(name)},\n`).join("");
  return fileSetting.test(settings)
    ? settings.replace(fileSetting, () => `file = [\n${list}]`)
    : undefined;
}

/** The lines that choose which rows count. [backlog] has keys of the same names. */
export function dataFilters(settings: string): string {
  const lines = dataTable.exec(settings)?.[0].match(filterSettings) ?? [];
  return lines.join("").replace(stringOrComment, "$1");
}

export function withoutDataFilters(settings: string): string {
  return settings.replace(dataTable, (table) => table.replace(filterSettings, ""));
}

/** With this comment in the place of any that the file opens with. */
export function withOpening(settings: string, comment: string): string {
  return settings.replace(/^(?:(?:#.*)?\n)*/, () => `# ${comment}\n\n`);
}
