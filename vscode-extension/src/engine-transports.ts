// The WebAssembly engine as the far end of a JSON-RPC connection.
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  Disposable,
  Message,
  type MessageReader,
  type MessageWriter,
} from "vscode-languageserver-protocol";

import type { AsyncFiles } from "../../engine/fetched-files.ts";
import type { EngineServer } from "../../engine/server.ts";

export type StartEngine = (options: {
  files: AsyncFiles;
  onMessage: (message: string) => void;
}) => EngineServer | Promise<EngineServer>;

/** The engine does not poll its files, so it is told to look again before each of these. */
const needsFreshFiles = /^rpat\/|\/(didOpen|didSave|didClose|didChangeWatchedFiles)$/;

class EngineReader extends AbstractMessageReader implements MessageReader {
  private callback: DataCallback | undefined;

  listen(callback: DataCallback): Disposable {
    this.callback = callback;
    return Disposable.create(() => (this.callback = undefined));
  }

  deliver(text: string): void {
    this.callback?.(JSON.parse(text) as Message);
  }

  closeAfter(exited: Promise<number>): void {
    void exited.catch((error: unknown) => this.fireError(error)).then(() => this.fireClose());
  }
}

class EngineWriter extends AbstractMessageWriter implements MessageWriter {
  constructor(private readonly engine: EngineServer) {
    super();
  }

  write(message: Message): Promise<void> {
    const isCall = Message.isRequest(message) || Message.isNotification(message);
    if (isCall && needsFreshFiles.test(message.method)) {
      this.engine.refreshFiles();
    }
    this.engine.receive(JSON.stringify(message));
    return Promise.resolve();
  }

  end(): void {
    this.engine.stop();
  }
}

export async function engineTransports(start: StartEngine, files: AsyncFiles) {
  const reader = new EngineReader();
  const engine = await start({ files, onMessage: (text) => reader.deliver(text) });
  reader.closeAfter(engine.exited);
  return { engine, reader, writer: new EngineWriter(engine) };
}
