// The language server inside one instance.
import { FetchedFiles, type Miss } from "./fetched-files.ts";
import { Instance, type Snapshot } from "./instance.ts";
import type { System } from "./system.ts";
import { textOf } from "./system-calls.ts";

export interface Input {
  call: "receive" | "reject" | "watchClient" | "poll" | "runTask" | "failTask";
  text?: string | Uint8Array;
}

export interface Outgoing {
  text: string;
  isReply: boolean;
}

export interface Outcome {
  messages: Outgoing[];
  /** What it asked for in vain, because that had not been fetched. */
  misses: Miss[];
  /** The input has cancelled the task that was next. */
  cancelledTask: boolean;
  hasWork: boolean;
  /** The client has sent `exit`, or its process has gone. */
  hasExited: boolean;
  /** The status to end with, were the server to end now. */
  exitStatus: number;
}

export class Session {
  private constructor(
    readonly instance: Instance,
    private readonly system: System,
  ) {}

  static async create(module: WebAssembly.Module, system: System, snapshot?: Snapshot) {
    return new Session(await Instance.create(module, system, snapshot), system);
  }

  handle({ call, text = "" }: Input): Outcome {
    const { instance, system } = this;
    instance.call(call, text);

    // In this order, because looking for work drops the cancelled tasks.
    const cancelledTask = instance.call("isTaskCancelled") !== 0;
    const hasWork = instance.call("hasWork") !== 0;
    return {
      messages: instance
        .takeNotices()
        .map(({ name, values }) => ({ text: textOf(values[0]), isReply: name === "reply" })),
      misses: system instanceof FetchedFiles ? system.takeMisses() : [],
      cancelledTask,
      hasWork,
      hasExited: instance.call("hasExited") !== 0,
      exitStatus: instance.call("exitStatus"),
    };
  }
}
