// A session in a worker: both ends of the conversation with it.
import { type Fetched, FetchedFiles } from "./fetched-files.ts";
import type { Snapshot } from "./instance.ts";
import { type Input, type Outcome, Session } from "./session.ts";
import { messageOf, type System } from "./system.ts";

export type Order =
  | { type: "load"; module: WebAssembly.Module; snapshot?: Snapshot; files?: Fetched[] }
  | { type: "files"; files: Fetched[] }
  | { type: "snapshot"; spent?: Snapshot }
  | { type: "input"; input: Input };

/** One for each order, in turn. */
export type Report = { value?: Outcome | Snapshot } | { failure: string };

/** A worker as its owner sees it. */
export interface WorkerHandle {
  post(order: Order, transfer: ArrayBuffer[]): void;
  terminate(): void;
}

export type StartWorker = (
  onReport: (report: Report) => void,
  onDeath: (cause: string) => void,
) => WorkerHandle;

/** The worker's own end. Gives the function to pass each order to. */
export function obeyOrders(
  report: (report: Report, transfer: ArrayBuffer[]) => void,
  ownSystem?: System,
): (order: Order) => void {
  const fetched = new FetchedFiles();
  let session: Session;

  const obey = async (order: Order) => {
    switch (order.type) {
      case "load": {
        fetched.add(order.files ?? []);
        const system = order.files || !ownSystem ? fetched : ownSystem;
        session = await Session.create(order.module, system, order.snapshot);
        return undefined;
      }
      case "files":
        fetched.add(order.files);
        return undefined;
      case "snapshot":
        return session.instance.snapshot(order.spent);
      case "input":
        return session.handle(order.input);
    }
  };

  let last = Promise.resolve();
  return (order) => {
    last = last
      .then(() => obey(order))
      .then(
        (value) => report({ value }, value instanceof Uint8Array ? [value.buffer] : []),
        (error: unknown) => report({ failure: messageOf(error) }, []),
      );
  };
}

/** The owner's end. */
export class WorkerSession {
  private readonly worker: WorkerHandle;
  private readonly waiting: ((report: Report) => void)[] = [];
  private death: string | undefined;

  constructor(start: StartWorker) {
    this.worker = start(
      (report) => this.waiting.shift()?.(report),
      (cause) => this.die(cause),
    );
  }

  /** Takes the snapshot away from the caller. */
  async load(module: WebAssembly.Module, snapshot?: Snapshot, files?: Fetched[]) {
    await this.ask({ type: "load", module, snapshot, files }, snapshot ? [snapshot.buffer] : []);
  }

  async addFiles(files: Fetched[]): Promise<void> {
    await this.ask({ type: "files", files });
  }

  /** Takes `spent` away from the caller. */
  async snapshot(spent?: Snapshot): Promise<Snapshot> {
    return (await this.ask({ type: "snapshot", spent }, spent ? [spent.buffer] : [])) as Snapshot;
  }

  async handle(input: Input): Promise<Outcome> {
    return (await this.ask({ type: "input", input })) as Outcome;
  }

  terminate(): void {
    this.die("it was stopped");
    this.worker.terminate();
  }

  private die(cause: string): void {
    this.death ??= cause;
    for (const settle of this.waiting.splice(0)) {
      settle({ failure: cause });
    }
  }

  private async ask(order: Order, transfer: ArrayBuffer[] = []) {
    if (this.death !== undefined) {
      throw new Error(this.death);
    }
    this.worker.post(order, transfer);
    const report = await new Promise<Report>((resolve) => this.waiting.push(resolve));
    if ("failure" in report) {
      throw new Error(report.failure);
    }
    return report.value;
  }
}
