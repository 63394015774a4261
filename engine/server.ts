// The language server on the WebAssembly engine.
//
// The session lives in a worker, which takes messages and tasks (the stages of an analysis) in
// turn. A task cannot be interrupted: browsers share no memory with a worker. So before each, the
// worker hands over a copy of its memory, and messages that arrive meanwhile go to a stand-in made
// from that copy.
//
// - If the task ends first, the stand-in is dropped and the worker gets those messages after all.
// - If one of them cancels the task, the worker is ended and a new one carries on from the stand-in,
//   with every finished stage still in its cache.
import { type AsyncFiles, type Fetched, Fetcher, type Miss } from "./fetched-files.ts";
import type { Snapshot } from "./instance.ts";
import { Outbox } from "./outbox.ts";
import { type Input, type Outcome, type Outgoing, Session } from "./session.ts";
import { messageOf, type System } from "./system.ts";
import { textOf } from "./system-calls.ts";
import { type StartWorker, WorkerSession } from "./worker.ts";

export interface ServerOptions {
  module: WebAssembly.Module;
  startWorker: StartWorker;
  /** A `System` must be the same as the worker's own. */
  files: AsyncFiles | System;
  /** Gets each JSON-RPC message for the client. */
  onMessage: (message: string) => void;
}

const milliseconds = {
  /** As often as the native server looks for changes on disk. */
  poll: 300,
  /** A task shorter than this is not worth a stand-in, and a client answers within it. */
  moment: 20,
  /** After one edit has cancelled a task, another is likely. */
  typing: 120,
};

/** Once answered, such a request has changed nothing, so the worker need not see it. */
function isLanguageFeature({ text = "" }: Input): boolean {
  try {
    const { id, method } = JSON.parse(typeof text === "string" ? text : textOf(text)) as {
      id?: unknown;
      method?: unknown;
    };
    return id !== undefined && typeof method === "string" && method.startsWith("textDocument/");
  } catch {
    return false;
  }
}

export class EngineServer {
  /** The exit status, once the client has sent `exit` or `stop` was called. Rejects on a fault. */
  readonly exited: Promise<number>;

  private readonly inbox: (Input | "refresh")[] = [];
  private readonly outbox: Outbox;
  private readonly system: System;
  private readonly fetcher: Fetcher | undefined;
  private worker: WorkerSession;
  /** A stand-in that has taken over. It keeps the session until the next task, while a worker starts. */
  private successor: Session | undefined;
  /** Left from the last task, for the next to write over. Let go when there is no more work. */
  private spent: { snapshot?: Snapshot; standIn?: Session } = {};
  private state = { hasWork: false, hasExited: false, exitStatus: 1 };
  private stopping = false;
  /** No task starts before this time. */
  private quietUntil = 0;
  private wake: () => void = () => undefined;

  constructor(private readonly options: ServerOptions) {
    if ("pathStyle" in options.files) {
      this.system = options.files;
    } else {
      this.fetcher = new Fetcher(options.files);
      this.system = this.fetcher.system;
    }
    this.outbox = new Outbox(options.onMessage);
    this.worker = new WorkerSession(options.startWorker);
    this.exited = this.serve().finally(() => this.worker.terminate());
  }

  /** Takes one JSON-RPC message from the client. */
  receive(message: string | Uint8Array): void {
    this.accept({ call: "receive", text: message });
  }

  /** Tells the client of a message that the transport could not deliver. */
  reject(reason: string): void {
    this.accept({ call: "reject", text: reason });
  }

  /** Ends the server once the process with this id has gone. */
  watchClient(process: string): void {
    this.accept({ call: "watchClient", text: process });
  }

  /** Says that some of the `AsyncFiles` may have changed. Later messages see the changes. */
  refreshFiles(): void {
    if (this.inbox.at(-1) !== "refresh") {
      this.accept("refresh");
    }
  }

  /** Ends the server once it has seen the messages so far, without waiting for an analysis. */
  stop(): void {
    this.stopping = true;
    this.wake();
  }

  private accept(input: Input | "refresh"): void {
    this.inbox.push(input);
    this.wake();
  }

  private async serve(): Promise<number> {
    await this.loadWorker();
    while (!this.state.hasExited) {
      const input = this.inbox.shift();
      if (input === "refresh") {
        await this.findChanges();
      } else if (input) {
        this.commit(await this.handle(this.successor ?? this.worker, input));
      } else if (this.stopping) {
        break;
      } else {
        await this.workOrWait();
      }
    }
    return this.state.exitStatus;
  }

  private async workOrWait(): Promise<void> {
    const polled = await this.handle(this.successor ?? this.worker, { call: "poll" });
    this.commit(polled);
    if (!polled.hasWork) {
      this.spent = {};
    }
    if (polled.messages.length > 0) {
      // That is a request for leave to show progress, which cannot be shown during a task.
      this.quietUntil = Math.max(this.quietUntil, performance.now() + milliseconds.moment);
    }

    const wait = polled.hasWork ? this.quietUntil - performance.now() : milliseconds.poll;
    if (wait > 0) {
      await this.pause(wait);
    } else if (this.inbox.length === 0) {
      await this.runTask();
    }
  }

