import { spawn } from "node:child_process";
import { once } from "node:events";

export interface Listening {
  address: string;
  stop(): Promise<void>;
}

/** Starts a server, and waits until it prints the loopback address that it listens on. */
export async function startListening(
  command: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<Listening> {
  // In a process group of its own, so that its children end with it.
  const child = spawn(command, args, { env: { ...process.env, ...env }, detached: true });
  const exited = once(child, "exit");

  let output = "";
  const address = await new Promise<string>((resolve, reject) => {
    const read = (chunk: Buffer) => {
      output += chunk.toString();
      const found = /(http:\/\/127\.0\.0\.1:\d+\S*)\s/.exec(output)?.[1];
      if (found) {
        resolve(found);
      }
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    exited.then(() => reject(new Error(`${command} ended before it listened:\n${output}`)), reject);
  });

  const stop = async () => {
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) {
      process.kill(-child.pid, "SIGKILL");
      await exited;
    }
  };
  return { address, stop };
}
