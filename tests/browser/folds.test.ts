// The first screen, the folds and the view of all charts, on results that are made to measure.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import type { Diagnostic, Paragraph, Result } from "../../vscode-extension/charts/result.ts";
import { createFolder, projectPath, readText, removeFolder, rpatOutput } from "../helpers/index.ts";
import { chart, result, series } from "../renderer/builders.ts";
import { eventually, screenshot } from "./support/chromium.ts";
import { fold, toggleFold } from "./support/folds.ts";
import { useBrowser } from "./support/pages.ts";

const samples = ["tracker", "porting", "soak"];
const folder = createFolder();
const open = useBrowser();

beforeAll(() => {
  for (const name of samples) {
    rpatOutput(["report", projectPath("samples", `${name}.rpat`), "-o", name], { cwd: folder });
  }
});
afterAll(() => removeFolder(folder));

const addressOf = (name: string) => pathToFileURL(path.join(folder, name)).href;

/** An exported page, with another result in it. */
function pageOf(shown: Result): string {
  const name = `${crypto.randomUUID()}.html`;
  const page = readText(folder, "soak/report.html").replace(
    /(?<=id="result">).*?(?=<\/script>)/s,
    () => JSON.stringify(shown),
  );
  fs.writeFileSync(path.join(folder, name), page);
  return addressOf(name);
}

function paragraph(text: string, tone: Paragraph["tone"] = "plain") {
  return { type: "paragraph", text, tone, range: null } as const;
}

function diagnostic(severity: Diagnostic["severity"], message: string): Diagnostic {
  return { severity, message, code: "x", file: null, range: null };
}

/** Only its section "asked" has `open`, and it has no `next`, which an older rpat leaves out. */
function small(given: Partial<Result> = {}): Result {
  const slot = (id: string) => ({ type: "chart", id }) as const;
  return result("It holds.", {
    charts: ["a", "b", "c"].map((id) => chart({ id, series: [series("Fit")] })),
    sections: [
      { id: "plain", title: "Plain", range: null, blocks: [slot("a"), slot("b")] },
      { id: "asked", title: "Asked", range: null, open: true, blocks: [slot("c")] },
      { id: "weak", title: "Weak", range: null, blocks: [paragraph("Poor fit.", "warning")] },
    ],
    ...given,
  });
}

function idsOf(page: Page, selector: string): Promise<string[]> {
  return page
    .locator(`body ${selector}`)
    .evaluateAll((nodes: HTMLElement[]) =>
      nodes.map(({ dataset }) => dataset.part ?? dataset.chart ?? ""),
    );
}

const openFolds = (page: Page) => idsOf(page, ".fold[open]");
const drawn = (page: Page) => idsOf(page, ".chart:has(.canvas > svg)");
const allCharts = (page: Page) => page.getByRole("button", { name: "All charts" });

async function bottomOf(page: Page, selector: string): Promise<number> {
  const { y, height } = (await page.locator(selector).boundingBox())!;
  return y + height;
}

test.each(samples)("the answer of %s is on the first screen, at any width", async (name) => {
  const page = await open(addressOf(`${name}/report.html`));

  for (const width of [450, 640, 1400]) {
    await page.setViewportSize({ width, height: 800 });
    for (const part of [".verdict", ".key-figures", ".summary .chart", ".next"]) {
      expect(await bottomOf(page, part), `${part} at ${width}`).toBeLessThanOrEqual(800);
    }
    await screenshot(page, `first-screen-${name}-${width}`);
  }
});

test("only a fold that asks starts open, and a chart is drawn when its fold opens", async () => {
  const page = await open(pageOf(small()));
  expect(await openFolds(page)).toEqual(["asked"]);
  expect(await drawn(page)).toEqual(["a", "c"]);
  expect(await page.locator(".next").count()).toBe(0);

  await fold(page, "plain").locator("> summary").press("Enter");
  await eventually(() => drawn(page)).toEqual(["a", "b", "c"]);
});

test("the reader's choice of folds wins, and outlives a reload", async () => {
  const page = await open(pageOf(small()));
  await toggleFold(page, "asked");
  await toggleFold(page, "plain");
  await eventually(() => drawn(page)).toContain("b");

  await page.reload();
  expect(await openFolds(page)).toEqual(["plain"]);
});

test("a page that may store nothing still folds", async () => {
  const frame = `<iframe sandbox="allow-scripts" src="${pageOf(small())}" height="700"></iframe>`;
  fs.writeFileSync(path.join(folder, "framed.html"), `<p class="headline">Artifact</p>${frame}`);
  const framed = (await open(addressOf("framed.html"))).frameLocator("iframe");

  await toggleFold(framed, "plain");
  await framed.locator('[data-chart="b"] .canvas > svg').waitFor();
});

test("one control shows every chart, keeps the focus and is remembered", async () => {
  const page = await open(pageOf(small()));
  await allCharts(page).press("Space");
  expect(await idsOf(page, ".all-charts .chart:has(.canvas > svg)")).toEqual(["a", "b", "c"]);
  await page.keyboard.press("Space");
  expect(await openFolds(page)).toEqual(["asked"]);

  await allCharts(page).click();
  await page.reload();
  expect(await allCharts(page).getAttribute("aria-pressed")).toBe("true");
  expect(await drawn(page)).toEqual(["a", "b", "c"]);
});

test("warnings are in the open, notes are folded, and neither moves the answer", async () => {
  const { summary } = small();
  const rows = Array.from({ length: 40 }, (_, row) => `Row ${row}.`);
  const page = await open(
    pageOf(
      small({
        summary: { ...summary, next: [paragraph("Go.")], points: [paragraph("Doubt.", "warning")] },
        diagnostics: [
          ...rows.map((row) => diagnostic("info", `Note on ${row}`)),
          ...[...rows, "Doubt."].map((row) => diagnostic("warning", row)),
        ],
      }),
    ),
  );
  const problems = page.getByRole("list", { name: "Errors and warnings" });

  expect(await bottomOf(page, ".next")).toBeLessThan(800);
  expect(await problems.locator("li:visible").allInnerTexts()).toEqual(["Doubt.", ...rows]);
  expect(await fold(page, "weak").innerText()).toMatch(/^Weak\s+1 warning$/);
  expect(await fold(page, "diagnostics").innerText()).toMatch(/^Notes\s+40$/);

  await page.locator(".verdict").getByRole("button", { name: "41 warnings" }).click();
  expect(await problems.evaluate((node) => node === document.activeElement)).toBe(true);
  await allCharts(page).click();
  expect(await problems.locator("li:visible").count()).toBe(41);
});

test("printing shows every section and chart, and then gives the reader's view back", async () => {
  const page = await open(pageOf(small({ diagnostics: [diagnostic("info", "Note.")] })));
  // This listener comes before the page's own, and copies what went to the printer.
  await page.addInitScript(() => {
    addEventListener("afterprint", () => {
      document.head.append(document.querySelector(".report")!.cloneNode(true));
    });
  });
  await page.reload();
  await allCharts(page).click();
  await page.pdf();

  const count = (selector: string) => page.locator(`head ${selector}`).count();
  expect(await count(".fold[open]")).toBe(4);
  expect(await count('.canvas > svg[width="800"]')).toBe(3);

  expect(await allCharts(page).getAttribute("aria-pressed")).toBe("true");
  await allCharts(page).click();
  expect(await openFolds(page)).toEqual(["asked"]);
});
