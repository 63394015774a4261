import {
  Disposable,
  EventEmitter,
  type TextDocument,
  type TextEditor,
  type Uri,
  window,
  workspace,
} from "vscode";

import { type Display, nextDisplay } from "../charts/display";
import type { Server } from "./server";

export function openDocument(uri: Uri | undefined): TextDocument | undefined {
  return workspace.textDocuments.find((document) => document.uri.toString() === uri?.toString());
}

/** The latest result of each open .rpat file, and which of the files the user is working on. */
export class Analyses implements Disposable {
  private readonly changes = new EventEmitter<void>();
  /** Another file became the current one, or the current one has a new result or was closed. */
  readonly onChange = this.changes.event;

  private readonly displays = new Map<string, Display>();
  private readonly subscriptions: Disposable;
  private file: Uri | undefined;

  constructor(private readonly server: Server) {
    this.subscriptions = Disposable.from(
      server.onResult(({ uri, result }) => {
        const key = uri.toString();
        this.displays.set(key, nextDisplay(this.displays.get(key), result));
        this.changed(uri);
      }),
      workspace.onDidCloseTextDocument(({ uri }) => {
        this.displays.delete(uri.toString());
        this.changed(uri);
      }),
      // A change of language comes as a document that opens.
      workspace.onDidOpenTextDocument(() => {
        this.follow(window.activeTextEditor);
      }),
      window.onDidChangeActiveTextEditor((editor) => {
        this.follow(editor);
      }),
    );
    this.follow(window.activeTextEditor);
  }

  /** The .rpat file that was last active. It stays current while the user is in other files. */
  get current(): Uri | undefined {
    return this.file;
  }

  get display(): Display | undefined {
    return this.file && this.displays.get(this.file.toString());
  }

  /** Makes `uri` current, or keeps the current file, and has the server analyse it. */
  async open(uri = this.file): Promise<Uri> {
    // Opening an untitled file that is gone would make a new, empty one.
    const document =
      uri && uri.scheme !== "untitled" && this.server.serves(uri)
        ? await workspace.openTextDocument(uri)
        : openDocument(uri);
    if (document?.languageId !== "rpat") {
      throw new Error('Open a .rpat file first, or run "rpat: New Analysis from Data".');
    }

    this.select(document.uri);
    return document.uri;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private changed(uri: Uri): void {
    if (uri.toString() === this.file?.toString()) {
      this.changes.fire();
    }
  }

  private follow(editor: TextEditor | undefined): void {
    const document = editor?.document;
    if (document?.languageId === "rpat" && this.server.serves(document.uri)) {
      this.select(document.uri);
    }
  }

  private select(uri: Uri): void {
    if (uri.toString() !== this.file?.toString()) {
      this.file = uri;
      this.changes.fire();
    }
  }
}
