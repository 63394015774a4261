import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { commit, git } from "../cli/analyses.ts";
import { rpat, tempFolder, writeFiles } from "../helpers/index.ts";
import { OpenDocument, uriOf } from "./lsp-process.ts";
import type { Result, ResultNotice } from "./rpc-client.ts";
import { Served } from "./serve-process.ts";
import { fromCsv, intervalsCsv, ntds } from "./workspace.ts";

const listFiles = '{"jsonrpc":"2.0","id":1,"method":"rpat/files"}';
const oversized = 64 * 1024 * 1024 + 1;

/** Serves the folder `root`, beside which lie files that must stay unread. */
async function serve(): Promise<{ served: Served; root: string }> {
  const data = intervalsCsv(ntds);
  const parent = tempFolder({
    "root/a.rpat": fromCsv,
    "root/ntds.csv": data,
    "root/sub/b.rpat": "",
    "root/.git/c.rpat": "",
    "root-secret/a.rpat": fromCsv,
    "root-secret/ntds.csv": data,
  });
  const root = path.join(parent, "root");
  fs.symlinkSync("../root-secret", path.join(root, "link"));
  fs.symlinkSync("../root-secret/a.rpat", path.join(root, "link.rpat"));
  return { served: await Served.start(root), root };
}

describe("serving", () => {
  test("the printed address is on loopback, and gives the page", async () => {
    const { served } = await serve();
    expect(served.url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
    expect((await serve()).served.token).not.toBe(served.token);

    const { status, headers, body } = await served.fetch(`/?file=a.rpat&token=${served.token}`);
    expect(status).toBe(200);
    expect(body).toMatch(/^<!doctype html>/i);
    expect(headers).toMatchObject({
      "referrer-policy": "no-referrer",
      "cache-control": "no-store",
    });
  });

  test("HEAD gets the headers of GET and no body, refused or not", async () => {
    const { served } = await serve();
    for (const [target, status] of [
      [`/?token=${served.token}`, 200],
      ["/", 401],
    ] as const) {
      const rest = `${target} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`;
      const get = await served.exchange(`GET ${rest}`);
      expect(get).toMatch(new RegExp(`^HTTP/1.1 ${status}`));
      expect(await served.exchange(`HEAD ${rest}`)).toBe(get.slice(0, get.indexOf("\r\n\r\n") + 4));
    }
  });

  test("a wrong method is told the right ones", async () => {
    const { served } = await serve();
    for (const [target, allow] of [
      ["/", "GET, HEAD"],
      ["/rpc", "POST"],
    ]) {
      const answer = await served.fetch(`${target}?token=${served.token}`, { method: "PUT" });
      expect(answer).toMatchObject({ status: 405, headers: { allow } });
    }
  });

  test.runIf(process.platform === "linux")("it listens on 127.0.0.1 alone", async () => {
    const port = (await serve()).served.port.toString(16).toUpperCase().padStart(4, "0");
    const listening = new RegExp(`(\\w+):${port} 0+:0000 0A`, "g");
    const addresses = [...fs.readFileSync("/proc/net/tcp", "utf8").matchAll(listening)];
    expect(addresses.map((match) => match[1])).toEqual(["0100007F"]);
  });

  test("HTTP POST answers a request, and takes a notification", async () => {
    const { served, root } = await serve();
    const { result } = await served.call("rpat/analyze", { uri: uriOf(root, "a.rpat") });
    expect(result).toMatchObject({ complete: true, data: { failures: 26 } });
    const taken = await served.post('{"jsonrpc":"2.0","method":"initialized"}');
    expect([taken.status, taken.headers["content-length"]]).toEqual([204, undefined]);
    expect(JSON.parse((await served.post("{")).body)).toMatchObject({ error: { code: -32700 } });
    expect((await served.post(listFiles, { expect: "100-continue" })).status).toBe(200);
  });

  test("a WebSocket follows a file and its data on disk", async () => {
    const { served, root } = await serve();
    const [client] = await served.connect({ origin: served.url.origin });
    const uri = uriOf(root, "a.rpat");
    expect(await client.request("rpat/files", {})).toEqual({
      files: [
        { uri, name: "a.rpat" },
        { uri: uriOf(root, "sub/b.rpat"), name: "sub/b.rpat" },
      ],
    });

    await client.request("rpat/watch", { uri });
    expect(await client.resultWith(26)).toMatchObject({ uri, version: null });
    writeFiles(root, { "ntds.csv": intervalsCsv([...ntds, 50]) });
    await client.resultWith(27);
    writeFiles(root, { "a.rpat": `title = "Renamed"\n${fromCsv}` });
    await client.notice<ResultNotice>("rpat/result", ({ result }) => result.title === "Renamed");
  });

  test("a WebSocket has the language features too", async () => {
    const { served, root } = await serve();
    const [client] = await served.connect();
    const document = new OpenDocument(client, uriOf(root, "new.rpat"), "[dta]");
    expect(await document.diagnostics()).toMatchObject([{ code: "unknown-key" }]);

    // It has not said what it supports, so it gets the fullest forms.
    const range = document.rangeOf("dta");
    expect(await document.ask("codeAction", { range })).toMatchObject([{ kind: "quickfix" }]);
  });

  test("a comparison applies the attributes of a repository above the root", async () => {
    const { served, root } = await serve();
    const top = path.dirname(root);
    fs.rmSync(path.join(root, ".git"), { recursive: true });
    git(top, "init", "--quiet");
    commit(top, {
      ".gitattributes": "/root/ntds.csv working-tree-encoding=UTF-16\n",
      "root/ntds.csv": Buffer.from(`\ufeff${intervalsCsv(ntds)}`, "utf16le"),
    });
    const { result } = await served.call("rpat/diff", { uri: uriOf(root, "a.rpat") });
    expect(result).toMatchObject({ text: expect.stringContaining("Nothing changed.") as string });
  });

  test("a port in use and a missing root are explained", async () => {
    const { served, root } = await serve();
    const taken = rpat(["serve", "--root", root, "--port", String(served.port)]);
    expect(taken.status).toBe(2);
    expect(taken.stderr).toContain("--port");
    expect(rpat(["serve", "--root", path.join(root, "none")]).status).toBe(2);
  });
});

describe("a WebSocket ends with a close frame", () => {
  test("after exit, behind the replies that are waiting", async () => {
    const [client, socket] = await (await serve()).served.connect();
    client.send({ id: 1, method: "shutdown" });
    client.notify("exit");
    expect((await once(socket, "close"))[0]).toBe(1000);
    expect(client.received).toMatchObject([{ id: 1, result: null }]);
  });

  test("when the server stops, which a client that does not read cannot prevent", async () => {
    const { served } = await serve();
    const [, socket] = await served.connect();
    const [, deaf] = await served.connect();
    deaf.pause();
    served.interrupt();
    expect((await once(socket, "close"))[0]).toBe(1001);
  });

  test("when its client leaves too much unread", async () => {
    const [client, socket] = await (await serve()).served.connect();
    const closed = once(socket, "close");
    socket.pause();
    // Each error repeats the method's name. It goes on writing well past the limit.
    const message = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "x".repeat(4 << 20) });
    for (let i = 0; i < 40; ++i) {
      await new Promise((resolve) => socket.send(message, resolve));
    }
    socket.resume();
    expect((await closed)[0]).toBe(1008);
    expect(client.received.length).toBeLessThan(40);
  });
});

