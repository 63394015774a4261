import { commands, EventEmitter, window, workspace } from "vscode";
import { LanguageClient, type RequestType, State } from "vscode-languageclient/node";

import { messageOf } from "./commands";
import { findProgram } from "./program";
import {
  dependenciesNotification,
  type DependenciesParams,
  resultNotification,
  type ResultParams,
} from "./protocol";

/** Runs `rpat lsp`. Its events outlive any one process: the client restarts one that dies. */
export class Server {
  readonly log = window.createOutputChannel("rpat");

  private readonly results = new EventEmitter<ResultParams>();
  private readonly dependencies = new EventEmitter<DependenciesParams>();
  private readonly stateChanges = new EventEmitter<void>();
  readonly onResult = this.results.event;
  readonly onDependencies = this.dependencies.event;
  readonly onStateChange = this.stateChanges.event;

  private client: LanguageClient | undefined;
  private restarting: Promise<void> = Promise.resolve();
  private pendingRestarts = 0;

  constructor(private readonly extensionPath: string) {}

  /** The client, while it can take messages. */
  get running(): LanguageClient | undefined {
    return this.client?.isRunning() ? this.client : undefined;
  }

  /** Neither running nor on its way to it. */
  get stopped(): boolean {
    return this.pendingRestarts === 0 && (this.client?.state ?? State.Stopped) === State.Stopped;
  }

  restart(): Promise<void> {
    this.pendingRestarts += 1;
    this.restarting = this.restarting.then(async () => {
      await this.stop();
      await this.start().catch((error: unknown) => void this.reportFailure(error));
      this.pendingRestarts -= 1;
      this.stateChanges.fire();
    });
    return this.restarting;
  }

  async request<Params, Reply>(type: RequestType<Params, Reply, void>, params: Params) {
    await this.restarting;
    if (!this.client || this.stopped) {
      throw new Error('The rpat server is not running. Run "rpat: Restart Server".');
    }
    return this.client.sendRequest(type, params);
  }

  async stop(): Promise<void> {
    const { client } = this;
    this.client = undefined;

    // A server that will not shut down is killed, and then this rejects.
    await client?.dispose().catch((error: unknown) => {
      this.log.appendLine(messageOf(error));
    });
  }

  private async start(): Promise<void> {
    const program = findProgram(this.extensionPath);
    const restricted = !workspace.isTrusted;
    this.log.appendLine(`Starting ${program} lsp${restricted ? " in Restricted Mode" : ""}`);

    this.client = new LanguageClient(
      "rpat",
      "rpat",
      { command: program, args: ["lsp"] },
      {
        documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "rpat" })),
        initializationOptions: { restricted },
        outputChannel: this.log,
      },
    );
    this.client.onNotification(resultNotification, (params) => {
      this.results.fire(params);
    });
    this.client.onNotification(dependenciesNotification, (params) => {
      this.dependencies.fire(params);
    });
    this.client.onDidChangeState(() => {
      this.stateChanges.fire();
    });
    await this.client.start();
  }

  private async reportFailure(error: unknown): Promise<void> {
    const message = `rpat could not start. ${messageOf(error)}`;
    this.log.appendLine(message);

    if (await window.showErrorMessage(message, "Open Settings")) {
      await commands.executeCommand("workbench.action.openSettings", "rpat.path");
    }
  }
}
