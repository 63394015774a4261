import { button, counted, html, icon, prose } from "../dom";
import { type Host, linkToSource } from "../host";
import { type Diagnostic, errorsAmong, fileName, type Result } from "../result";
import type { PageContext } from "./context";
import { renderFold } from "./fold";
import { renderParagraph } from "./paragraph";

const severities = ["error", "warning", "info"];

function renderDiagnostic({ severity, message, file, range }: Diagnostic, host: Host): HTMLElement {
  const line = range ? `:${range.start.line + 1}` : "";
  const place = file && html("span", { class: "file" }, fileName(file) + line);
  const item = html("li", {}, icon(severity), html("span", {}, ...prose(message), " ", place));
  return linkToSource(item, host, range, file ?? undefined);
}

function renderList(diagnostics: Diagnostic[], host: Host): HTMLElement {
  const items = diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, host));
  return html("ul", { class: "diagnostics" }, ...items);
}

/** Those that the summary does not already state, gravest first. */
function unstated({ summary, diagnostics }: Result): Diagnostic[] {
  const stated = new Set([...summary.points, ...(summary.next ?? [])].map(({ text }) => text));
  return diagnostics
    .filter(({ message }) => !stated.has(message))
    .sort((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity));
}

/** The errors and warnings, which are never folded away, and a link to them from the verdict. */
export function renderProblems(result: Result, host: Host) {
  const diagnostics = unstated(result).filter(({ severity }) => severity !== "info");
  const doubts = result.summary.points.filter(({ tone }) => tone === "warning");
  const errorCount = errorsAmong(diagnostics).length;
  const items = diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, host));
  items.splice(errorCount, 0, ...doubts.map((point) => renderParagraph("li", point, host)));
  if (items.length === 0) {
    return undefined;
  }

  const attributes = { class: "diagnostics", tabindex: -1, "aria-label": "Errors and warnings" };
  const list = html("ul", attributes, ...items);
  const go = () => {
    list.focus({ preventScroll: true });
    list.scrollIntoView({ block: "nearest" });
  };
  const link =
    errorCount > 0
      ? button("link", go, icon("error"), counted(errorCount, "error"))
      : button("link", go, icon("warning"), counted(items.length, "warning"));
  return { list, link };
}

/** The diagnostics that only inform. */
export function renderNotes(result: Result, context: PageContext): HTMLElement | undefined {
  const notes = unstated(result).filter(({ severity }) => severity === "info");
  if (notes.length === 0) {
    return undefined;
  }

  const fold = { id: "diagnostics", title: "Notes", aside: [String(notes.length)], open: false };
  return renderFold(fold, [renderList(notes, context.host)], context);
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
