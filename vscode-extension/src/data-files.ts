import {
  Disposable,
  RelativePattern,
  type TextDocument,
  type TextDocumentChangeEvent,
  type Uri,
  workspace,
} from "vscode";
import {
  DidChangeTextDocumentNotification,
  DidChangeWatchedFilesNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  FileChangeType,
} from "vscode-languageclient";

import { fileKey, folderOf, identityOf } from "./files";
import type { Server } from "./server";

function byKey(uris: Uri[]): Map<string, Uri> {
  return new Map(uris.map((uri) => [fileKey(uri), uri]));
}

/**
 * Tells the server when the data of an open analysis changes, on disk or in an editor. A buffer is
 * shared only while it has unsaved edits: the file itself is better, as rpat detects its encoding.
 */
export class DataFiles implements Disposable {
  /** The data files of each .rpat file, and the folders in which its patterns look. */
  private readonly dependencies = new Map<string, { files: Uri[]; folders: Uri[] }>();
  private files = new Map<string, Uri>();
  private searched = new Map<string, Uri>();
  /** By folder. */
  private readonly watchers = new Map<string, Disposable>();
  private readonly shared = new Set<TextDocument>();
  private readonly subscriptions: Disposable;

  constructor(private readonly server: Server) {
    this.subscriptions = Disposable.from(
      server.onDependencies(({ uri, files, folders }) => {
        this.dependencies.set(uri.toString(), { files, folders });
        this.update();
      }),
      server.onStateChange(() => {
        for (const document of this.shared) {
          if (!server.runningFor(document.uri)) {
            this.shared.delete(document);
          }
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
    return this.files.has(fileKey(uri));
  }

  /** Like `has`, but sees through links. */
  async includes(file: Uri): Promise<boolean> {
    const identity = await identityOf(file);
    const all = () => Promise.all([...this.files.values()].map(identityOf));
    return identity !== undefined && (await all()).includes(identity);
  }

  dispose(): void {
    Disposable.from(this.subscriptions, ...this.watchers.values()).dispose();
  }

  private update(): void {
    const all = [...this.dependencies.values()];
    this.files = byKey(all.flatMap(({ files }) => files));
    this.searched = byKey(all.flatMap(({ folders }) => folders));
    const wanted = byKey([...this.searched.values(), ...[...this.files.values()].map(folderOf)]);

    for (const [folder, watcher] of this.watchers) {
      if (!wanted.delete(folder)) {
        watcher.dispose();
        this.watchers.delete(folder);
      }
    }
    for (const [key, folder] of wanted) {
      this.watchers.set(key, this.watch(folder));
    }
    for (const document of workspace.textDocuments) {
      this.share(document);
    }
  }

  private watch(folder: Uri): Disposable {
    // The whole folder is watched, because a file's name could be taken for a glob.
    const watcher = workspace.createFileSystemWatcher(new RelativePattern(folder, "*"));

    const report = (type: FileChangeType) => (uri: Uri) => {
      const client = this.server.runningFor(uri);
      if (client && (this.has(uri) || this.searched.has(fileKey(folder)))) {
        const changes = [{ uri: client.code2ProtocolConverter.asUri(uri), type }];
        void client.sendNotification(DidChangeWatchedFilesNotification.type, {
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
    const client = this.server.runningFor(document.uri);
    const unsaved = document.isDirty && !document.isClosed && document.languageId !== "rpat";
    const wanted = unsaved && this.has(document.uri);
    if (!client || wanted === this.shared.has(document)) {
      return;
    }

    if (wanted) {
      this.shared.add(document);
      const params = client.code2ProtocolConverter.asOpenTextDocumentParams(document);
      void client.sendNotification(DidOpenTextDocumentNotification.type, params);
    } else {
      this.shared.delete(document);
      const params = client.code2ProtocolConverter.asCloseTextDocumentParams(document);
      void client.sendNotification(DidCloseTextDocumentNotification.type, params);
    }
  }

  private forward(event: TextDocumentChangeEvent): void {
    const { uri, version } = event.document;
    const client = this.server.runningFor(uri);

    if (client && event.contentChanges.length > 0 && this.shared.has(event.document)) {
      const params = client.code2ProtocolConverter.asChangeTextDocumentParams(event, uri, version);
      void client.sendNotification(DidChangeTextDocumentNotification.type, params);
    }
  }
}