  private async runTask(): Promise<void> {
    if (this.successor) {
      await this.loadWorker(this.successor.instance.snapshot(this.spent.snapshot));
      this.spent = { standIn: this.successor };
      this.successor = undefined;
    }
    const snapshot = await this.worker.snapshot(this.spent.snapshot);
    this.spent.snapshot = snapshot;
    const task: { end?: Outcome | { failure: string } } = {};
    const ended = this.worker
      .handle({ call: "runTask" })
      .catch((error: unknown) => ({ failure: messageOf(error) }))
      .then((end) => (task.end = end));
    await this.pause(milliseconds.moment, ended, false);

    let standIn: Session | undefined;
    const seen: Input[] = [];
    const replies: Outgoing[] = [];
    const heldBack: Outgoing[] = [];
    while (!task.end) {
      const input = this.inbox.shift();
      if (input === "refresh") {
        await this.findChanges();
      } else if (input) {
        standIn ??= await this.makeStandIn(snapshot);
        const outcome = await this.handle(standIn, input);
        const newReplies = outcome.messages.filter((message) => message.isReply);
        this.outbox.send(newReplies);
        if (newReplies.length === 0 || !isLanguageFeature(input)) {
          seen.push(input);
          replies.push(...newReplies);
        }
        heldBack.push(...outcome.messages.filter((message) => !message.isReply));

        if (outcome.cancelledTask || outcome.hasExited) {
          this.commit({ ...outcome, messages: heldBack });
          this.successor = standIn;
          this.replaceWorker();
          this.quietUntil = performance.now() + milliseconds.typing;
          return;
        }
      } else if (this.stopping) {
        return;
      } else {
        await this.pause(milliseconds.poll, ended);
      }
    }

    this.outbox.expectAgain(replies);
    this.inbox.unshift(...seen);
    await this.finishTask(task.end, snapshot);
  }

  private async makeStandIn(snapshot: Snapshot): Promise<Session> {
    this.spent.standIn?.instance.restore(snapshot);
    this.spent.standIn ??= await Session.create(this.options.module, this.system, snapshot);
    return this.spent.standIn;
  }

  private async finishTask(end: Outcome | { failure: string }, before: Snapshot): Promise<void> {
    if ("failure" in end) {
      this.spent = {};
      this.replaceWorker();
      await this.loadWorker(before);
      this.inbox.unshift({ call: "failTask", text: `the engine stopped (${end.failure})` });
    } else if (end.misses.length > 0) {
      this.spent = {};
      await this.fetch(end.misses);
      await this.worker.load(this.options.module, before, []);
    } else {
      this.commit(end);
    }
  }

  /** A request that was answered without a file is asked again, with it. */
  private async handle(session: Session | WorkerSession, input: Input): Promise<Outcome> {
    const outcome = await session.handle(input);
    if (outcome.misses.length === 0) {
      return outcome;
    }
    await this.fetch(outcome.misses);
    const isOnlyAnswer = outcome.messages.length === 1 && outcome.messages[0]?.isReply;
    return isOnlyAnswer && !outcome.cancelledTask ? this.handle(session, input) : outcome;
  }

  private commit(outcome: Outcome): void {
    this.state = outcome;
    this.outbox.send(outcome.messages);
  }

  private replaceWorker(): void {
    this.worker.terminate();
    if (!this.state.hasExited) {
      this.worker = new WorkerSession(this.options.startWorker);
    }
  }

  private loadWorker(snapshot?: Snapshot): Promise<void> {
    const files = this.fetcher && [...this.fetcher.system.known.values()];
    return this.worker.load(this.options.module, snapshot, files);
  }

  private async fetch(misses: Miss[]): Promise<void> {
    this.shareFiles((await this.fetcher?.fetch(misses)) ?? []);
  }

  private async findChanges(): Promise<void> {
    this.shareFiles((await this.fetcher?.findChanges()) ?? []);
  }

  private shareFiles(files: Fetched[]): void {
    this.fetcher?.system.add(files);
    // A worker in the middle of a task gets them afterwards. If it dies, the next order says so.
    this.worker.addFiles(files).catch(() => undefined);
  }

  /** Until the time is up or `sooner` settles, or by default until there is input. */
  private async pause(time: number, sooner?: Promise<unknown>, endsOnInput = true): Promise<void> {
    if (endsOnInput && (this.inbox.length > 0 || this.stopping)) {
      return;
    }
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, time);
      const end = () => {
        clearTimeout(timer);
        resolve();
      };
      this.wake = endsOnInput ? end : () => undefined;
      void sooner?.then(end);
    });
  }
}
