import type { PlatformPath } from "node:path";

export interface Machine {
  path: PlatformPath;
  home: string;
  /** The first folder of the workspace that is on the disk. */
  folder: string | undefined;
  /** The variable PATH. */
  searchPath: string;
}

/** The files that a program's name or path may mean, in the order to try them. */
export function candidatesFor(given: string, machine: Machine): string[] {
  const { path, home, folder = home, searchPath } = machine;
  const expanded = given
    .replace(/^~(?=[\\/])/, () => home)
    .replace("${workspaceFolder}", () => folder);

  // Windows starts a .cmd or a script only through a shell.
  const isWindows = path.sep === "\\";
  const name = isWindows && !/\.(exe|com)$/i.test(expanded) ? `${expanded}.exe` : expanded;
  if (path.basename(name) !== name) {
    return [path.resolve(folder, name)];
  }

  // Relative entries of PATH are skipped: they would find a program that came with the workspace.
  return searchPath
    .split(path.delimiter)
    .map((entry) => (isWindows ? entry.replace(/^"(.*)"$/, "$1") : entry))
    .filter((entry) => path.isAbsolute(entry))
    .map((entry) => path.join(entry, name));
}
