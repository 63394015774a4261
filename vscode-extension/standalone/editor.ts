import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { toml } from "@codemirror/legacy-modes/mode/toml";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import {
  type CompletionItem,
  type Diagnostic,
  type Position,
  type Range,
  TextEdit,
} from "vscode-languageserver-protocol";

import { html } from "../charts/dom";
import { severityOf } from "./problems";

export interface EditorHost {
  changed(text: string): void;
  completions(position: Position): Promise<CompletionItem[]>;
}

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--muted)" },
  { tag: tags.propertyName, color: "var(--accent)" },
  { tag: tags.string, color: "var(--good)" },
  { tag: tags.number, color: "var(--caution)" },
  { tag: tags.atom, fontWeight: "600" },
]);

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "2px solid var(--focus)", outlineOffset: "-2px" },
  ".cm-scroller": { fontFamily: "ui-monospace, Consolas, monospace", lineHeight: "1.55" },
  ".cm-content": { caretColor: "var(--text)" },
  ".cm-gutters": { background: "transparent", color: "var(--muted)", border: "none" },
  ".cm-tooltip": { background: "var(--wash)", border: "1px solid var(--rule)", maxWidth: "32em" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": {
    background: "var(--accent)",
    color: "var(--background)",
  },
});

function offsetsOf(text: Text, range: Range): { from: number; to: number } {
  const offset = ({ line, character }: Position) => {
    const { from, to } = text.line(Math.min(line + 1, text.lines));
    return line < text.lines ? Math.min(from + character, to) : to;
  };
  return { from: offset(range.start), to: offset(range.end) };
}

async function complete(
  context: CompletionContext,
  host: EditorHost,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  if (!explicit && !context.matchBefore(/[\w"[{.-]/)) {
    return null;
  }

  const line = state.doc.lineAt(pos);
  const items = await host.completions({ line: line.number - 1, character: pos - line.from });
  const edits = items.flatMap(({ label, filterText, detail, textEdit }) =>
    TextEdit.is(textEdit) ? { label, filterText, detail, ...textEdit } : [],
  );
  if (!edits[0]) {
    return null;
  }

  const { from, to } = offsetsOf(state.doc, edits[0].range);
  const options = edits.map(({ label, filterText, detail, newText }) => ({
    label: filterText ?? label,
    displayLabel: label,
    detail,
    apply: (view: EditorView) =>
      view.dispatch({
        changes: { from, to, insert: newText },
        selection: { anchor: from + newText.length },
      }),
  }));
  return { from, options };
}

/** The text of the settings. Tab leaves it, unless it accepts a completion. */
export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, text: string, host: EditorHost) {
    const holder = html("div");
    parent.replaceChildren(holder);
    // In a shadow root CodeMirror needs no <style> element, which the page's policy would refuse.
    const root = holder.attachShadow({ mode: "open" });

    const extensions = [
      lineNumbers(),
      history(),
      keymap.of([{ key: "Tab", run: acceptCompletion }, ...defaultKeymap, ...historyKeymap]),
      StreamLanguage.define(toml),
      syntaxHighlighting(colours),
      autocompletion({ icons: false, override: [(context) => complete(context, host)] }),
      theme,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Settings" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && host.changed(this.text)),
    ];
    const state = EditorState.create({ doc: text, extensions });
    this.view = new EditorView({ state, root, parent: root });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Can be undone. */
  set text(text: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
  }

  mark(diagnostics: Diagnostic[]): void {
    const { state } = this.view;
    const marks = diagnostics.map((diagnostic) => ({
      ...offsetsOf(state.doc, diagnostic.range),
      severity: severityOf(diagnostic),
      message: diagnostic.message,
    }));
    this.view.dispatch(setDiagnostics(state, marks));
  }

  apply(edits: TextEdit[]): void {
    const { doc } = this.view.state;
    const changes = edits.map(({ range, newText }) => ({
      ...offsetsOf(doc, range),
      insert: newText,
    }));
    this.view.dispatch({
      changes,
      selection: changes[0] && { anchor: changes[0].from },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
  }

  goTo(range: Range): void {
    const { from } = offsetsOf(this.view.state.doc, range);
    const effects = EditorView.scrollIntoView(from, { yMargin: 60 });
    this.view.dispatch({ selection: { anchor: from }, effects });
    this.view.focus();
  }

  dispose(): void {
    this.view.destroy();
  }
}
