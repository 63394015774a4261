// One running copy of the module. The other side is backend/core/wasm and backend/cli/wasm.
import { type System, SystemError } from "./system.ts";
import { systemCall, textOf, type Value } from "./system-calls.ts";
import { wasiImports } from "./wasi.ts";

export type Export =
  | "command"
  | "unframe"
  | "receive"
  | "reject"
  | "poll"
  | "hasWork"
  | "isTaskCancelled"
  | "runTask"
  | "failTask"
  | "watchClient"
  | "hasExited"
  | "exitStatus";

type Exports = Record<Export | "_initialize", () => number> & { memory: WebAssembly.Memory };

/** What the module tells its host in passing, as against what it asks of the system. */
export interface Notice {
  name: "reply" | "send" | "frame" | "startServer";
  values: Uint8Array[];
}

function isNotice(name: string): name is Notice["name"] {
  return ["reply", "send", "frame", "startServer"].includes(name);
}

/** A copy of an instance's memory, which between calls is all the state that there is. */
export type Snapshot = Uint8Array<ArrayBuffer>;

const pageBytes = 65536;
const encoder = new TextEncoder();

export class Instance {
  private exports!: Exports;
  /** What the module may copy in: a call's arguments, or the answer to its own last call. */
  private offered: Uint8Array[] = [];
  private notices: Notice[] = [];

  private constructor(private readonly system: System) {}

  /** A new one, or one that carries on from another's `snapshot`. */
  static async create(module: WebAssembly.Module, system: System, snapshot?: Snapshot) {
    const instance = new Instance(system);
    const { exports } = await WebAssembly.instantiate(module, instance.imports());
    instance.exports = exports as unknown as Exports;

    if (snapshot) {
      instance.restore(snapshot);
    } else {
      instance.exports._initialize();
    }
    return instance;
  }

  /** Writes over `spent` if it has room, which is several times as quick as using new memory. */
  snapshot(spent?: Snapshot): Snapshot {
    const memory = new Uint8Array(this.exports.memory.buffer);
    const fits = spent && spent.buffer.byteLength >= memory.length;
    const room = fits ? spent.buffer : new ArrayBuffer(Math.ceil(1.25 * memory.length));
    const copy = new Uint8Array(room, 0, memory.length);
    copy.set(memory);
    return copy;
  }

  restore(snapshot: Snapshot): void {
    const { memory } = this.exports;
    memory.grow(Math.max(0, snapshot.length - memory.buffer.byteLength) / pageBytes);
    new Uint8Array(memory.buffer).set(snapshot);
  }

  /** If this throws, the module has stopped halfway and must not be used again. */
  call(name: Export, ...values: Value[]): number {
    this.offer(values);
    return this.exports[name]();
  }

  takeNotices(): Notice[] {
    return this.notices.splice(0);
  }

  private offer(values: Value[]): void {
    this.offered = values.map((value) =>
      value instanceof Uint8Array ? value : encoder.encode(String(value)),
    );
  }

  private answer(wordsAt: number, count: number): void {
    const { buffer } = this.exports.memory;
    const places = new Uint32Array(buffer, wordsAt, 2 * count);
    const [first, ...values] = Array.from(
      { length: count },
      (_, index) => new Uint8Array(buffer, places[2 * index], places[2 * index + 1]),
    );

    const name = textOf(first);
    if (isNotice(name)) {
      this.notices.push({ name, values: values.map((value) => value.slice()) });
      this.offer([""]);
      return;
    }
    try {
      this.offer(["", ...systemCall(this.system, name, values)]);
    } catch (error) {
      if (!(error instanceof SystemError)) {
        throw error;
      }
      this.offer([error.code, error.message]);
    }
  }

  private imports(): WebAssembly.Imports {
    return {
      ...wasiImports(() => this.exports.memory, this.system),
      rpat: {
        call: (wordsAt: number, count: number) => this.answer(wordsAt, count),
        count: () => this.offered.length,
        size: (index: number) => this.offered[index]?.length,
        copy: (index: number, at: number) => {
          new Uint8Array(this.exports.memory.buffer).set(this.offered[index] ?? [], at);
          this.offered[index] = new Uint8Array();
        },
      },
    };
  }
}
