// Simulated tracker exports, and what rpat makes of them.
import { rpat } from "../helpers/index.ts";

export type Report = Record<string, string>;

const people = ["Di Vance", "Bo Marsh", "Cy Thorn", "Ada Quill"];

function day(number: number): string {
  return new Date(Date.UTC(2024, 0, 1 + number)).toISOString().slice(0, 10);
}

/** Jira's columns. Every fifth report is a story, and every fourth is open. */
export function reports(count = 40): Report[] {
  return Array.from({ length: count }, (_, i) => {
    const opened = i + Math.floor((i * i) / 12);
    const open = i % 4 === 3;
    return {
      Summary: `Secret title ${i}`,
      "Issue key": `SIM-${i + 1}`,
      "Issue Type": i % 5 === 4 ? "Story" : "Bug",
      Status: open ? "Open" : "Closed",
      Priority: i % 3 === 0 ? "Blocker" : "Minor",
      Reporter: people[i % 4] ?? "",
      Assignee: people[i % 3] ?? "",
      Created: `${day(opened)} 09:30`,
      Updated: `${day(opened + 3)} 10:00`,
      Resolved: open ? "" : `${day(opened + 3)} 10:00`,
      "Affects Version/s": i < count / 2 ? "3.9" : "3.10",
      "Component/s": i % 2 === 0 ? "Café" : "Core",
    };
  });
}

export function csvOf(rows: Report[], headers = Object.keys(rows[0] ?? {})): string {
  const line = (cells: string[]): string =>
    cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",") + "\n";
  return line(headers) + rows.map((row) => line(headers.map((name) => row[name] ?? ""))).join("");
}

export function without(header: string, rows: Report[]): string {
  return csvOf(
    rows,
    Object.keys(rows[0] ?? {}).filter((name) => name !== header),
  );
}

/** `file` is TOML. `more` starts inside [data]. */
export function analysisOf(file: string, more = 'where = { "Issue Type" = "Bug" }\n'): string {
  return `model.use = "exponential"\n[data]\nfile = ${file}\n${more}`;
}

interface Tally {
  reason: string;
  rows: number;
  lines: number[];
  files: string[];
}

export interface Analysis {
  summary: { status: string; headline: string };
  data: {
    failures: number;
    end: number;
    file: string;
    files: { file: string; format: string; rows: number }[];
    rows: { read: number; used: number; skipped: Tally[] };
  } | null;
  backlog: { open: number; stragglers: { id: string; file: string; line: number }[] } | null;
  diagnostics: {
    code: string;
    severity: string;
    message: string;
    file: string;
    range: { start: { line: number; character: number } } | null;
  }[];
}

export function analyse(cwd: string, file = "a.rpat", command = "run"): Analysis {
  return JSON.parse(rpat([command, file, "--format", "json"], { cwd }).stdout) as Analysis;
}

/** Everything that was computed, without what says where it was read. */
export function figuresOf(analysis: Analysis): unknown {
  const provenance = ["file", "files", "line", "source", "assumptions", "rows"];
  const wording = ["title", "summary", "sections", "diagnostics", "range"];
  const left = new Set([...provenance, ...wording]);
  const text = JSON.stringify(analysis, (key, value: unknown) => (left.has(key) ? null : value));
  return [analysis.summary.status, analysis.summary.headline, JSON.parse(text)];
}
