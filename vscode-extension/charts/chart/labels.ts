// Finds room for the markers' labels, in pixels.

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Anchor {
  x: number | null;
  y: number | null;
  width: number;
}

export const lineHeight = 14;
const gap = 5;
const rows = [0, 1, 2, 3, 4, 5];

/** The top left corners that a label could have, best first. */
function corners({ x, y, width }: Anchor, frame: Box): [number, number][] {
  if (x === null) {
    const tops = [(y ?? 0) - lineHeight - 1, (y ?? 0) + 2];
    const lefts = [frame.left + gap, frame.right - width - gap];
    return lefts.flatMap((left) => tops.map((top): [number, number] => [left, top]));
  }

  const sides = [x + gap, x - width - gap];
  const lefts = y === null ? sides : [x - width / 2, ...sides];
  const tops =
    y === null
      ? rows.map((row) => frame.top + row * lineHeight)
      : [0, 1].flatMap((row) => [y - gap - (row + 1) * lineHeight, y + gap + 2 + row * lineHeight]);
  return tops.flatMap((top) => lefts.map((left): [number, number] => [left, top]));
}

function inside(box: Box, frame: Box): boolean {
  const across = box.left >= frame.left && box.right <= frame.right;
  return across && box.top >= frame.top && box.bottom <= frame.bottom;
}

function overlap(a: Box, b: Box): boolean {
  return a.left < b.right + gap && b.left < a.right + gap && a.top < b.bottom && b.top < a.bottom;
}

/** A box for each label, within the frame and clear of the others, or nothing if there is none. */
export function placeLabels(anchors: Anchor[], frame: Box): (Box | undefined)[] {
  const placed: Box[] = [];

  return anchors.map((anchor) => {
    const box = corners(anchor, frame)
      .map(([left, top]) => ({ left, top, right: left + anchor.width, bottom: top + lineHeight }))
      .find((next) => inside(next, frame) && !placed.some((other) => overlap(next, other)));

    if (box) {
      placed.push(box);
    }
    return box;
  });
}
