// Small analyses for the tests of pages and of the editor.

/** Days between 26 failures of the Naval Tactical Data System (Jelinski and Moranda, 1972). */
export const intervals = [
  9, 12, 11, 4, 7, 2, 5, 8, 5, 7, 1, 6, 1, 9, 4, 1, 3, 3, 6, 1, 11, 33, 7, 91, 2, 1,
];

export function inlineAnalysis(title: string, rest = ""): string {
  const data = `[data]\nintervals = [${intervals.join(", ")}]\nunit = "days"\n`;
  return `title = ${JSON.stringify(title)}\n\n${data}${rest}`;
}

export function intervalsCsv(count = intervals.length): string {
  return `interval\n${intervals.slice(0, count).join("\n")}\n`;
}

export function analysisOfCsv(file: string): string {
  return `[data]\nfile = "${file}"\nintervals = "interval"\nunit = "days"\n`;
}

/** An invented tracker export: 60 defects that grow rarer, and 5 feature requests. */
export function trackerExport(components = ["kernel", "driver", "libc"]): string {
  const rows = Array.from({ length: 65 }, (_, index) => {
    const day = Math.round(index + (index * index) / 30);
    const opened = new Date(Date.UTC(2024, 2, 1 + day)).toISOString().slice(0, 10);
    const type = index % 13 === 6 ? "Feature" : "Bug";
    const component = components[index % components.length]?.replaceAll('"', '""');
    return `${index + 1},${type},"${component}",${opened}`;
  });
  return `ID,Type,Component,Opened\n${rows.join("\n")}\n`;
}
