// The entry point of a Node.js worker thread.
import { parentPort } from "node:worker_threads";
import { obeyOrders } from "../worker.ts";
import { nodeSystem } from "./system.ts";

parentPort?.on(
  "message",
  obeyOrders((report, transfer) => parentPort?.postMessage(report, transfer), nodeSystem),
);
