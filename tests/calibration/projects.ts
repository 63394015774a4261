// The defect reports of real projects, and the backtests listed for them.
import { readText } from "../helpers/folders.ts";
import { referencePath } from "../helpers/paths.ts";
import { analyse, type Case } from "./cases.ts";
import type { Outcome, Range } from "./scoring.ts";

export type Row<Column extends string> = Record<Column, string>;

function cellsOf(line: string): string[] {
  return [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map(
    ([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain ?? "",
  );
}

export function readRows<Column extends string>(...parts: string[]): Row<Column>[] {
  const lines = readText(referencePath("projects", ...parts))
    .trim()
    .split(/\r?\n/);
  const [header = [], ...rows] = lines.map(cellsOf);
  return rows.map(
    (cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])) as Row<Column>,
  );
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}

export class Project {
  static #read = new Map<string, Project>();

  readonly start: string;
  readonly reports: Row<"opened" | "component" | "release">[];

  private constructor(readonly name: string) {
    const index = readRows<"project" | "start">("index.csv");
    this.start = index.find((row) => row.project === name)?.start ?? "";
    this.reports = readRows(`${name}.csv`);
  }

  static named(name: string): Project {
    const project = Project.#read.get(name) ?? new Project(name);
    Project.#read.set(name, project);
    return project;
  }

  /** The [data] table for what was known at the midnight that begins `cut`. */
  dataBefore(cut: string): string {
    const file = JSON.stringify(referencePath("projects", `${this.name}.csv`));
    return `[data]\nfile = ${file}\ndates = "opened"\nstart = ${this.start}\nend = ${addDays(cut, -1)}\n`;
  }

  openedBetween(from: string, before: string): Project["reports"] {
    return this.reports.filter(({ opened }) => from <= opened && opened < before);
  }
}

export function arrivalCuts(): Row<"project" | "cut" | "new_30" | "new_90">[] {
  return readRows("cases", "arrivals.csv");
}

export function arrivalCases(): Case[] {
  return arrivalCuts().map(({ project: name, cut, new_30, new_90 }) => {
    const project = Project.named(name);
    return {
      project: name,
      text: `${project.dataBefore(cut)}[forecast]\nhorizons = [30, 90]\n`,
      actual: [Number(new_30), Number(new_90)],
      failuresBefore: project.openedBetween(project.start, cut).length,
    };
  });
}

interface ComponentRow {
  name: string;
  forecast: { horizons: Range[] };
}

/** The next 90 days of each component that gets a forecast, at the same cuts. */
export async function componentOutcomes(): Promise<Outcome[]> {
  const cuts = arrivalCuts().filter(({ project: name, cut }) => {
    const project = Project.named(name);
    return project.openedBetween(project.start, cut).some((report) => report.component !== "");
  });
  const tables = `component = "component"
    [model]
    use = ["constant"]
    [forecast]
    horizons = [90]
    [components]
    weights = "share"`;
  const results = await analyse<{ components: { table: ComponentRow[] } }>(
    cuts.map(({ project, cut }) => Project.named(project).dataBefore(cut) + tables),
  );

  return cuts.flatMap(({ project, cut }, index) => {
    const table = results[index]?.components.table ?? [];
    const names = table.map((row) => row.name.toLowerCase());
    const rows = Project.named(project)
      .openedBetween(cut, addDays(cut, 90))
      .map((report) => report.component.trim().toLowerCase())
      .map((name) => (names.includes(name) ? name : "other"));
    return table.flatMap(({ name, forecast }) =>
      forecast.horizons.map((range) => ({
        ...range,
        actual: rows.filter((row) => row === name.toLowerCase()).length,
        failures_before: NaN,
      })),
    );
  });
}
