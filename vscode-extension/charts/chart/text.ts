export const fontFamily = 'system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif';
export const fontSize = 11;

let ruler: CanvasRenderingContext2D | null | undefined;

export function textWidth(text: string, size = fontSize): number {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (!ruler) {
    return text.length * size * 0.6;
  }

  ruler.font = `${size}px ${fontFamily}`;
  return ruler.measureText(text).width;
}

/** Cuts `text` short, with an ellipsis, where it is wider than `width`. */
export function shortened(text: string, width: number, size = fontSize): string {
  if (textWidth(text, size) <= width) {
    return text;
  }

  const letters = Array.from(text).slice(0, Math.ceil(width / 2));
  while (letters.length > 1 && textWidth(`${letters.join("")}…`, size) > width) {
    letters.pop();
  }
  return `${letters.join("")}…`;
}

/** Breaks `text` between words into lines no wider than `width`. */
export function wrapped(text: string, width: number, size: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${lines.at(-1) ?? ""} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= width) {
      lines[lines.length - 1] = longer;
    } else {
      lines.push(word);
    }
  }
  return lines;
}
