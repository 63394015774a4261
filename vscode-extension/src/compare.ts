import {
  commands,
  Disposable,
  EventEmitter,
  ProgressLocation,
  Uri,
  window,
  workspace,
} from "vscode";

import { stemOf } from "./places";
import { diffRequest } from "./protocol";
import type { Server } from "./server";

const scheme = "rpat-changes";

/** Shows what has moved in an analysis since the last commit, as a read-only Markdown page. */
export class Comparisons implements Disposable {
  private readonly pages = new Map<string, string>();
  private readonly changes = new EventEmitter<Uri>();
  private readonly provider = workspace.registerTextDocumentContentProvider(scheme, {
    onDidChange: this.changes.event,
    provideTextDocumentContent: (page) =>
      this.pages.get(page.query) ?? 'Run "rpat: Compare with HEAD" to fill this page again.',
  });

  constructor(private readonly server: Server) {}

  async compareWithHead(uri: Uri): Promise<void> {
    const { markdown } = await window.withProgress(
      { location: ProgressLocation.Window, title: "Comparing with HEAD" },
      () => this.server.request(diffRequest, uri, { base: "HEAD" }),
    );

    const page = Uri.from({ scheme, path: `/${stemOf(uri)} since HEAD.md`, query: uri.toString() });
    this.pages.set(page.query, markdown);
    this.changes.fire(page);
    await commands.executeCommand("markdown.showPreview", page);
  }

  dispose(): void {
    Disposable.from(this.provider, this.changes).dispose();
  }
}
