import type { CodeAction, Diagnostic } from "vscode-languageserver-protocol";

import { type Display, nextDisplay } from "../charts/display";
import { elementById, html, prose } from "../charts/dom";
import { browserHost, type Host } from "../charts/host";
import { Page } from "../charts/page/page";
import { headlineOf, type Result, titleOf } from "../charts/result";
import type { Analysis } from "./analysis";
import { Editor } from "./editor";
import { renderProblems } from "./problems";
import { withFiles } from "./settings-text";

/** As in style.css. Below it, a tap on a chart would scroll away to the editor. */
const sideBySide = matchMedia("(min-width: 900px)");

/** One analysis on the screen: its settings, their problems and its report. */
export class Workbench {
  private readonly problems = elementById("problems");
  private readonly editor: Editor;
  private readonly page: Page;
  private display: Display | undefined;
  private savedText: string;

  /** @param name Of the .rpat file. */
  constructor(
    private readonly analysis: Analysis,
    private readonly name: string,
    text: string,
  ) {
    this.editor = new Editor(elementById("editor"), text, {
      changed: (newText) => {
        this.outdateFixes();
        analysis.change(newText);
      },
      completions: (position) => analysis.completions(position),
    });
    this.savedText = this.editor.text;

    const host: Host = {
      ...browserHost,
      reveal: (range) => this.editor.goTo(range),
      canReveal: (file) => sideBySide.matches && (file === undefined || file === `/${name}`),
    };
    this.page = new Page(elementById("result"), host);
    this.page.notice("Analysing…");
    this.problems.replaceChildren();
    elementById("brief").replaceChildren();
    this.showNames();

    analysis.open(name, this.editor.text, {
      result: (result) => this.showResult(result),
      problems: (diagnostics, fixes) => this.showProblems(diagnostics, fixes),
      stopped: () => this.page.notice("The engine has stopped. Save the settings, and reload."),
    });
  }

  get hasUnsavedEdits(): boolean {
    return this.editor.text !== this.savedText;
  }

  /** Whether the settings already have a place for this data file. */
  names(file: File): boolean {
    return this.editor.text.includes(JSON.stringify(file.name));
  }

  /** Newer copies of the data, or files that the settings were waiting for. */
  updateData(files: File[]): void {
    this.analysis.addData(files);
    this.showNames();
  }

  addPages(files: File[]): void {
    this.updateData(files);
    const text = withFiles(this.editor.text, [...this.analysis.data.keys()]);
    if (text === undefined) {
      throw new Error(
        "The files are here. To use them, add their names to `file` in the settings.",
      );
    }
    this.editor.text = text;
  }

  saveSettings(): void {
    this.savedText = this.editor.text;
    // As text/plain, some browsers would add ".txt" to the name.
    browserHost.save(this.name, new Blob([this.savedText], { type: "application/octet-stream" }));
  }

  async saveReport(): Promise<void> {
    const report = new Blob([await this.analysis.report()], { type: "text/html" });
    browserHost.save(this.name.replace(/\.rpat$/i, "-report.html"), report);
  }

  dispose(): void {
    this.analysis.stop();
    this.editor.dispose();
    this.page.dispose();
  }

  private showNames(): void {
    const names = [...this.analysis.data.keys()];
    const data = names.length > 2 ? `${names.length} files` : names.join(" and ");
    elementById("name").textContent = this.name;
    elementById("data").textContent = data
      ? `on ${data}`
      : "Drop its data files here, if it has any.";
  }

  private showResult(result: Result): void {
    this.display = nextDisplay(this.display, result);
    this.page.show(this.display);

    const { label } = result.summary;
    const brief = result.complete ? `${label}: ${headlineOf(result.summary)}` : "Analysing…";
    elementById("brief").replaceChildren(html("span", {}, ...prose(brief)));
    document.title = `${label}: ${titleOf(result)}`;
  }

  private showProblems(diagnostics: Diagnostic[], fixes: CodeAction[]): void {
    const list = renderProblems(diagnostics, fixes, {
      goTo: (range) => this.editor.goTo(range),
      apply: (edits) => this.editor.apply(edits),
    });
    this.keepFocus();
    this.problems.replaceChildren(list);
    this.editor.mark(diagnostics);
  }

  /** A fix is an edit at a position, which is right only for the text that it was made for. */
  private outdateFixes(): void {
    this.keepFocus();
    for (const fix of this.problems.querySelectorAll<HTMLButtonElement>(".fix")) {
      fix.disabled = true;
    }
  }

  /** Call before its buttons go, or the keyboard would start again from the top of the page. */
  private keepFocus(): void {
    if (this.problems.contains(document.activeElement)) {
      this.problems.focus({ preventScroll: true });
    }
  }
}
