/** WCAG 2's relative luminance of a computed colour: rgb(0 to 255) or color(srgb 0 to 1). */
function luminance(colour: string): number {
  const full = colour.startsWith("rgb") ? 255 : 1;
  const [red = NaN, green = NaN, blue = NaN] = (colour.match(/[\d.]+/g) ?? [])
    .map((channel) => Number(channel) / full)
    .map((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The contrast ratio of whichever colour stands out least. NaN if there are none. */
export function lowestContrast(colours: string[], background: string): number {
  const ratios = colours.map((colour) => {
    const ratio = (luminance(colour) + 0.05) / (luminance(background) + 0.05);
    return Math.max(ratio, 1 / ratio);
  });
  return ratios.length > 0 ? Math.min(...ratios) : NaN;
}
