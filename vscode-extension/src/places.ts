// Where files are, as text. Nothing here asks the editor or the system, so Windows' rules can be
// tested anywhere.

/** The parts of a Uri. On Windows `path` is like /C:/work, and a share's server is `authority`. */
export interface Place {
  scheme: string;
  authority: string;
  path: string;
  query: string;
}

const drive = /^\/[a-z]:(?=\/|$)/i;

/** The folders and name of a place, after its drive or server. */
function partsOf({ authority, path }: Place): { root: string; names: string[] } {
  const names = path.split("/").filter((name) => name !== "");
  const first = authority !== "" || drive.test(path) ? (names.shift() ?? "") : "";
  return { root: authority === "" ? first : `//${authority}/${first}`, names };
}

/** The same for two spellings of one place. */
export function keyOf({ scheme, authority, path, query }: Place, ignoreCase: boolean): string {
  const tidy = path.replace(drive, (letter) => letter.toLowerCase()).replace(/\/$/, "");
  const name = ignoreCase ? tidy.toLowerCase() : tidy;
  return JSON.stringify([scheme, authority.toLowerCase(), name, query]);
}

/**
 * How a .rpat file in `folder` names `file`: by a relative path, unless the file is on another drive
 * or share. Undefined if it is on another kind of file system.
 */
export function pathFrom(folder: Place, file: Place, ignoreCase: boolean): string | undefined {
  const top = (place: Place) => keyOf({ ...place, path: "" }, ignoreCase);
  if (folder.scheme !== "file" || file.scheme !== "file") {
    const names = ({ path }: Place) => path.split("/").filter((name) => name !== "");
    return top(folder) === top(file) ? relative(names(folder), names(file), false) : undefined;
  }

  const from = partsOf(folder);
  const to = partsOf(file);
  return from.root.toLowerCase() === to.root.toLowerCase()
    ? relative(from.names, to.names, ignoreCase)
    : [to.root, ...to.names].join("/");
}

function relative(from: string[], to: string[], ignoreCase: boolean): string {
  const fold = (name = "") => (ignoreCase ? name.toLowerCase() : name);
  const firstOther = from.findIndex((name, index) => fold(name) !== fold(to[index]));
  const shared = firstOther < 0 ? from.length : firstOther;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
}

/** The file's name, less its extension. */
export function stemOf({ path }: Pick<Place, "path">): string {
  return path.slice(path.lastIndexOf("/") + 1).replace(/(?<=.)\.[^.]*$/, "");
}

/** On any system: /work, C:\work, C:/work or \\server\share. */
export function isAbsolutePath(path: string): boolean {
  return /^([a-z]:)?[\\/]/i.test(path);
}
