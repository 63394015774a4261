import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { tempFolder } from "../helpers/index.ts";
import { frame, LspProcess, OpenDocument, uriOf } from "./lsp-process.ts";
import { fromCsv, ntds, workspace } from "./workspace.ts";

describe("life cycle", () => {
  test("requests are refused before initialize and after shutdown", async () => {
    const server = new LspProcess();
    expect((await server.call("rpat/files", {})).error?.code).toBe(-32002);
    await server.initialize(tempFolder());
    expect((await server.call("initialize", {})).error?.code).toBe(-32600);
    expect(await server.request("shutdown")).toBeNull();
    expect((await server.call("rpat/files", {})).error?.code).toBe(-32600);
    server.notify("exit");
    expect(await server.exitStatus).toBe(0);
  });

  test.each([
    ["exit without shutdown", (server: LspProcess) => server.notify("exit")],
    ["the end of the input", (server: LspProcess) => server.child.stdin.end("Content-Length: 9")],
  ])("%s ends the server with 1, mid-analysis too", async (_, leave) => {
    const server = new LspProcess();
    await server.initialize(tempFolder());
    new OpenDocument(server, "untitled:1", `data.intervals = [${ntds.join(", ")}]`);
    leave(server);
    expect(await server.exitStatus).toBe(1);
  });
});

describe("the client's process", () => {
  function standInClient(): ChildProcess {
    const client = spawn(process.execPath, ["--eval", "process.stdin.resume()"]);
    onTestFinished(() => void client.kill());
    return client;
  }

  test.each([
    ["--clientProcessId=N", (id?: number) => ({ args: [`--clientProcessId=${id}`], params: {} })],
    [
      "--clientProcessId N",
      (id?: number) => ({ args: ["--clientProcessId", `${id}`], params: {} }),
    ],
    ["processId", (id?: number) => ({ args: [], params: { processId: id } })],
  ])("named by %s ends the server, though the input stays open", async (_, naming) => {
    const client = standInClient();
    const { args, params } = naming(client.pid);
    const server = new LspProcess({ args: ["--stdio", ...args] });
    onTestFinished(() => void server.child.kill());
    await server.initialize(tempFolder(), params);
    expect(await server.request("rpat/files", {})).toEqual({ files: [] });
    client.kill();
    expect(await server.exitStatus).toBe(1);
  });

  test("is ignored if it cannot be seen, as from a container", async () => {
    const client = standInClient();
    client.kill();
    await once(client, "exit");
    const server = new LspProcess({ args: [`--clientProcessId=${client.pid}`] });
    await server.initialize(tempFolder(), { processId: client.pid });
    await setTimeout(1500);
    expect(await server.shutDown()).toBe(0);
  });
});

describe("an edit with a lone surrogate", () => {
  test("is applied, and later positions stay right", async () => {
    const document = (await workspace()).open(
      'data = { unit = "\udc00", file = "ntds.csv", end = 300 }',
    );
    document.replace('", file', '\ud83d", file');
    document.replace("end", "edn");
    const shown = await document.diagnostics();
    expect(shown.map(({ range }) => document.textAt(range))).toEqual(["edn"]);
  });

  test("may change half of a character, or type it in halves", async () => {
    const document = (await workspace()).open(`title = "😀 !"\n${fromCsv}`);
    document.replace("\ude00", "\ude01");
    document.replace("!", "\ud83d!");
    document.replace("!", "\ude80");
    expect((await document.result()).title).toBe("😁 🚀");
  });

  test("is applied to a data file too", async () => {
    const { server, folder, open } = await workspace();
    const document = open(fromCsv);
    const text = `note,interval\n${ntds.map((each) => `x,${each}\n`).join("")}`;
    const buffer = new OpenDocument(server, uriOf(folder, "ntds.csv"), text, "csv");
    buffer.replace("x,9\n", "\ud83d,9\nx,5\n");
    expect(await server.request("rpat/analyze", { uri: document.uri })).toMatchObject({
      data: { failures: 27 },
    });
  });
});

describe("bad messages get an error, and the server carries on", () => {
  const oversized = 64 * 1024 * 1024 + 1;

  test.each([
    ["text that is not JSON", () => frame("{oops"), -32700, "JSON"],
    ["an empty body", () => frame(""), -32700, "JSON"],
    ["a batch", () => frame("[]"), -32600, "batches"],
    ["no method", () => frame('{"jsonrpc":"2.0"}'), -32600, "method"],
    ["an object as id", () => frame('{"jsonrpc":"2.0","id":{},"method":"x"}'), -32600, "id"],
    ["deep nesting", () => frame("[".repeat(100_000)), -32600, "128"],
    ["no Content-Length", () => "Content-Type: x\r\n\r\n{}", -32600, "Content-Length"],
    ["an oversized message", () => frame(" ".repeat(oversized)), -32600, "64 MB"],
  ])("%s", async (_, bytes, code, cause) => {
    const { server } = await workspace();
    server.child.stdin.write(bytes());
    const { error } = await server.replyTo(null);
    expect(error?.code).toBe(code);
    expect(error?.message).toContain(cause);
    expect(await server.request("rpat/files", {})).toEqual({ files: [] });
  });

  test("an unknown request is refused, and an unknown notification ignored", async () => {
    const { server } = await workspace();
    server.forget();
    server.notify("$/unheardOf");
    expect((await server.call("rpat/unheardOf")).error?.code).toBe(-32601);
    expect(server.received).toHaveLength(1);
  });

  test("wrong parameters", async () => {
    const { server, open } = await workspace();
    const document = open(fromCsv);
    for (const position of [undefined, { line: "1" }, { line: -1, character: 0 }]) {
      await expect(document.ask("hover", { position })).rejects.toThrow("-32602");
    }
    await expect(server.request("rpat/analyze")).rejects.toThrow("-32602");
    await expect(server.request("rpat/analyze", { uri: "a.rpat" })).rejects.toThrow("file: URI");

    server.notify("textDocument/didChange", { textDocument: { uri: document.uri } });
    const { message } = await server.notice<{ message: string }>("window/logMessage");
    expect(message).toContain("didChange was ignored");
    expect(await document.ask("hover", { position: { line: 1e30, character: 0 } })).toBeNull();
  });
});

test("a cancelled request is answered once", async () => {
  const { server, open } = await workspace();
  const { uri } = open(fromCsv);
  // One write, so that no analysis can end between the edit, the request and its cancellation.
  const slow = `data.intervals = [${Array.from({ length: 3000 }, (_, i) => 1 + (i % 17) + i / 99).join(", ")}]`;
  server.child.stdin.cork();
  server.notify("textDocument/didChange", {
    textDocument: { uri, version: 2 },
    contentChanges: [{ text: slow }],
  });
  server.send({ id: "slow", method: "rpat/analyze", params: { uri } });
  server.notify("$/cancelRequest", { id: "slow" });
  server.child.stdin.uncork();

  expect((await server.replyTo("slow")).error?.code).toBe(-32800);
  await server.shutDown();
  expect(server.received.filter(({ id }) => id === "slow")).toHaveLength(1);
});
