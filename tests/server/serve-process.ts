// `rpat serve` as a child process, and its clients.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import readline from "node:readline";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { programPath } from "../helpers/index.ts";
import { type Message, RpcClient } from "./rpc-client.ts";

export interface HttpAnswer {
  status: number | undefined;
  headers: http.IncomingHttpHeaders;
  body: string;
}

export class Served {
  readonly port: number;
  readonly token: string;

  private constructor(
    readonly url: URL,
    private readonly child: ChildProcess,
  ) {
    this.port = Number(url.port);
    this.token = url.searchParams.get("token") ?? "";
  }

  /** Serves until the test ends, and must then stop cleanly on an interrupt. */
  static async start(root: string): Promise<Served> {
    const child = spawn(programPath, ["serve", "--root", root, "--port", "0"]);
    const errors = text(child.stderr);
    const exit = once(child, "exit");
    onTestFinished(async () => {
      if (!child.killed) {
        child.kill("SIGINT");
      }
      expect(await exit, await errors).toEqual([0, null]);
    });
    const [line] = (await once(readline.createInterface(child.stdout), "line")) as [string];
    return new Served(new URL(line), child);
  }

  interrupt(): void {
    this.child.kill("SIGINT");
  }

  /** Sends the bytes as they are, and gives all that comes back before the server hangs up. */
  exchange(request: string): Promise<string> {
    const socket = net.connect(this.port, "127.0.0.1");
    socket.write(request);
    return text(socket);
  }

  async fetch(path: string, options: http.RequestOptions = {}, body?: string): Promise<HttpAnswer> {
    const request = http.request({
      host: "127.0.0.1",
      port: this.port,
      path,
      agent: false,
      ...options,
    });
    request.end(body);
    const [response] = (await once(request, "response")) as [http.IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }

  post(body: string, headers: http.OutgoingHttpHeaders = {}): Promise<HttpAnswer> {
    const authorization = `Bearer ${this.token}`;
    return this.fetch("/rpc", { method: "POST", headers: { authorization, ...headers } }, body);
  }

  async call(method: string, params: object = {}): Promise<Message> {
    const { body } = await this.post(JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }));
    return JSON.parse(body) as Message;
  }

  /** Rejects if the handshake is refused. */
  async connect(
    options: WebSocket.ClientOptions = {},
    token = this.token,
  ): Promise<[RpcClient, WebSocket]> {
    const socket = new WebSocket(`ws://${this.url.host}/rpc?token=${token}`, options);
    const client = new RpcClient((message) => socket.send(message));
    socket.on("message", (data: Buffer) => client.accept(data.toString()));
    await once(socket, "open");
    return [client, socket];
  }

  /** A client that sends `start` and then falls silent. */
  async stall(start: string): Promise<net.Socket> {
    const socket = net.connect(this.port, "127.0.0.1").resume();
    await once(socket, "connect");
    socket.on("error", () => undefined).write(start);
    return socket;
  }
}
