// The backtests of open reports in real projects.
import type { Case } from "./cases.ts";
import { addDays, Project, readRows } from "./projects.ts";

type Column = "project" | "cut" | "severities" | "open" | `${"closed" | "open"}_${30 | 90}`;

/** `actual` holds the closed and the open reports after 30 days, and then after 90. */
export interface BacklogCase extends Case {
  open: number;
  /** The case's target: a quarter fewer open reports after 90 days. */
  allowed: number;
}

export function backlogCases(): BacklogCase[] {
  return readRows<Column>("cases", "backlog.csv").map((row) => {
    const allowed = Math.floor(0.75 * Number(row.open));
    const severities = JSON.stringify(row.severities.split(";"));
    const tables = [
      Project.named(row.project).dataBefore(row.cut),
      'closed = "closed"',
      row.severities === "" ? "" : `[backlog]\nwhere = { severity = ${severities} }`,
      `[target]\nopen = ${allowed}\nby = ${addDays(row.cut, 89)}`,
      "[forecast]\nhorizons = [30, 90]",
      '[model]\nuse = ["constant"]',
    ];
    return {
      project: row.project,
      text: tables.join("\n"),
      actual: [row.closed_30, row.open_30, row.closed_90, row.open_90].map(Number),
      failuresBefore: NaN,
      open: Number(row.open),
      allowed,
    };
  });
}
