// The language server's client, for one .rpat file and its data.
import {
  type CodeAction,
  CodeActionRequest,
  type CompletionItem,
  CompletionRequest,
  createProtocolConnection,
  type Diagnostic,
  DidChangeTextDocumentNotification,
  DidChangeWatchedFilesNotification,
  DidOpenTextDocumentNotification,
  InitializedNotification,
  InitializeRequest,
  type Position,
  type ProtocolConnection,
  PublishDiagnosticsNotification,
  Range,
} from "vscode-languageserver-protocol";

import { MemoryFiles } from "../../engine/memory-files.ts";
import { startWebServer } from "../../engine/web/server.ts";
import type { Result } from "../charts/result";
import { engineTransports, type StartEngine } from "../src/engine-transports";
import { initRequest, reportRequest, resultNotification } from "../src/protocol";
import { embeddedFile } from "./embedded";

export interface Listener {
  result(result: Result): void;
  /** Always of the latest text. They come at once, and again with their fixes. */
  problems(diagnostics: Diagnostic[], fixes: CodeAction[]): void;
  stopped(): void;
}

async function loadEngine(): Promise<StartEngine> {
  const module = await WebAssembly.compile(await (await embeddedFile("rpat.wasm")).arrayBuffer());
  const workerUrl = URL.createObjectURL(await embeddedFile("web-worker.js", "text/javascript"));
  return (options) => startWebServer({ ...options, module, workerUrl });
}

let engine: Promise<StartEngine> | undefined;

function uriOf(name: string): string {
  return `file:///${encodeURIComponent(name)}`;
}

export class Analysis {
  /** The data files, by name. */
  readonly data = new Map<string, File>();
  private uri = "";
  private version = 0;
  private latestDiagnostics: Diagnostic[] = [];

  private constructor(
    private readonly connection: ProtocolConnection,
    private readonly files: MemoryFiles,
  ) {}

  static async start(): Promise<Analysis> {
    const files = new MemoryFiles();
    const { reader, writer } = await engineTransports(await (engine ??= loadEngine()), files);
    const connection = createProtocolConnection(reader, writer);
    // Requests that are still waiting then fail.
    connection.onClose(() => queueMicrotask(() => connection.dispose()));
    connection.listen();

    const codeAction = { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } };
    const capabilities = { textDocument: { codeAction } };
    const params = { processId: null, rootUri: uriOf(""), capabilities };
    await connection.sendRequest(InitializeRequest.type, params);
    await connection.sendNotification(InitializedNotification.type, {});
    return new Analysis(connection, files);
  }

  addData(files: File[]): void {
    for (const file of files) {
      this.data.set(file.name, file);
      this.files.set(`/${file.name}`, file);
    }
    void this.connection.sendNotification(DidChangeWatchedFilesNotification.type, { changes: [] });
  }

  /** What `rpat init` writes for one data file. */
  async initialSettings(name: string) {
    const reply = await this.connection.sendRequest(initRequest, { uri: uriOf(name) });
    if (reply.text === null) {
      const cause = reply.diagnostics.find(({ severity }) => severity === "error")?.message;
      throw new Error(`${name}: ${cause ?? "rpat cannot read this file."}`);
    }
    return { text: reply.text, diagnostics: reply.diagnostics };
  }

  open(name: string, text: string, listener: Listener): void {
    const { connection } = this;
    this.uri = uriOf(name);

    connection.onClose(() => listener.stopped());
    connection.onNotification(resultNotification, ({ result }) => listener.result(result));
    connection.onNotification(PublishDiagnosticsNotification.type, ({ version, diagnostics }) => {
      // Those of a data file have no version, and are repeated on the setting that names the file.
      if (version === this.version) {
        this.latestDiagnostics = diagnostics;
        listener.problems(diagnostics, []);
        void this.addFixes(diagnostics, listener);
      }
    });

    const textDocument = { uri: this.uri, languageId: "rpat", version: ++this.version, text };
    void connection.sendNotification(DidOpenTextDocumentNotification.type, { textDocument });
  }

  change(text: string): void {
    void this.connection.sendNotification(DidChangeTextDocumentNotification.type, {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: [{ text }],
    });
  }

  async completions(position: Position): Promise<CompletionItem[]> {
    const params = { textDocument: { uri: this.uri }, position };
    const reply = await this.connection.sendRequest(CompletionRequest.type, params);
    return Array.isArray(reply) ? reply : (reply?.items ?? []);
  }

  /** As one HTML page. */
  async report(): Promise<string> {
    return (await this.connection.sendRequest(reportRequest, { uri: this.uri })).html;
  }

  /** Ends the engine, whatever it is doing, and frees its memory. */
  stop(): void {
    this.connection.end();
    this.connection.dispose();
  }

  private async addFixes(diagnostics: Diagnostic[], listener: Listener): Promise<void> {
    const { version } = this;
    const lastLine = Math.max(0, ...diagnostics.map(({ range }) => range.end.line));
    const params = {
      textDocument: { uri: this.uri },
      range: Range.create(0, 0, lastLine, 0),
      context: { diagnostics },
    };

    // It fails only if the text has changed or the engine has stopped, and both are told otherwise.
    const fixes = await this.connection.sendRequest(CodeActionRequest.type, params).catch(() => []);
    if (version === this.version && diagnostics === this.latestDiagnostics && fixes?.length) {
      listener.problems(diagnostics, fixes as CodeAction[]);
    }
  }
}
