// The engine's own host: files that come late, and what happens while a task runs.
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import type { AsyncFiles } from "../../engine/fetched-files.ts";
import { MemoryFiles } from "../../engine/memory-files.ts";
import { loadModule, startNodeServer } from "../../engine/node/server.ts";
import { EngineServer } from "../../engine/server.ts";
import { obeyOrders, type StartWorker } from "../../engine/worker.ts";
import { engineFolder } from "../helpers/index.ts";
import { editorCapabilities } from "../server/capabilities.ts";
import { OpenDocument } from "../server/lsp-process.ts";
import { type Result, type ResultNotice, RpcClient } from "../server/rpc-client.ts";
import { fromCsv, intervalsCsv, ntds, trackerCsv } from "../server/workspace.ts";

let module: WebAssembly.Module;
beforeAll(async () => {
  module = await loadModule(engineFolder);
});

function someFiles(): MemoryFiles {
  const files = new MemoryFiles();
  files.set("/work/ntds.csv", new Blob([intervalsCsv(ntds)]));
  files.set("/work/old/bugs.csv", new Blob([trackerCsv]));
  return files;
}

/** On a real worker thread, unless it is given another kind. */
async function connect(files: AsyncFiles, startWorker?: StartWorker) {
  const client = new RpcClient((text) => server.receive(text));
  const options = { module, files, onMessage: (text: string) => client.accept(text) };
  const server = startWorker
    ? new EngineServer({ ...options, startWorker })
    : await startNodeServer({ ...options, folder: engineFolder });
  onTestFinished(async () => {
    server.stop();
    await server.exited;
  });

  await client.request("initialize", { rootUri: "file:///work", capabilities: editorCapabilities });
  const open = (text: string, name = "a.rpat") =>
    new OpenDocument(client, `file:///work/${name}`, text);
  return { client, server, open };
}

function codesSeen(client: RpcClient): string[] {
  return client
    .notices<ResultNotice>("rpat/result")
    .flatMap(({ result }) => result.diagnostics.map(({ code }) => code));
}

describe("files that can only be fetched", () => {
  test("are analysed without ever being reported missing", async () => {
    const { client, open } = await connect(someFiles());
    expect((await open(fromCsv).result()).data?.failures).toBe(ntds.length);
    expect(codesSeen(client)).not.toContain("unreadable-file");
  });

  test("are analysed again when they come or change", async () => {
    const files = new MemoryFiles();
    const { client, server, open } = await connect(files);
    expect((await open(fromCsv).result()).diagnostics[0]?.message).toContain("does not exist");

    for (const failures of [20, 23]) {
      files.set("/work/ntds.csv", new Blob([intervalsCsv(ntds.slice(0, failures))]));
      server.refreshFiles();
      await client.resultWith(failures);
    }
  });

  test("join a pattern's matches when they are added", async () => {
    const files = someFiles();
    const { client, server, open } = await connect(files);
    open('[data]\nfile = "old/*.csv"\nwhere = { "Issue Type" = "Bug" }\n');
    await client.resultWith(20);

    const header = trackerCsv.split("\n")[0];
    files.set("/work/old/more.csv", new Blob([`${header}\nA-99,Bug,Shell,2024-06-01\n`]));
    server.refreshFiles();
    await client.resultWith(21);
  });

  test("are offered by the first completion, and found by rpat/files", async () => {
    const files = someFiles();
    files.set("/work/a/b/c.rpat", new Blob([fromCsv]));
    const { client, open } = await connect(files);

    const document = open('[data]\nfile = "old/"');
    const position = document.positionAt(document.text.length - 1);
    expect(JSON.stringify(await document.ask("completion", { position }))).toContain("bugs.csv");
    expect(await client.request("rpat/files", {})).toEqual({
      files: [{ uri: "file:///work/a/b/c.rpat", name: "a/b/c.rpat" }],
    });
  });

  test("give the cause when they cannot be read", async () => {
    const files = someFiles();
    files.read = () => Promise.reject(new Error("Signed out"));
    const { open } = await connect(files);
    const { diagnostics } = await open(fromCsv).result();
    expect(diagnostics[0]?.message).toContain("cannot be read (Signed out)");
  });

  test("are refused unread when they are too large", async () => {
    const files = someFiles();
    files.status = () => Promise.resolve({ kind: "file", size: 2 ** 33, stamp: "1" });
    const read = vi.spyOn(files, "read");
    const { open } = await connect(files);
    expect((await open(fromCsv).result()).diagnostics[0]?.message).toContain("limit of 1024 MB");
    expect(read).not.toHaveBeenCalled();
  });

  test("have no git, which rpat/diff says", async () => {
    const { client, open } = await connect(someFiles());
    const { error } = await client.call("rpat/diff", { uri: open(fromCsv).uri });
    expect(error?.message).toContain("needs git, which cannot run in a browser");
  });
});

