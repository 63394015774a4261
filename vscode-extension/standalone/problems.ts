// The problems with the settings. rpat asks its questions through their fixes.
import type { CodeAction, Diagnostic, Range, TextEdit } from "vscode-languageserver-protocol";

import { button, html, icon, prose } from "../charts/dom";

export interface ProblemActions {
  goTo(range: Range): void;
  apply(edits: TextEdit[]): void;
}

const severities = ["error", "warning", "info"] as const;

export function severityOf({ severity = 1 }: Diagnostic) {
  return severities[severity - 1] ?? "info";
}

function mends(fix: CodeAction, { message, range }: Diagnostic): boolean {
  const [mended] = fix.diagnostics ?? [];
  return mended?.message === message && mended.range.start.line === range.start.line;
}

function renderProblem(diagnostic: Diagnostic, fixes: CodeAction[], actions: ProblemActions) {
  const { range, message } = diagnostic;
  const line = button("link", () => actions.goTo(range), `Line ${range.start.line + 1}`);
  const buttons = fixes.map(({ title, edit }) =>
    button(
      "action fix",
      () => actions.apply(Object.values(edit?.changes ?? {}).flat()),
      ...prose(title),
    ),
  );

  const text = html("span", {}, line, " ", ...prose(message));
  if (buttons.length > 0) {
    text.append(html("span", { class: "fixes" }, ...buttons));
  }
  return html("li", {}, icon(severityOf(diagnostic)), text);
}

/** Gravest first, and among equals those that can be answered with a click. */
export function renderProblems(
  diagnostics: Diagnostic[],
  fixes: CodeAction[],
  actions: ProblemActions,
): HTMLElement {
  if (diagnostics.length === 0) {
    return html(
      "p",
      { class: "note" },
      "No problems. The report follows as you type, and Ctrl+Space suggests settings.",
    );
  }

  const items = diagnostics
    .map((diagnostic) => ({
      diagnostic,
      rank: severities.indexOf(severityOf(diagnostic)),
      own: fixes.filter((fix) => mends(fix, diagnostic)),
    }))
    .sort((a, b) => a.rank - b.rank || Math.sign(b.own.length) - Math.sign(a.own.length))
    .map(({ diagnostic, own }) => renderProblem(diagnostic, own, actions));
  return html("ul", { class: "diagnostics" }, ...items);
}
