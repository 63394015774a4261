// dist/rpat.html, opened from the disk. `npm test` and `npm run package` make it.
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { csvOf, reports } from "../cli/exports.ts";
import { projectPath, readText, rpatOutput, tempFolder } from "../helpers/index.ts";
import { analysisOfCsv, intervalsCsv, trackerExport } from "./support/analyses.ts";
import { eventually, screenshot } from "./support/chromium.ts";
import { reportText } from "./support/folds.ts";
import { useBrowser } from "./support/pages.ts";

const address = pathToFileURL(projectPath("dist/rpat.html")).href;
const open = useBrowser("#choose");

type Texts = Record<string, string>;

function pick(page: Page, files: Texts): Promise<void> {
  const chosen = Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: "",
    buffer: Buffer.from(text),
  }));
  return page.locator("#picker").setInputFiles(chosen);
}

async function drop(page: Page, target: string, files: Texts): Promise<void> {
  const dataTransfer = await page.evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) {
      transfer.items.add(new File([text], name));
    }
    return transfer;
  }, files);
  await page.locator(target).dispatchEvent("drop", { dataTransfer });
}

function press(page: Page, name: string | RegExp): Promise<void> {
  return page.getByRole("button", { name }).click();
}

async function saved(page: Page, button: string): Promise<{ name: string; text: string }> {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return { name: download.suggestedFilename(), text: readText(await download.path()) };
}

async function typeAtEnd(page: Page, text: string): Promise<void> {
  await page.getByRole("textbox", { name: "Settings" }).focus();
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText(text);
}

test("a dropped export gets the settings of rpat init and the report of rpat run, with no request", async () => {
  const files = { "bugs #1 é.csv": trackerExport() };
  const cwd = tempFolder(files);
  const page = await open(address);
  const requests: string[] = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await page.reload();

  await drop(page, ".drop-zone", files);
  await eventually(() => reportText(page)).toContain("60 bugs");
  const { name, text } = await saved(page, "Save settings");
  expect(name).toBe("bugs #1 é.rpat");
  expect(text).toBe(rpatOutput(["init", "bugs #1 é.csv"], { cwd }));

  fs.writeFileSync(path.join(cwd, name), text);
  const { summary } = JSON.parse(rpatOutput(["run", name, "--format", "json"], { cwd }));
  expect(await page.locator(".key-figure .value").allInnerTexts()).toEqual(
    summary.figures.map(({ value }: { value: string }) => value),
  );
  expect((await saved(page, "Save report")).text).toContain("60 bugs");
  expect(requests.filter((url) => !url.startsWith("blob:"))).toEqual([address]);
});

