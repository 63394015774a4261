import { Disposable, EventEmitter, type TextEditor, Uri, window, workspace } from "vscode";

import { type Display, nextDisplay } from "../charts/display";
import type { Server } from "./server";

/** The latest result of each open .rpat file, and which of the files the user is working on. */
export class Analyses implements Disposable {
  private readonly changes = new EventEmitter<void>();
  /** Another file became the current one, or the current one has a new result. */
  readonly onChange = this.changes.event;

  private readonly displays = new Map<string, Display>();
  private readonly subscriptions: Disposable;
  private file: Uri | undefined;

  constructor(server: Server) {
    this.subscriptions = Disposable.from(
      server.onResult(({ uri, result }) => {
        const key = Uri.parse(uri).toString();
        this.displays.set(key, nextDisplay(this.displays.get(key), result));
        if (key === this.file?.toString()) {
          this.changes.fire();
        }
      }),
      workspace.onDidCloseTextDocument(({ uri }) => this.displays.delete(uri.toString())),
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
    const document = uri && (await workspace.openTextDocument(uri));
    if (document?.languageId !== "rpat") {
      throw new Error('Open a .rpat file first, or run "rpat: New Analysis from Data".');
    }

    this.select(document.uri);
    return document.uri;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private follow(editor: TextEditor | undefined): void {
    const document = editor?.document;
    if (document?.languageId === "rpat" && ["file", "untitled"].includes(document.uri.scheme)) {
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
