// The disk, the standard streams and other programs, through Node.js.
import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { isatty } from "node:tty";
import { getSystemErrorMap } from "node:util";
import { type FileStatus, type FolderEntry, type ProcessRequest } from "../system.ts";
import { messageOf, type System, SystemError } from "../system.ts";

const isWindows = process.platform === "win32";

function systemError(error: unknown): SystemError {
  const { code = "EIO", errno = 0 } = error as NodeJS.ErrnoException;
  const words = getSystemErrorMap().get(errno)?.[1] ?? messageOf(error);
  return new SystemError(code, words.charAt(0).toUpperCase() + words.slice(1));
}

function guarded<Args extends unknown[], T>(call: (...args: Args) => T): (...args: Args) => T {
  return (...args) => {
    try {
      return call(...args);
    } catch (error) {
      throw systemError(error);
    }
  };
}

function absolutePath(file: string): string {
  if (isWindows) {
    return path.resolve(file);
  }
  // Not tidied: through a symbolic link, "link/.." is not the folder that holds the link.
  return path.isAbsolute(file) ? file : `${process.cwd()}/${file}`;
}

function realPath(file: string): string {
  try {
    // Only this one gives the letter case that is on the disk.
    return fs.realpathSync.native(file);
  } catch (error) {
    if (!isWindows) {
      throw error;
    }
    // Some drivers, such as those of RAM disks, do not support it.
    return fs.realpathSync(file);
  }
}

function status(file: string): FileStatus {
  const found = fs.statSync(file, { bigint: true });
  return {
    kind: found.isFile() ? "file" : found.isDirectory() ? "folder" : "other",
    size: Number(found.size),
    stamp: [found.ino, found.size, found.ctimeNs, found.mtimeNs].join(":"),
    // Some network drives number no files.
    identity: found.ino === 0n ? realPath(file) : `${found.dev}:${found.ino}`,
  };
}

function leadsToFolder(link: string): boolean {
  try {
    return fs.statSync(link).isDirectory();
  } catch {
    return false;
  }
}

function list(folder: string): FolderEntry[] {
  return fs.readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const isLink = entry.isSymbolicLink();
    const isFolder = isLink ? leadsToFolder(`${folder}/${entry.name}`) : entry.isDirectory();
    return { name: entry.name, isFolder, isLink };
  });
}

function writeAtomically(file: string, bytes: Uint8Array): void {
  // In the same folder, because a rename cannot cross file systems.
  const draft = `${file.slice(0, file.lastIndexOf("/") + 1)}.rpat-${randomBytes(8).toString("hex")}`;
  const descriptor = fs.openSync(draft, "wx");
  try {
    try {
      const old = fs.lstatSync(file, { throwIfNoEntry: false });
      if (old?.isFile() && !isWindows) {
        fs.fchmodSync(descriptor, old.mode & 0o777);
      }
      fs.writeFileSync(descriptor, bytes);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, file);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function run({ program, args, input, hidden, outputLimit }: ProcessRequest) {
  const variables = Object.entries(process.env).filter(([name]) => !hidden.includes(name));
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    // Windows looks for a program in the working folder first, where anybody may have left one.
    cwd: isWindows ? path.dirname(process.execPath) : undefined,
    env: Object.fromEntries(variables),
    input,
    maxBuffer: outputLimit,
    windowsHide: true,
  });
  // A program need not read its input.
  if (error && !["EPIPE", "EOF"].includes(systemError(error).code)) {
    throw error;
  }
  return { status, output: stdout, errors: stderr };
}

/** Unlike Node's streams, this has written everything when it returns, or throws. */
function writeStream(descriptor: 1 | 2, bytes: Uint8Array): void {
  if (isWindows && isatty(descriptor)) {
    // A console takes text, and would read bytes in its own code page.
    (descriptor === 1 ? process.stdout : process.stderr).write(bytes.slice());
    return;
  }
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (error) {
      if (systemError(error).code !== "EAGAIN") {
        throw error;
      }
      // A parent process may hand down a pipe that does not block, and it is full.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function isRunning(id: number): boolean {
  try {
    return process.kill(id, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

export const nodeSystem: System = {
  pathStyle: isWindows ? "windows" : "posix",
  absolutePath: guarded(absolutePath),
  realPath: guarded(realPath),
  status: guarded(status),
  read: guarded((file) => fs.readFileSync(file)),
  list: guarded(list),
  write: guarded(writeAtomically),
  makeFolders: guarded((folder) => void fs.mkdirSync(folder, { recursive: true })),
  run: guarded(run),
  isRunning,
  environment: (name) => process.env[name],
  output: guarded((bytes) => writeStream(1, bytes)),
  errors: guarded((bytes) => writeStream(2, bytes)),
};
