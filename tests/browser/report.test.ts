import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { headlineOf, type Result } from "../../vscode-extension/charts/result.ts";
import { createFolder, removeFolder, rpatOutput, rpatResults } from "../helpers/index.ts";
import { inlineAnalysis, trackerExport } from "./support/analyses.ts";
import { eventually, screenshot } from "./support/chromium.ts";
import { unfoldAll } from "./support/folds.ts";
import { useBrowser } from "./support/pages.ts";

const hostileTitle = '</script><img src=x onerror="window.broken=1"><!--';
const hostileComponent = "</text><img src=x> var(--a) &amp;";
const costs = "[cost]\ntesting = 1\nfix_before_release = 2\nfix_after_release = 90\n";

const folder = createFolder({
  "ntds.rpat": inlineAnalysis("NTDS", `${costs}[target]\nmtbf = 60\n`),
  "bugs.csv": trackerExport([hostileComponent, "driver", "libc"]),
  "bugs.rpat": `title = '${hostileTitle}'
    [data]
    file = "bugs.csv"
    dates = "Opened"
    component = "Component"
    where = { Type = "Bug" }
    [components]`,
});
const openPage = useBrowser();

beforeAll(() => {
  for (const name of ["ntds", "bugs"]) {
    rpatOutput(["report", `${name}.rpat`, "-o", name], { cwd: folder });
  }
});
afterAll(() => removeFolder(folder));

async function open(name: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await openPage(pathToFileURL(path.join(folder, name, "report.html")).href, options);
  await unfoldAll(page);
  await page.locator(".canvas:empty").first().waitFor({ state: "detached" });
  return page;
}

const figure = (page: Page, id: string) => page.locator(`[data-chart="${id}"]`);
const lineCount = (page: Page) => figure(page, "cumulative").locator('[aria-label="line"]').count();

async function saved(page: Page, id: string, format: string) {
  const download = page.waitForEvent("download");
  await figure(page, id).locator("summary").click();
  await figure(page, id)
    .getByRole("button", { name: `Save as ${format}` })
    .click();

  const file = await download;
  return { name: file.suggestedFilename(), bytes: fs.readFileSync(await file.path()) };
}

/** Decodes an image apart from the report, and finds the share of it that is white. */
async function inspect(page: Page, bytes: Buffer, type: string) {
  return page.evaluate(
    async (source) => {
      const image = new Image();
      image.src = source;
      await image.decode();

      const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return {
        width: image.width,
        white: data.filter((level) => level > 245).length / data.length,
      };
    },
    `data:${type};base64,${bytes.toString("base64")}`,
  );
}

test("shows the verdict, every section and every chart, offline", async () => {
  const [result] = rpatResults<Result>(["run", "ntds.rpat"], { cwd: folder });
  const page = await open("ntds", { offline: true });

  expect(await page.locator(".headline").innerText()).toBe(headlineOf(result!.summary));
  expect(await page.locator("h2").allInnerTexts()).toEqual(
    expect.arrayContaining(result!.sections.map(({ title }) => title)),
  );
  expect(await page.locator(".canvas > svg").count()).toBe(result?.charts.length);
  expect(await page.evaluate(() => performance.getEntriesByType("resource").length)).toBe(0);
  await screenshot(page, "report");
});

test("a title and a component's name stay text", async () => {
  const page = await open("bugs");

  expect(await page.locator("h1").innerText()).toBe(hostileTitle);
  expect(await page.getByRole("rowheader", { name: hostileComponent }).count()).toBeGreaterThan(0);
  expect(await page.locator("img").count()).toBe(0);

  const { bytes } = await saved(page, "component-faults", "SVG");
  expect(bytes.toString()).toContain("&lt;/text&gt;&lt;img src=x&gt; var(--a) &amp;amp;");
  expect(bytes.toString()).not.toContain('="var(');
});

test("dated data has dates on its axes, whatever the reader's zone", async () => {
  const page = await open("bugs", { timezoneId: "America/Los_Angeles", locale: "de-DE" });
  const ticks = figure(page, "forecast").locator('[aria-label="x-axis tick label"] text');

  expect(await ticks.first().textContent()).toBe("Mar2024");
});

describe("charts", () => {
  test("the legend shows and hides models, by mouse and by keyboard", async () => {
    const page = await open("ntds");
    const legend = figure(page, "cumulative").locator(".legend");
    const before = await lineCount(page);

    await legend.getByRole("button", { name: "More" }).click();
    await legend
      .getByRole("button", { pressed: false })
      .and(page.locator(".extra"))
      .first()
      .click();
    expect(await lineCount(page)).toBe(before + 1);

    await page.keyboard.press("Space");
    expect(await lineCount(page)).toBe(before);
  });

  test("the pointer and the arrow keys read values", async () => {
    const page = await open("ntds");
    const canvas = figure(page, "cumulative").locator(".canvas");
    const tooltip = canvas.getByRole("status");

    await canvas.press("End");
    expect(await tooltip.innerText()).toMatch(/^250 days\s+Observed\s+26\s/);
    await canvas.press("ArrowLeft");
    expect(await tooltip.innerText()).toMatch(/^24\d/);
    await canvas.press("Escape");
    expect(await tooltip.innerText()).toBe("");

    await canvas.hover();
    expect(await tooltip.innerText()).toMatch(/^1[0-4]\d.* days\s+Observed\s+2\d\s/);
  });

  test.each([
    ["SVG", "forecast.svg", "image/svg+xml", "<svg", 800],
    ["PNG", "forecast.png", "image/png", "\x89PNG", 1600],
    ["JPEG", "forecast.jpg", "image/jpeg", "\xff\xd8\xff", 1600],
  ])(
    "one is saved as %s, on white even from a dark page",
    async (format, name, type, magic, width) => {
      const page = await open("ntds", { colorScheme: "dark" });
      const file = await saved(page, "forecast", format);
      const image = await inspect(page, file.bytes, type);

      expect(file.name).toBe(name);
      expect(file.bytes.toString("latin1", 0, magic.length)).toBe(magic);
      expect(image.width).toBe(width);
      expect(image.white).toBeGreaterThan(0.5);
      expect(image.white).toBeLessThan(0.99);
    },
  );
});

describe("layout", () => {
  test("a narrow page redraws its charts and does not scroll sideways", async () => {
    const page = await open("bugs");
    await page.setViewportSize({ width: 320, height: 800 });

    const plot = figure(page, "forecast").locator(".canvas > svg");
    await eventually(async () => Number(await plot.getAttribute("width"))).toBeLessThan(320);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  test("minor rows are folded on screen, and printed in full on white", async () => {
    const page = await open("ntds", { colorScheme: "dark" });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const minorRow = page.locator("tr.minor").first();
    expect(await minorRow.isVisible()).toBe(false);
    expect(await background()).not.toBe("rgb(255, 255, 255)");

    await page.emulateMedia({ media: "print" });
    expect(await minorRow.isVisible()).toBe(true);
    expect(await background()).toBe("rgb(255, 255, 255)");

    await page.emulateMedia({ media: "screen" });
    await page
      .getByRole("button", { name: /^Show \d+ more$/ })
      .first()
      .click();
    expect(await minorRow.isVisible()).toBe(true);
  });
});
