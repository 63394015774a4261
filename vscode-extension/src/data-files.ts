import path from "node:path";

import {
  Disposable,
  RelativePattern,
  type TextDocument,
  type TextDocumentChangeEvent,
  Uri,
  workspace,
} from "vscode";
import {
  DidChangeTextDocumentNotification,
  DidChangeWatchedFilesNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  FileChangeType,
} from "vscode-languageclient/node";

import { existingPath } from "./files";
import type { Server } from "./server";

function parentOf(file: string): string {
  return Uri.file(path.dirname(Uri.parse(file).fsPath)).toString();
}

/**
 * Tells the server when the data of an open analysis changes, on disk or in an editor. A buffer is
 * shared only while it has unsaved edits: the file itself is better, as rpat detects its encoding.
 */
export class DataFiles implements Disposable {
  /** The data files of each .rpat file, and the folders in which its patterns look. */
  private readonly dependencies = new Map<string, { files: string[]; folders: string[] }>();
  private files = new Set<string>();
  private searched = new Set<string>();
  /** By folder. */
  private readonly watchers = new Map<string, Disposable>();
  private readonly shared = new Set<string>();
  private readonly subscriptions: Disposable;

  constructor(private readonly server: Server) {
    this.subscriptions = Disposable.from(
      server.onDependencies(({ uri, files, folders = [] }) => {
        const normal = (text: string) => Uri.parse(text).toString();
        this.dependencies.set(normal(uri), {
          files: files.map(normal),
          folders: folders.map(normal),
        });
        this.update();
      }),
      server.onStateChange(() => {
        if (!server.running) {
          this.shared.clear();
        }
      }),
      workspace.onDidChangeTextDocument((event) => {
        this.forward(event);
        this.share(event.document);
      }),
      workspace.onDidSaveTextDocument((document) => {
        this.share(document);
      }),
      workspace.onDidCloseTextDocument((document) => {
        this.dependencies.delete(document.uri.toString());
        this.share(document);
        this.update();
      }),
    );
  }

  /** Whether an open analysis reads this file. */
  has(uri: Uri): boolean {
    return this.files.has(uri.toString());
  }

  /** Like `has`, but sees through links. */
  async includes(file: string): Promise<boolean> {
    const paths = [...this.files].map((uri) => existingPath(Uri.parse(uri).fsPath));
    const real = await existingPath(file);
    return real !== undefined && (await Promise.all(paths)).includes(real);
  }

  dispose(): void {
    Disposable.from(this.subscriptions, ...this.watchers.values()).dispose();
  }

  private update(): void {
    const all = [...this.dependencies.values()];
    this.files = new Set(all.flatMap(({ files }) => files));
    this.searched = new Set(all.flatMap(({ folders }) => folders));
    const wanted = new Set([...this.searched, ...[...this.files].map(parentOf)]);

    for (const [folder, watcher] of this.watchers) {
      if (!wanted.delete(folder)) {
        watcher.dispose();
        this.watchers.delete(folder);
      }
    }
    for (const folder of wanted) {
      this.watchers.set(folder, this.watch(folder));
    }
    for (const document of workspace.textDocuments) {
      this.share(document);
    }
  }

  private watch(folder: string): Disposable {
    // The whole folder is watched, because a file's name could be taken for a glob.
    const watcher = workspace.createFileSystemWatcher(new RelativePattern(Uri.parse(folder), "*"));

    const report = (type: FileChangeType) => (uri: Uri) => {
      if (this.has(uri) || this.searched.has(folder)) {
        const changes = [{ uri: uri.toString(), type }];
        void this.server.running?.sendNotification(DidChangeWatchedFilesNotification.type, {
          changes,
        });
      }
    };
    watcher.onDidCreate(report(FileChangeType.Created));
    watcher.onDidChange(report(FileChangeType.Changed));
    watcher.onDidDelete(report(FileChangeType.Deleted));
    return watcher;
  }

  private share(document: TextDocument): void {
    const client = this.server.running;
    const uri = document.uri.toString();
    const unsaved = document.isDirty && !document.isClosed && document.languageId !== "rpat";
    const wanted = unsaved && this.has(document.uri);
    if (!client || wanted === this.shared.has(uri)) {
      return;
    }

    if (wanted) {
      this.shared.add(uri);
      const params = client.code2ProtocolConverter.asOpenTextDocumentParams(document);
      void client.sendNotification(DidOpenTextDocumentNotification.type, params);
    } else {
      this.shared.delete(uri);
      void client.sendNotification(DidCloseTextDocumentNotification.type, {
        textDocument: { uri },
      });
    }
  }

  private forward(event: TextDocumentChangeEvent): void {
    const client = this.server.running;
    const { uri, version } = event.document;

    if (client && event.contentChanges.length > 0 && this.shared.has(uri.toString())) {
      const params = client.code2ProtocolConverter.asChangeTextDocumentParams(event, uri, version);
      void client.sendNotification(DidChangeTextDocumentNotification.type, params);
    }
  }
}
