import { commands, env, EventEmitter, Uri, window, workspace } from "vscode";
import {
  type BaseLanguageClient,
  type LanguageClientOptions,
  type RequestType,
  State,
} from "vscode-languageclient";

import { platform } from "#platform";

import { messageOf } from "../../engine/system.ts";
import type { Result } from "../charts/result";
import { dependenciesNotification, resultNotification } from "./protocol";
import { VirtualClient } from "./virtual/client";

/** The kinds of file that no program can open, and that are read through the editor. */
function virtualSchemes(): string[] {
  const ofFolders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.scheme);
  const all = new Set([...ofFolders, "file"]);
  if (platform.disk) {
    all.delete("file");
  } else if (env.remoteName !== undefined) {
    all.add("vscode-remote");
  }
  return [...all];
}

/** A document that has never been saved finds its data in the workspace's first folder. */
function withUntitled(schemes: string[]): string[] {
  const home = workspace.workspaceFolders?.[0]?.uri.scheme ?? "file";
  return schemes.includes(home) ? [...schemes, "untitled"] : schemes;
}

/**
 * Runs one language server for the disk, and one for all other files if there are any. Its events
 * outlive any one server: a client restarts one that dies.
 */
export class Server {
  readonly log = window.createOutputChannel("rpat");

  private readonly results = new EventEmitter<{ uri: Uri; result: Result }>();
  private readonly dependencies = new EventEmitter<{ uri: Uri; files: Uri[]; folders: Uri[] }>();
  private readonly stateChanges = new EventEmitter<void>();
  readonly onResult = this.results.event;
  readonly onDependencies = this.dependencies.event;
  readonly onStateChange = this.stateChanges.event;

  /** By scheme. */
  private readonly clients = new Map<string, BaseLanguageClient>();
  private layout = "";
  private restarting: Promise<void> = Promise.resolve();
  private pendingRestarts = 0;

  constructor(private readonly extension: Uri) {}

  /** Not so for a copy that cannot reach its data, such as the old side of a git diff. */
  serves({ scheme }: Uri): boolean {
    return ["file", "untitled", ...virtualSchemes()].includes(scheme);
  }

  /** The client for this file, while it can take messages. */
  runningFor({ scheme }: Uri): BaseLanguageClient | undefined {
    const client = this.clients.get(scheme);
    return client?.isRunning() ? client : undefined;
  }

  /** Neither running nor on its way to it. */
  isStoppedFor(uri: Uri | undefined): boolean {
    const state = this.clients.get(uri?.scheme ?? "untitled")?.state ?? State.Stopped;
    return this.pendingRestarts === 0 && state === State.Stopped;
  }

  /** Of an absolute path in the result of `analysis`. */
  uriOfPath(analysis: Uri, path: string): Uri {
    const client = this.clients.get(analysis.scheme);
    return client instanceof VirtualClient ? client.uriOfPath(path) : Uri.file(path);
  }

  restart(): Promise<void> {
    this.pendingRestarts += 1;
    this.layout = withUntitled(virtualSchemes()).join();
    this.restarting = this.restarting.then(async () => {
      await this.stop();
      const report = (error: unknown) => void this.reportFailure(error);
      await Promise.all([this.startForDisk().catch(report), this.startVirtual().catch(report)]);
      this.pendingRestarts -= 1;
      this.stateChanges.fire();
    });
    return this.restarting;
  }

  /** Restarts if the workspace has gained or lost a kind of folder. */
  async followFolders(): Promise<void> {
    if (this.layout !== withUntitled(virtualSchemes()).join()) {
      await this.restart();
    }
  }

  async request<Params extends { uri: string }, Reply>(
    type: RequestType<Params, Reply, void>,
    uri: Uri,
    rest?: Omit<Params, "uri">,
  ): Promise<Reply> {
    await this.restarting;
    if (!this.serves(uri)) {
      throw new Error(`rpat reads "${uri.scheme}:" files only if a folder of them is open.`);
    }
    const client = this.clients.get(uri.scheme);
    if (!client || this.isStoppedFor(uri)) {
      throw new Error('The rpat server is not running. Run "rpat: Restart Server".');
    }
    const params = { ...rest, uri: client.code2ProtocolConverter.asUri(uri) };
    return client.sendRequest(type, params as Params);
  }

  async stop(): Promise<void> {
    const clients = new Set(this.clients.values());
    this.clients.clear();

    for (const client of clients) {
      // A server that will not shut down is killed, and then this rejects.
      await client.dispose().catch((error: unknown) => {
        this.log.appendLine(messageOf(error));
      });
    }
  }

  private announce(line: string): void {
    this.log.appendLine(workspace.isTrusted ? line : `${line} Restricted Mode is on.`);
  }

  private async startForDisk(): Promise<void> {
    const { disk } = platform;
    if (disk) {
      await this.start(["file"], (options) =>
        disk.makeClient(this.extension, options, (line) => this.announce(line)),
      );
    }
  }

  private async startVirtual(): Promise<void> {
    const schemes = virtualSchemes();
    if (schemes.length === 0) {
      return;
    }

    await this.start(schemes, async (options) => {
      const startEngine = await platform.loadEngine(this.extension);
      const folder = workspace.workspaceFolders?.find(({ uri }) => schemes.includes(uri.scheme));
      const reason = platform.disk
        ? `only the editor can read ${schemes.map((scheme) => `"${scheme}:"`).join(" and ")} files`
        : "the extension runs in a browser";
      this.announce(`Starting the WebAssembly engine, because ${reason}.`);
      return new VirtualClient(startEngine, folder?.uri ?? Uri.file("/"), options);
    });
  }

  private async start(
    fileSchemes: string[],
    makeClient: (options: LanguageClientOptions) => Promise<BaseLanguageClient>,
  ): Promise<void> {
    const schemes = withUntitled(fileSchemes);
    const client = await makeClient({
      documentSelector: schemes.map((scheme) => ({ scheme, language: "rpat" })),
      initializationOptions: { restricted: !workspace.isTrusted },
      outputChannel: this.log,
    });
    for (const scheme of schemes) {
      this.clients.set(scheme, client);
    }

    const asUri = (text: string) => client.protocol2CodeConverter.asUri(text);
    client.onNotification(resultNotification, ({ uri, result }) => {
      this.results.fire({ uri: asUri(uri), result });
    });
    client.onNotification(dependenciesNotification, ({ uri, files, folders = [] }) => {
      this.dependencies.fire({
        uri: asUri(uri),
        files: files.map(asUri),
        folders: folders.map(asUri),
      });
    });
    client.onDidChangeState(() => {
      this.stateChanges.fire();
    });
    await client.start();
  }

  private async reportFailure(error: unknown): Promise<void> {
    const message = `rpat could not start. ${messageOf(error)}`;
    this.log.appendLine(message);

    const choices = platform.disk ? ["Open Settings"] : [];
    if (await window.showErrorMessage(message, ...choices)) {
      await commands.executeCommand("workbench.action.openSettings", "rpat.path");
    }
  }
}
