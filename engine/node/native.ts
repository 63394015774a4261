import { spawnSync } from "node:child_process";
import path from "node:path";

/** The native program for this system in `folder`, if there is one and it starts. */
export function nativeProgram(folder: string): string | undefined {
  const program = path.join(folder, "native", `${process.platform}-${process.arch}`, "rpat");
  // It may need a newer C library than the system has, or lie on a disk that runs no programs.
  const { status } = spawnSync(program, ["--version"], { stdio: "ignore", timeout: 10_000 });
  return status === 0 ? program : undefined;
}
