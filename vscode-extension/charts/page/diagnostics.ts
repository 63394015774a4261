import { html, icon, prose } from "../dom";
import { type Host, linkToSource } from "../host";
import { type Diagnostic, fileName, type Result } from "../result";

const severities = ["error", "warning", "info"];

function renderDiagnostic({ severity, message, file, range }: Diagnostic, host: Host) {
  const line = range ? `:${range.start.line + 1}` : "";
  const place = file && html("span", { class: "file" }, fileName(file) + line);
  const item = html("li", {}, icon(severity), html("span", {}, ...prose(message), " ", place));
  return linkToSource(item, host, range, file ?? undefined);
}

function renderList(diagnostics: Diagnostic[], host: Host): HTMLElement {
  const items = diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, host));
  return html("ul", { class: "diagnostics" }, ...items);
}

function titleFor(diagnostics: Diagnostic[]): string {
  const gravest = diagnostics[0]?.severity ?? "info";
  const count = diagnostics.filter(({ severity }) => severity === gravest).length;
  return gravest === "info" ? "Notes" : `${count} ${gravest}${count === 1 ? "" : "s"}`;
}

/** The diagnostics, gravest first, but for those that the summary already states. */
export function renderDiagnostics(result: Result, host: Host): HTMLElement | undefined {
  const stated = new Set(result.summary.points.map(({ text }) => text));
  const rest = result.diagnostics
    .filter(({ message }) => !stated.has(message))
    .sort((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity));
  if (rest.length === 0) {
    return undefined;
  }

  const title = titleFor(rest);
  const heading = html("h2", {}, title);
  return html("section", { "data-part": "diagnostics" }, heading, renderList(rest, host));
}

/** Says why the result on the page is out of date. */
export function renderErrors(errors: Diagnostic[], host: Host): HTMLElement[] {
  const count = errors.length === 1 ? "an error" : `${errors.length} errors`;
  return [
    html(
      "p",
      { class: "banner-title" },
      `The analysis has ${count}. This is its last good result.`,
    ),
    renderList(errors.slice(0, 2), host),
  ];
}