test("the policy keeps the page and its worker from a server that they could otherwise reach", async () => {
  const asked: string[] = [];
  const server = http.createServer((request, response) => {
    asked.push(request.url ?? "");
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const tryFetch = (url: string) => fetch(url, { mode: "no-cors" }).then(Boolean, () => false);
  const tryImage = (src: string) =>
    new Promise((resolve) => Object.assign(new Image(), { onerror: resolve, src }));

  // Not the test's own page, on which a breach of the policy counts as a fault.
  const browser = (await open(address)).context().browser()!;
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(pathToFileURL(path.join(tempFolder({ "a.html": "" }), "a.html")).href);
  await page.evaluate(tryFetch, `${origin}/without-policy`);

  await page.goto(address);
  await pick(page, { "a.csv": intervalsCsv() });
  await eventually(() => reportText(page)).toContain("26 failures");
  await page.evaluate(tryFetch, `${origin}/page`);
  await page.evaluate(tryImage, `${origin}/image`);
  await page.workers().at(-1)!.evaluate(tryFetch, `${origin}/worker`);

  expect(asked).toEqual(["/without-policy"]);
});

test("a question is answered with the keyboard alone, and users' text stays text", async () => {
  const kind = "<img src=x>";
  const page = await open(address);
  const chooser = page.waitForEvent("filechooser");
  await page.keyboard.press("Tab");
  await eventually(() => page.evaluate(() => document.activeElement?.id)).toBe("choose");
  await page.keyboard.press("Enter");
  const text = trackerExport().replaceAll("Bug", kind);
  await (await chooser).setFiles({ name: "<b>.csv", mimeType: "", buffer: Buffer.from(text) });

  const fix = page.locator(".fix", { hasText: kind });
  await fix.waitFor();
  expect(await reportText(page)).toContain("65 bugs");
  await screenshot(page, "standalone-question");
  await eventually(async () => {
    await page.keyboard.press("Tab");
    return fix.evaluate((node) => node === document.activeElement);
  }).toBe(true);
  await page.keyboard.press("Enter");

  await eventually(() => reportText(page)).toContain("60 bugs");
  expect(await page.locator("img, b").count()).toBe(0);
  expect(await page.evaluate(() => document.activeElement?.id)).toBe("problems");
});

test("a mistake is shown at its line, and mended by its button", async () => {
  const page = await open(address);
  await pick(page, { "a.rpat": analysisOfCsv("a.csv"), "a.csv": intervalsCsv() });
  await eventually(() => reportText(page)).toContain("26 failures");

  await typeAtEnd(page, "[target]\nmtfb = 5\n");
  await page.locator(".problems li", { hasText: /^Line 6 .*mtfb/ }).waitFor();
  expect(await page.locator(".cm-lintRange-error").innerText()).toBe("mtfb");
  await screenshot(page, "standalone-mistake");
  await page.locator(".fix", { hasText: "mtbf" }).click();
  await eventually(() => page.locator(".verdict").getAttribute("data-status")).toMatch(/met$/);

  await typeAtEnd(page, "");
  await page.keyboard.type("confi");
  await page.getByRole("option", { name: /^confidence/ }).click();
  expect((await saved(page, "Save settings")).text).toMatch(/\nmtbf = 5\nconfidence/);
});

test("pages count together, and more can be added or brought up to date", async () => {
  const rows = reports();
  const page = await open(address);
  await pick(page, { "1.csv": csvOf(rows.slice(0, 15)), "2.csv": csvOf(rows.slice(15, 30)) });
  await eventually(() => reportText(page)).toContain("24 bugs");

  await drop(page, ".cm-content", { "3.csv": csvOf(rows.slice(30, 35)) });
  await press(page, "Add as more pages");
  await eventually(() => reportText(page)).toContain("28 bugs");

  await pick(page, { "3.csv": csvOf(rows.slice(30)) });
  await eventually(() => reportText(page)).toContain("32 bugs");
});

test("a kind of bug that only one page has is not filtered out unseen", async () => {
  const rows = reports().map((row, index) =>
    index >= 30 && row["Issue Type"] === "Bug" ? { ...row, "Issue Type": "Defect" } : row,
  );
  const page = await open(address);
  await pick(page, { "1.csv": csvOf(rows.slice(0, 30)), "2.csv": csvOf(rows.slice(30)) });

  await page.locator(".problems li", { hasText: "Story" }).locator(".fix").first().click();
  await eventually(() => reportText(page)).toContain("32 bugs");
});

test("a file that cannot be read is named, and the analysis on the screen stays", async () => {
  const huge = path.join(tempFolder({ "huge.csv": "" }), "huge.csv");
  fs.truncateSync(huge, 5 * 2 ** 30);
  const page = await open(address);
  const failure = page.locator(".failure");

  await pick(page, { "empty.csv": "" });
  await eventually(() => failure.innerText()).toMatch(/^empty\.csv: .*empty/);
  await page.locator("#picker").setInputFiles(huge);
  await eventually(() => failure.innerText()).toMatch(/^huge\.csv: .*(GB|MB)/);

  await pick(page, { "a.csv": intervalsCsv() });
  await typeAtEnd(page, "# mine\n");
  await pick(page, { "empty.csv": "" });
  await page.getByText("discards the edits").waitFor();
  await press(page, "Start a new analysis");
  await failure.waitFor();
  expect(await reportText(page)).toContain("26 failures");
  expect((await saved(page, "Save settings")).text).toContain("# mine");
});

test("the sample is labelled, fits a phone and gives way to real data, and the licences are there", async () => {
  const page = await open(address, { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
  await press(page, /sample/);
  await eventually(() => reportText(page)).toMatch(/^Simulated/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await screenshot(page, "standalone-narrow");

  await pick(page, { "tracker.csv": trackerExport() });
  await eventually(() => reportText(page)).toContain("60 bugs");
  expect(await reportText(page)).not.toContain("Simulated");

  await press(page, "Licences");
  const licences = await page.getByRole("dialog").innerText();
  for (const name of ["The rpat authors", "MINPACK", "@observablehq/plot", "@codemirror/view"]) {
    expect(licences).toContain(name);
  }
});
