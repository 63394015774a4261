// Nodes are only ever built from elements and text, never from markup, so users' text stays text.

export type Child = Node | string | false | null | undefined;

type Attributes = Record<string, string | number | boolean>;

function fill<T extends Element>(node: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, String(value));
  }
  for (const child of children) {
    if (child) {
      node.append(child);
    }
  }
  return node;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Text with `code` set as code, and with dates that are not broken at their hyphens. */
export function prose(text: string | null): Child[] {
  return (text ?? "").split(/(`[^`]+`|\d{4}-\d\d-\d\d)/).map((part, index) => {
    if (index % 2 === 0) {
      return part;
    }
    return part.startsWith("`") ? html("code", {}, part.slice(1, -1)) : html("time", {}, part);
  });
}

/** As in "1 chart" and "2 charts". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function button(className: string, onClick: () => void, ...children: Child[]) {
  const node = html("button", { type: "button", class: className }, ...children);
  node.addEventListener("click", onClick);
  return node;
}

export function elementById(id: string): HTMLElement {
  const node = document.getElementById(id);
  if (!node) {
    throw new Error(`The page has no element with the id "${id}".`);
  }
  return node;
}

const iconPaths = {
  check: "M3.5 8.5l3 3 6-7",
  cross: "M4 4l8 8M12 4l-8 8",
  question: "M5.5 6a2.5 2.5 0 1 1 3.7 2.2c-.8.4-1.2.9-1.2 1.6M8 12.6v.1",
  info: "M8 1.5a6.5 6.5 0 1 0 .01 0zM8 7.5V11M8 5v.1",
  warning: "M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1",
  error: "M8 1.5a6.5 6.5 0 1 0 .01 0zM5.8 5.8l4.4 4.4M10.2 5.8l-4.4 4.4",
  clock: "M8 1.5a6.5 6.5 0 1 0 .01 0zM8 4.5V8l2.5 1.5",
  chevron: "M6 3.5L10.5 8 6 12.5",
  grid: "M2.5 2.5h4.5v4.5H2.5zM9 2.5h4.5v4.5H9zM2.5 9h4.5v4.5H2.5zM9 9h4.5v4.5H9z",
  download: "M8 2.5v8M4.5 7.5l3.5 3.3 3.5-3.3M3 13.5h10",
};

export type IconName = keyof typeof iconPaths;

export function icon(name: IconName): SVGSVGElement {
  const attributes = { class: `icon icon-${name}`, viewBox: "0 0 16 16", "aria-hidden": true };
  return svg("svg", attributes, svg("path", { d: iconPaths[name] }));
}
