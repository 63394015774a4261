import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

export interface Program {
  command: string;
  args: string[];
  env?: NodeJS.ProcessEnv;
}

/**
 * The program may be a script that starts the real server, so on POSIX it gets a process group, and
 * the whole group is killed. Windows has none, and would give a detached program a console window.
 */
const hasGroups = process.platform !== "win32";

/** A running program that can be ended whatever it is doing. */
export class ServerProcess {
  readonly child: ChildProcessWithoutNullStreams;
  /** Rejects if the program cannot be run. */
  readonly started: Promise<unknown>;
  private readonly closed: Promise<unknown>;
  private isClosed = false;

  constructor({ command, args, env }: Program, cwd: string | undefined) {
    this.child = spawn(command, args, { cwd, env, detached: hasGroups, windowsHide: true });
    this.started = once(this.child, "spawn");
    // Unlike "exit", this waits for any other process that holds the pipes.
    this.closed = new Promise((resolve) => this.child.on("close", resolve)).then(() => {
      this.isClosed = true;
    });
  }

  /** Gives it this long to end by itself, and then kills it. */
  async end(milliseconds: number): Promise<void> {
    await Promise.race([this.closed, sleep(milliseconds)]);
    const { pid } = this.child;
    if (this.isClosed || pid === undefined) {
      return;
    }

    try {
      process.kill(hasGroups ? -pid : pid, "SIGKILL");
    } catch {
      // It has ended meanwhile.
    }
  }
}