describe("guards", () => {
  test("two Host headers, or none", async () => {
    const { served } = await serve();
    for (const hosts of ["Host: localhost\r\nHost: localhost\r\n", ""]) {
      const request = `GET /?token=${served.token} HTTP/1.1\r\n${hosts}Connection: close\r\n\r\n`;
      expect(await served.exchange(request)).toMatch(/^HTTP\/1\.1 400 .*one Host/s);
    }
  });

  test("a wrong or missing token", async () => {
    const { served } = await serve();
    for (const token of ["", "0".repeat(48), served.token.slice(0, -1), `${served.token}0`]) {
      expect((await served.fetch(`/?token=${token}`)).status).toBe(401);
      expect((await served.post(listFiles, { authorization: `Bearer ${token}` })).status).toBe(401);
      await expect(served.connect({}, token)).rejects.toThrow("401");
    }
  });

  test("a foreign Origin or Host, even with the token", async () => {
    const { served } = await serve();
    for (const origin of ["http://other.invalid", "http://127.0.0.1:1", "null"]) {
      expect((await served.post(listFiles, { origin })).status).toBe(403);
      await expect(served.connect({ origin })).rejects.toThrow("403");
    }
    for (const host of ["other.invalid", `127.0.0.1.other.invalid:${served.port}`]) {
      expect((await served.post(listFiles, { host })).status).toBe(403);
    }
    expect((await served.post(listFiles, { host: "localhost:9000" })).status).toBe(200);
  });

  test("a path that leaves the root", async () => {
    const { served, root } = await serve();
    expect((await served.fetch(`/../root-secret/ntds.csv?token=${served.token}`)).status).toBe(404);

    const ways = ["../root-secret/a.rpat", "%2E%2E/root-secret/a.rpat", "link/a.rpat", "link.rpat"];
    for (const method of ["rpat/analyze", "rpat/watch", "rpat/report", "rpat/diff"]) {
      for (const way of ways) {
        const { error } = await served.call(method, { uri: `${uriOf(root)}/${way}` });
        expect(error?.message).toContain("outside the served folder");
      }
    }
  });

  test("data outside the root, whatever the client calls its workspace", async () => {
    const { served, root } = await serve();
    const [client] = await served.connect();
    await client.request("initialize", { rootUri: uriOf(root, ".."), capabilities: {} });
    for (const way of ["../root-secret/ntds.csv", "link/ntds.csv"]) {
      writeFiles(root, { "a.rpat": fromCsv.replace("ntds.csv", way) });
      const result = await client.request<Result>("rpat/analyze", { uri: uriOf(root, "a.rpat") });
      expect(result.data).toBeNull();
      expect(result.diagnostics[0]?.message).toContain("outside the served folder");
    }
  });

  test("an oversized or malformed message", async () => {
    const { served } = await serve();
    const { status, body } = await served.post("", { "content-length": oversized });
    expect([status, body]).toEqual([413, expect.stringContaining("64 MB")]);
    expect((await served.post(listFiles, { cookie: "x".repeat(20_000) })).status).toBe(400);

    const [, socket] = await served.connect();
    socket.send(" ".repeat(oversized));
    expect((await once(socket, "close"))[0]).toBe(1009);
    expect((await served.post(listFiles)).status).toBe(200);
  });

  test("stalled clients hold up nobody, however many they are", async () => {
    const { served, root } = await serve();
    const [deaf, deafSocket] = await served.connect();
    deafSocket.pause();
    for (let id = 0; id < 200; ++id) {
      deaf.send({ id, method: "x".repeat(100_000) });
    }
    for (let i = 0; i < 100; ++i) {
      await served.stall("POST /rpc HTTP/1.1\r\nHo");
    }
    const { result } = await served.call("rpat/analyze", { uri: uriOf(root, "a.rpat") });
    expect(result).toMatchObject({ complete: true });
  });

  test("more than 64 working connections", async () => {
    const { served } = await serve();
    const [, first] = await served.connect();
    for (let i = 1; i < 64; ++i) {
      await served.connect();
    }
    await expect(served.connect()).rejects.toThrow("503");
    first.close();
    await expect
      .poll(async () => (await served.post(listFiles)).status, { timeout: 10_000 })
      .toBe(200);
  });

  test("silent clients are dropped, and one that answers pings is kept", async () => {
    const { served } = await serve();
    const [live] = await served.connect();
    const [, mute] = await served.connect({ autoPong: false });
    const stalled = await served.stall("GET / HT");
    await Promise.all([once(mute, "close"), once(stalled, "close")]);
    expect(await live.request("rpat/files", {})).toHaveProperty("files");
  });
});
