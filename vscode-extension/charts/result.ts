// The part of a Result (schemas/result.schema.json) that is laid out as a page.

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface Paragraph {
  text: string;
  tone: "plain" | "note" | "warning";
  range: Range | null;
}

export interface KeyFigure {
  label: string;
  value: string;
  detail: string | null;
  range: Range | null;
}

export type Status = "met" | "not-met" | "no-target" | "unknown" | "pending" | "invalid";

export interface Summary {
  status: Status;
  label: string;
  headline: string;
  points: Paragraph[];
  /** What to do next. An older rpat does not say. */
  next?: Paragraph[];
  /** The id of the answer in a picture, which is drawn in the summary and not in its section. */
  chart: string;
  figures: KeyFigure[];
}

export interface Column {
  label: string;
  numeric: boolean;
  help: string | null;
}

export interface Row {
  cells: string[];
  range: Range | null;
  minor: boolean;
  /** A place in the data file, which goes before `range`. */
  source?: { file: string; range: Range };
}

export interface Table {
  title: string | null;
  columns: Column[];
  rows: Row[];
}

export type Block =
  ({ type: "paragraph" } & Paragraph) | ({ type: "table" } & Table) | { type: "chart"; id: string };

export interface Section {
  id: string;
  title: string;
  range: Range | null;
  /** Unfolded at first. An older rpat does not say. */
  open?: boolean;
  blocks: Block[];
}

export interface Calendar {
  origin: string;
  seconds_per_unit: number;
}

export interface Axis {
  label: string;
  unit: string | null;
  scale: "linear" | "log" | "category";
  calendar: Calendar | null;
  categories: string[];
  min: number | null;
  max: number | null;
  percent: boolean;
}

export type Role = "observed" | "fit" | "forecast" | "reference";

/** A null is a gap. */
export type Values = (number | null)[];

export interface Series {
  label: string;
  kind: "line" | "step" | "points" | "bars";
  role: Role;
  x: number[];
  y: Values;
  hidden: boolean;
}

export interface Band {
  label: string;
  role: Role;
  level: number | null;
  x: number[];
  low: Values;
  high: Values;
}

export interface Marker {
  label: string;
  x: number | null;
  y: number | null;
  series: string | null;
}

export interface Chart {
  id: string;
  title: string;
  caption: string | null;
  range: Range | null;
  x: Axis;
  y: Axis;
  series: Series[];
  bands: Band[];
  markers: Marker[];
}

export interface Diagnostic {
  severity: "error" | "warning" | "info";
  code: string;
  message: string;
  file: string | null;
  range: Range | null;
}

export interface Result {
  complete: boolean;
  file: string;
  title: string | null;
  summary: Summary;
  sections: Section[];
  charts: Chart[];
  diagnostics: Diagnostic[];
}

export function errorsAmong(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "error");
}

/** The last part of a path, on any platform. */
export function fileName(path: string): string {
  return path.split(/[\\/]/).pop() ?? path;
}

/** The headline, less any opening that only repeats the label shown above it. */
export function headlineOf({ label, headline }: Summary): string {
  const opening = `${label}: `;
  const rest = headline.slice(opening.length);
  return headline.startsWith(opening) ? rest.charAt(0).toUpperCase() + rest.slice(1) : headline;
}

export function titleOf(result: Result): string {
  return result.title?.length ? result.title : fileName(result.file);
}
