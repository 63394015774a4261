// A chart as a file that stands alone: on white, with its title, legend and caption, whatever the theme.
import { html, svg } from "../dom";
import type { Chart } from "../result";
import type { Entry } from "./entries";
import { isSideways, layOut, sidewaysHeight } from "./layout";
import { drawPlot } from "./plot";
import { legendText, swatch, swatchSize } from "./swatch";
import { fontFamily, shortened, textWidth, wrapped } from "./text";

export const imageFormats = {
  SVG: { extension: "svg", type: "image/svg+xml" },
  PNG: { extension: "png", type: "image/png" },
  JPEG: { extension: "jpg", type: "image/jpeg" },
};

export type ImageFormat = keyof typeof imageFormats;

const width = 800;
const margin = 20;
const innerWidth = width - 2 * margin;
const legendFontSize = 12;
const legendRowHeight = 20;
const captionLineHeight = 17;
const pixelRatio = 2;

export function imageName(chart: Chart, format: ImageFormat): string {
  return `${chart.id.replace(/[^\p{L}\p{N}_-]+/gu, "-")}.${imageFormats[format].extension}`;
}

function moved(x: number, y: number, ...children: SVGElement[]): SVGElement {
  return svg("g", { transform: `translate(${x} ${y})` }, ...children);
}

function drawLegend(entries: Entry[]): { items: SVGElement[]; height: number } {
  const indent = swatchSize.width + 6;
  let [x, y] = [0, 0];

  const items = entries.map((entry) => {
    const text = shortened(legendText(entry), innerWidth - indent, legendFontSize);
    const itemWidth = indent + textWidth(text, legendFontSize);
    if (x > 0 && x + itemWidth > innerWidth) {
      [x, y] = [0, y + legendRowHeight];
    }

    const label = svg("text", { x: indent, y: 10, "font-size": legendFontSize }, text);
    const item = moved(x, y, swatch(entry), label);
    x += itemWidth + 18;
    return item;
  });
  return { items, height: y + legendRowHeight };
}

/** A caption may carry a warning, which must go wherever the chart goes. */
function drawCaption({ caption }: Chart): SVGElement[] {
  const style = { "font-size": legendFontSize, fill: "var(--muted)" };
  return wrapped(caption ?? "", innerWidth, legendFontSize).map((line, index) =>
    svg("text", { y: (index + 1) * captionLineHeight, ...style }, line),
  );
}

/** Replaces the CSS variables, which only this page defines, with their colours on paper. */
function fixColours(image: SVGSVGElement): void {
  const paper = html("div", { class: "paper" }, image);
  document.body.append(paper);

  for (const paint of ["fill", "stroke", "color"] as const) {
    for (const node of image.querySelectorAll(`[${paint}^="var("]`)) {
      node.setAttribute(paint, getComputedStyle(node)[paint]);
    }
  }
  paper.remove();
}

function drawImage(chart: Chart, entries: Entry[]): SVGSVGElement {
  const size = { width: innerWidth, height: isSideways(chart) ? sidewaysHeight(chart) : 400 };
  const legend = drawLegend(entries);
  const legendTop = margin + 28;
  const plotTop = legendTop + legend.height + 4;
  const caption = drawCaption(chart);
  const captionTop = plotTop + size.height + 4;
  const height = captionTop + caption.length * captionLineHeight + margin;

  const title = shortened(chart.title, innerWidth * 0.85, 16);
  const image = svg(
    "svg",
    { width, height, viewBox: [0, 0, width, height].join(" "), "font-family": fontFamily },
    svg("title", {}, chart.title),
    svg("rect", { width, height, fill: "var(--background)" }),
    svg(
      "g",
      { fill: "var(--text)" },
      svg("text", { x: margin, y: margin + 14, "font-size": 16, "font-weight": 600 }, title),
      moved(margin, legendTop, ...legend.items),
      moved(margin, captionTop, ...caption),
    ),
    moved(margin, plotTop, drawPlot(chart, entries, layOut(chart, entries, size))),
  );
  fixColours(image);
  return image;
}

async function rasterise(source: string, type: string): Promise<Blob> {
  const picture = new Image();
  await new Promise((resolve, reject) => {
    picture.onload = resolve;
    picture.onerror = () => {
      reject(new Error("The browser could not draw the chart."));
    };
    picture.src = `data:image/svg+xml,${encodeURIComponent(source)}`;
  });

  const canvas = new OffscreenCanvas(picture.width * pixelRatio, picture.height * pixelRatio);
  canvas.getContext("2d")?.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type, quality: 0.92 });
}

export async function chartImage(chart: Chart, entries: Entry[], format: ImageFormat) {
  // A name from a tracker may hold control characters, which XML cannot.
  const source = new XMLSerializer()
    .serializeToString(drawImage(chart, entries))
    .replace(/(?!\n)[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");

  const { type } = imageFormats[format];
  return format === "SVG" ? new Blob([source], { type }) : rasterise(source, type);
}
