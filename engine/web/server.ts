import type { AsyncFiles } from "../fetched-files.ts";
import { EngineServer } from "../server.ts";
import type { Report } from "../worker.ts";

export interface WebServerOptions {
  module: WebAssembly.Module;
  /** Of web-worker.js. A blob: URL will do. */
  workerUrl: string;
  files: AsyncFiles;
  onMessage: (message: string) => void;
}

export function startWebServer({ workerUrl, ...options }: WebServerOptions): EngineServer {
  return new EngineServer({
    ...options,
    startWorker(onReport, onDeath) {
      const worker = new Worker(workerUrl);
      worker.onmessage = (event: MessageEvent<Report>) => onReport(event.data);
      worker.onerror = (event) => onDeath(event.message || "its worker could not start");
      worker.onmessageerror = () => onDeath("a message from its worker was lost");
      return {
        post: (order, transfer) => worker.postMessage(order, transfer),
        terminate: () => worker.terminate(),
      };
    },
  });
}
