import { Uri, workspace } from "vscode";
import { BaseLanguageClient, type LanguageClientOptions } from "vscode-languageclient";

import { engineTransports, type StartEngine } from "../engine-transports";
import { EditorFiles } from "./editor-files";
import { Mounts } from "./mounts";

/** Translates between the editor's URIs and the file: URIs that the server takes. */
function translation(mounts: Mounts): LanguageClientOptions {
  const code2Protocol = (uri: Uri) =>
    (uri.scheme === "untitled"
      ? uri
      : Uri.from({ scheme: "file", path: mounts.pathOf(uri) })
    ).toString();
  const protocol2Code = (text: string) => {
    const uri = Uri.parse(text);
    return uri.scheme === "file" ? Uri.from(mounts.placeOf(uri.path)) : uri;
  };

  return {
    uriConverters: { code2Protocol, protocol2Code },
    middleware: {
      // A lens passes its document's URI as text, which the client cannot know to translate.
      async provideCodeLenses(document, token, next) {
        const lenses = await next(document, token);
        for (const { command } of lenses ?? []) {
          if (command) {
            command.arguments = [document.uri.toString()];
          }
        }
        return lenses;
      },
    },
  };
}

/** The WebAssembly engine inside the extension host, on files that only the editor can read. */
export class VirtualClient extends BaseLanguageClient {
  private readonly mounts: Mounts;

  /** @param home A place on the file system whose paths are to be shown as they are. */
  constructor(
    private readonly startEngine: StartEngine,
    home: Uri,
    options: LanguageClientOptions,
  ) {
    const mounts = new Mounts(home);
    super("rpat", "rpat", { ...options, ...translation(mounts) });
    this.mounts = mounts;
  }

  /** Of a path that the server has named. */
  uriOfPath(path: string): Uri {
    return Uri.from(this.mounts.placeOf(path));
  }

  protected async createMessageTransports() {
    const files = new EditorFiles(this.mounts, !workspace.isTrusted);
    const { engine, reader, writer } = await engineTransports(this.startEngine, files);

    // Data files have watchers of their own. This is for the folders that completion has listed.
    const watcher = workspace.createFileSystemWatcher("**", false, true, false);
    watcher.onDidCreate(() => engine.refreshFiles());
    watcher.onDidDelete(() => engine.refreshFiles());
    const unwatch = () => void watcher.dispose();
    engine.exited.then(unwatch, unwatch);

    return { reader, writer };
  }
}
