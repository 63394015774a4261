import { existsSync } from "node:fs";

import {
  BaseLanguageClient,
  CloseAction,
  type ErrorHandler,
  type InitializeParams,
  type LanguageClientOptions,
  State,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageclient/node";

import { diskFolder } from "./program";
import { type Program, ServerProcess } from "./server-process";

const milliseconds = {
  /** For the answer to `initialize`. Until then a client can be neither stopped nor restarted. */
  start: 20_000,
  /** With the two seconds that `shutdown` gets, within the five that VS Code gives an extension. */
  exit: 1000,
};

/**
 * `rpat lsp` as a process. The library's own client kills one by a shell script, which is not in a
 * bundle, and waits for ever for one that hangs as it starts.
 */
export class ProgramClient extends BaseLanguageClient {
  private process: ServerProcess | undefined;
  private neverAnswered = false;

  constructor(
    private readonly program: Program,
    options: LanguageClientOptions,
  ) {
    super("rpat", "rpat", options);
  }

  override async stop(timeout?: number): Promise<void> {
    const stopping = this.process;
    try {
      await super.stop(timeout);
    } finally {
      await stopping?.end(milliseconds.exit);
    }
  }

  override createDefaultErrorHandler(maxRestartCount?: number): ErrorHandler {
    const usual = super.createDefaultErrorHandler(maxRestartCount);
    const message = `rpat was ended, as it gave no answer in ${milliseconds.start / 1000} seconds.`;
    return {
      error: (...cause) => usual.error(...cause),
      closed: () =>
        this.neverAnswered ? { action: CloseAction.DoNotRestart, message } : usual.closed(),
    };
  }

  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params);
    params.processId = process.pid;
  }

  protected async createMessageTransports() {
    // One that has closed its output may still be running.
    await this.process?.end(0);

    const folder = diskFolder();
    const cwd = folder !== undefined && existsSync(folder) ? folder : undefined;
    const current = new ServerProcess(this.program, cwd);
    this.process = current;
    await current.started;

    setTimeout(() => {
      if (this.process === current && this.state === State.Starting) {
        this.neverAnswered = true;
        void current.end(0);
      }
    }, milliseconds.start);

    const { stdin, stdout, stderr } = current.child;
    stderr.setEncoding("utf8").on("data", (text: string) => this.outputChannel.append(text));
    return { reader: new StreamMessageReader(stdout), writer: new StreamMessageWriter(stdin) };
  }
}