/** Workers in this thread, whose next task can be made to last until the test ends it. */
class HeldWorkers {
  started = 0;
  private onTask: ((task: { finish(): void; crash(): void }) => void) | undefined;

  holdNextTask() {
    return new Promise<{ finish(): void; crash(): void }>((resolve) => (this.onTask = resolve));
  }

  start: StartWorker = (onReport) => {
    this.started += 1;
    const obey = obeyOrders(onReport);
    let turn = Promise.resolve();
    return {
      post: (order) => {
        const hold = order.type === "input" && order.input.call === "runTask" && this.onTask;
        if (hold) {
          this.onTask = undefined;
          const crash = () => onReport({ failure: "memory access out of bounds" });
          turn = turn.then(() => new Promise((finish) => hold({ finish, crash })));
        }
        turn = turn.then(() => obey(order));
      },
      terminate: () => undefined,
    };
  };
}

describe("while a task runs", () => {
  /** A document that has been analysed once, and is held in its second analysis. */
  async function busy() {
    const workers = new HeldWorkers();
    const { client, open } = await connect(someFiles(), workers.start);
    const document = open(`${fromCsv}[target]\nmtbf = 10\n`);
    await document.result();

    const held = workers.holdNextTask();
    document.replace("mtbf = 10", "mtbf = 20");
    const task = await held;
    client.forget();
    return { workers, client, open, document, task };
  }

  test("a hover is answered, with the fits so far, and only once", async () => {
    const { client, document, task } = await busy();
    const position = document.rangeOf("jelinski").end;
    const during = await document.ask("hover", { position });
    expect(client.notices("rpat/result")).toEqual([]);

    task.finish();
    await document.result();
    expect(await document.ask("hover", { position })).toEqual(during);
    expect(client.received.filter(({ method }) => method === undefined)).toHaveLength(2);
  });

  test("an edit ends it, and keeps the stages that were finished before", async () => {
    const { client, document, workers } = await busy();
    document.replace("mtbf = 20", "mtbf = 30");
    await document.result();

    // With an empty cache, there would first be a result without fits. The second result adds the
    // new target's clean wait.
    const results = client.notices<ResultNotice>("rpat/result");
    expect(results.map(({ version, result }) => [version, result.fits.length])).toEqual([
      [3, 2],
      [3, 2],
    ]);
    expect(workers.started).toBe(2);
  });

  test("another document that is opened waits its turn", async () => {
    const { document, open, task, workers } = await busy();
    const other = open(fromCsv, "b.rpat");
    expect(await other.ask<unknown[]>("documentSymbol")).toHaveLength(2);

    task.finish();
    const results = await Promise.all([document.result(), other.result()]);
    expect(results.map(({ data }) => data?.failures)).toEqual([ntds.length, ntds.length]);
    expect(workers.started).toBe(1);
  });

  test("a request can be cancelled", async () => {
    const workers = new HeldWorkers();
    const { client } = await connect(someFiles(), workers.start);
    const params = { uri: "file:///work/ntds.csv" };
    const held = workers.holdNextTask();
    client.send({ id: "slow", method: "rpat/analyze", params });
    await held;

    client.notify("$/cancelRequest", { id: "slow" });
    expect((await client.replyTo("slow")).error?.code).toBe(-32800);
    expect((await client.request<Result>("rpat/analyze", params)).complete).toBe(true);
  });

  test("its crash is a diagnostic, and the next edit is analysed", async () => {
    const { document, task } = await busy();
    task.crash();
    expect((await document.result()).diagnostics).toMatchObject([
      { code: "internal-error", message: expect.stringContaining("out of bounds") as string },
    ]);

    document.replace("mtbf = 20", "mtbf = 30");
    expect((await document.result()).data?.failures).toBe(ntds.length);
  });
});
