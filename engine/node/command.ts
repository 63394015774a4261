#!/usr/bin/env node
// The `rpat` command of the npm package.
import { spawn } from "node:child_process";
import { once } from "node:events";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import v8 from "node:v8";
import { Instance } from "../instance.ts";
import { messageOf, type System, SystemError } from "../system.ts";
import { textOf } from "../system-calls.ts";
import { nativeProgram } from "./native.ts";
import { loadModule, startNodeServer } from "./server.ts";
import { nodeSystem } from "./system.ts";

const folder = path.dirname(fileURLToPath(import.meta.url));
const badInput = 2;

function dieOf(signal: NodeJS.Signals): never {
  // Removing the last listener restores the default action, even of a signal that Node ignores.
  if (process.platform !== "win32") {
    if (signal !== "SIGKILL") {
      process.on(signal, () => undefined).removeAllListeners(signal);
    }
    process.kill(process.pid, signal);
  }
  // What a shell reports. Windows has no SIGPIPE, which is 13.
  process.exit(128 + (os.constants.signals[signal] || 13));
}

async function runNative(program: string, args: string[]): Promise<number> {
  const child = spawn(program, args, { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => child.kill(signal));
  }
  const [status, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
  return status ?? dieOf(signal);
}

/** As in `rpat run a.rpat | head -1`, a reader that has left ends the command without a word. */
const commandSystem: System = {
  ...nodeSystem,
  output(bytes) {
    try {
      nodeSystem.output(bytes);
    } catch (error) {
      if (error instanceof SystemError && ["EPIPE", "EOF"].includes(error.code)) {
        dieOf("SIGPIPE");
      }
      throw error;
    }
  },
};

async function runServer(
  module: WebAssembly.Module,
  framer: Instance,
  clientProcess: string,
): Promise<number> {
  const { stdin, stdout } = process;
  const onMessage = (body: string) =>
    stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  const server = await startNodeServer({ folder, module, onMessage });
  server.watchClient(clientProcess);

  // A client that has gone is noticed at the end of the input.
  stdout.on("error", () => undefined);
  stdin.on("error", () => server.stop());
  stdin.on("end", () => server.stop());
  stdin.on("data", (bytes: Buffer) => {
    framer.call("unframe", bytes);
    for (const { values } of framer.takeNotices()) {
      const [body = "", error] = values;
      if (error?.length) {
        server.reject(textOf(error));
      } else {
        server.receive(body);
      }
    }
  });
  return server.exited.finally(() => stdin.destroy());
}

/**
 * Node.js 20 optimises a function once it has run for about a millisecond, which costs a short
 * command more than its own work. Later versions wait longer, and may not know the flag.
 */
function optimiseOnlyHotCode(): void {
  if (process.versions.node.startsWith("20.")) {
    v8.setFlagsFromString("--wasm-tiering-budget=100000000");
  }
}

async function runEngine(args: string[]): Promise<number> {
  // The language server runs long enough to gain from all of it.
  if (args[0] !== "lsp") {
    optimiseOnlyHotCode();
  }
  const module = await loadModule(folder);
  const instance = await Instance.create(module, commandSystem);
  const status = instance.call("command", ...args);
  const start = instance.takeNotices().find(({ name }) => name === "startServer");
  return start ? runServer(module, instance, textOf(start.values[0])) : status;
}

function refuse(message: string): number {
  console.error(`rpat: error: ${message}`);
  return badInput;
}

async function main(args: string[]): Promise<number> {
  const engine = process.env.RPAT_ENGINE ?? "";
  if (!["", "native", "wasm"].includes(engine)) {
    return refuse(
      `RPAT_ENGINE is ${JSON.stringify(engine)}. Set it to native or wasm, or unset it.`,
    );
  }

  const program = engine === "wasm" ? undefined : nativeProgram(folder);
  if (program !== undefined) {
    return runNative(program, args);
  }
  if (engine === "native") {
    return refuse(
      "RPAT_ENGINE is native, but this package has no native program that starts here.",
    );
  }
  return runEngine(args);
}

process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) =>
  refuse(`Stopped unexpectedly: ${messageOf(error)}`),
);
