// `rpat lsp` as a child process, and a document open in it.
import { type ChildProcessByStdio, spawn } from "node:child_process";
import path from "node:path";
import type { Readable, Writable } from "node:stream";
import { pathToFileURL } from "node:url";
import { programPath } from "../helpers/paths.ts";
import {
  type Diagnostic,
  type Position,
  type Range,
  type Result,
  type ResultNotice,
  RpcClient,
} from "./rpc-client.ts";

export function uriOf(...parts: string[]): string {
  return pathToFileURL(path.join(...parts)).href;
}

export function frame(body: string): string {
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

export class LspProcess extends RpcClient {
  readonly child: ChildProcessByStdio<Writable, Readable, null>;
  readonly exitStatus: Promise<number | null>;
  private unread = Buffer.alloc(0);

  constructor({ program = programPath, env = {}, args = [] as string[] } = {}) {
    const child = spawn(program, ["lsp", ...args], {
      env: { ...process.env, ...env },
      stdio: ["pipe", "pipe", "inherit"],
    });
    super((text) => child.stdin.write(frame(text)));
    this.child = child;
    this.exitStatus = new Promise((resolve) => child.on("close", resolve));
    // A request from the server may still be answered after it has left.
    child.stdin.on("error", () => undefined);
    child.stdout.on("data", (chunk: Buffer) => this.read(chunk));
  }

  /** Strict, so that anything else on standard output fails the test. */
  private read(chunk: Buffer): void {
    this.unread = Buffer.concat([this.unread, chunk]);
    for (let gap; (gap = this.unread.indexOf("\r\n\r\n")) >= 0;) {
      const header = this.unread.toString("utf8", 0, gap);
      const end = gap + 4 + Number(/^Content-Length: (\d+)$/.exec(header)?.[1]);
      if (Number.isNaN(end)) {
        throw new Error(`not a header: ${header}`);
      }
      if (this.unread.length < end) {
        return;
      }
      const body = this.unread.toString("utf8", gap + 4, end);
      this.unread = this.unread.subarray(end);
      this.accept(body);
    }
  }

  async initialize(folder: string, params: object = {}): Promise<void> {
    await this.request("initialize", { rootUri: uriOf(folder), capabilities: {}, ...params });
    this.notify("initialized", {});
  }

  async shutDown(): Promise<number | null> {
    if (this.child.exitCode === null) {
      this.send({ id: "last", method: "shutdown" });
      this.notify("exit");
    }
    return this.exitStatus;
  }
}

export interface TextEdit {
  range: Range;
  newText: string;
}

export class OpenDocument {
  version = 1;

  constructor(
    readonly server: RpcClient,
    readonly uri: string,
    public text: string,
    languageId = "rpat",
  ) {
    server.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
  }

  positionAt(offset: number): Position {
    const lines = this.text.slice(0, offset).split("\n");
    return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
  }

  rangeOf(part: string): Range {
    const at = this.text.indexOf(part);
    if (at < 0) {
      throw new Error(`the document does not hold ${part}`);
    }
    return { start: this.positionAt(at), end: this.positionAt(at + part.length) };
  }

  private offsetAt({ line, character }: Position): number {
    const before = this.text.split("\n").slice(0, line);
    return before.reduce((sum, each) => sum + each.length + 1, character);
  }

  textAt({ start, end }: Range): string {
    return this.text.slice(this.offsetAt(start), this.offsetAt(end));
  }

  textAfter({ range, newText }: TextEdit): string {
    const [start, end] = [this.offsetAt(range.start), this.offsetAt(range.end)];
    return this.text.slice(0, start) + newText + this.text.slice(end);
  }

  apply({ range, newText }: TextEdit): void {
    this.text = this.textAfter({ range, newText });
    this.server.notify("textDocument/didChange", {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: [{ range, text: newText }],
    });
  }

  replace(part: string, newText: string): void {
    this.apply({ range: this.rangeOf(part), newText });
  }

  close(): void {
    this.server.notify("textDocument/didClose", { textDocument: { uri: this.uri } });
  }

  ask<T>(feature: string, params: object = {}): Promise<T> {
    const textDocument = { uri: this.uri };
    return this.server.request<T>(`textDocument/${feature}`, { textDocument, ...params });
  }

  /** The first stage of the current version that passes `test`. */
  async result(test = (result: Result) => result.complete): Promise<Result> {
    const { uri, version } = this;
    const notice = await this.server.notice<ResultNotice>(
      "rpat/result",
      (each) => each.uri === uri && each.version === version && test(each.result),
    );
    return notice.result;
  }

  /** What an editor would show for `uri` once this document's analysis is complete. */
  async diagnostics(uri = this.uri): Promise<Diagnostic[]> {
    await this.server.request("rpat/analyze", { uri: this.uri });
    return shownDiagnostics(this.server, uri);
  }
}

export function shownDiagnostics(server: RpcClient, uri: string): Diagnostic[] {
  const published = server.notices<{ uri: string; diagnostics: Diagnostic[] }>(
    "textDocument/publishDiagnostics",
  );
  return published.findLast((each) => each.uri === uri)?.diagnostics ?? [];
}
