import fs from "node:fs/promises";
import path from "node:path";
import { Worker } from "node:worker_threads";
import type { AsyncFiles } from "../fetched-files.ts";
import { EngineServer } from "../server.ts";
import { messageOf } from "../system.ts";
import { nodeSystem } from "./system.ts";

export interface NodeServerOptions {
  /** The folder with rpat.wasm and node-worker.mjs. */
  folder: string;
  /** Saves compiling it again. */
  module?: WebAssembly.Module;
  /** In place of the disk and git. */
  files?: AsyncFiles;
  onMessage: (message: string) => void;
}

export async function loadModule(folder: string): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await fs.readFile(path.join(folder, "rpat.wasm")));
}

export async function startNodeServer(options: NodeServerOptions): Promise<EngineServer> {
  const { folder, module = await loadModule(folder), files = nodeSystem, onMessage } = options;
  return new EngineServer({
    module,
    files,
    onMessage,
    startWorker(onReport, onDeath) {
      const worker = new Worker(path.join(folder, "node-worker.mjs"), { execArgv: [] });
      worker.on("message", onReport);
      worker.on("error", (error) => onDeath(messageOf(error)));
      worker.on("exit", () => onDeath("its worker ended"));
      return {
        post: (order, transfer) => worker.postMessage(order, transfer),
        terminate: () => void worker.terminate(),
      };
    },
  });
}
