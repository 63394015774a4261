// The few calls that the C library makes by itself. Files go through system.ts, not through these.
import type { System } from "./system.ts";

const success = 0;
const badDescriptor = 8;
const notImplemented = 52;

export function wasiImports(memory: () => WebAssembly.Memory, system: System): WebAssembly.Imports {
  const view = () => new DataView(memory().buffer);

  const calls = {
    clock_time_get(_clock: number, _precision: bigint, at: number) {
      // The same in every thread, since a snapshot moves between them.
      const microseconds = Math.round(1000 * (performance.timeOrigin + performance.now()));
      view().setBigUint64(at, 1000n * BigInt(microseconds), true);
      return success;
    },
    environ_sizes_get(countAt: number, sizeAt: number) {
      view().setUint32(countAt, 0, true);
      view().setUint32(sizeAt, 0, true);
      return success;
    },
    environ_get: () => success,
    /** Only the last words of a failed assertion come this way. */
    fd_write(_descriptor: number, piecesAt: number, count: number, writtenAt: number) {
      const pieces = new Uint32Array(memory().buffer, piecesAt, 2 * count);
      let written = 0;
      for (let index = 0; index < pieces.length; index += 2) {
        const bytes = new Uint8Array(memory().buffer, pieces[index], pieces[index + 1]);
        system.errors(bytes);
        written += bytes.length;
      }
      view().setUint32(writtenAt, written, true);
      return success;
    },
    fd_read: () => badDescriptor,
    fd_seek: () => badDescriptor,
    fd_close: () => badDescriptor,
    proc_exit() {
      throw new Error("the program aborted");
    },
  };
  return {
    wasi_snapshot_preview1: calls,
    env: {
      emscripten_notify_memory_growth: () => undefined,
      // For CLI11's checks of paths, which rpat does not use.
      __syscall_stat64: () => -notImplemented,
    },
  };
}
