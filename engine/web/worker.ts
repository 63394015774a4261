// The entry point of a Web Worker.
import { obeyOrders, type Order } from "../worker.ts";

const obey = obeyOrders((report, transfer) => self.postMessage(report, { transfer }));
self.onmessage = (event: MessageEvent<Order>) => obey(event.data);
