import { keyOf, type Place } from "../places";

/**
 * Gives every place a plain path, which is all that the server knows. The first file system keeps its
 * own paths, so messages and absolute names read as usual. Each further one is under /~1, /~2 and so on.
 */
export class Mounts {
  private readonly roots: Place[] = [];

  constructor(first: Place) {
    this.pathOf(first);
  }

  pathOf({ scheme, authority, path, query }: Place): string {
    const root = { scheme, authority, path: "", query };
    const known = this.roots.findIndex((other) => keyOf(other, false) === keyOf(root, false));
    const index = known < 0 ? this.roots.push(root) - 1 : known;

    const absolute = path.startsWith("/") ? path : `/${path}`;
    return index === 0 && !/^\/~\d+(\/|$)/.test(absolute) ? absolute : `/~${index}${absolute}`;
  }

  placeOf(path: string): Place {
    const [, index, rest] = /^\/~(\d+)(\/.*|)$/s.exec(path) ?? [];
    const root = this.roots[Number(index)];
    return root ? { ...root, path: rest || "/" } : { ...this.roots[0]!, path };
  }
}
