import { expect, onTestFinished, test } from "vitest";
import { type Files, programPath, tempFolder, writeFiles } from "../helpers/index.ts";
import { analysisOfCsv, inlineAnalysis, intervalsCsv } from "./support/analyses.ts";
import { startListening } from "./support/child.ts";
import { eventually, screenshot } from "./support/chromium.ts";
import { fold, reportText, unfoldAll } from "./support/folds.ts";
import { useBrowser } from "./support/pages.ts";

const open = useBrowser();

async function serve(files: Files) {
  const folder = tempFolder(files);
  const server = await startListening(programPath, ["serve", "--root", folder, "--port", "0"]);
  onTestFinished(() => server.stop());
  return { folder, server };
}

test("follows the analysis and its data on disk, and keeps the reader's place and folds", async () => {
  const analysis = analysisOfCsv("data.csv");
  const { folder, server } = await serve({ "a.rpat": analysis, "data.csv": intervalsCsv() });
  const page = await open(server.address);
  await eventually(() => reportText(page)).toContain("26 failures");
  await screenshot(page, "live");

  const trend = fold(page, "trend");
  await unfoldAll(page);
  await trend.locator("> summary").focus();
  await trend.evaluate((section) => section.scrollIntoView());
  writeFiles(folder, { "data.csv": intervalsCsv(24) });
  await eventually(() => reportText(page)).toContain("24 failures");
  expect(Math.abs((await trend.boundingBox())!.y)).toBeLessThan(2);
  expect(await trend.locator("> summary:focus").count()).toBe(1);

  writeFiles(folder, { "a.rpat": `title = "Renamed"\n${analysis}` });
  await eventually(() => page.locator("h1").innerText()).toBe("Renamed");
  await page.reload();
  await eventually(() => reportText(page)).toContain("Renamed");
  expect(await trend.getAttribute("open")).toBe("");
});

test("dims the last good result while the file is broken", async () => {
  const { folder, server } = await serve({ "a.rpat": inlineAnalysis("Good") });
  const page = await open(server.address);
  await eventually(() => reportText(page)).toContain("Good");

  writeFiles(folder, { "a.rpat": inlineAnalysis("Broken", "untt = 1\n") });
  await eventually(() => page.getByRole("alert").innerText()).toContain("untt");
  expect(await page.locator(".report.stale h1").innerText()).toBe("Good");

  writeFiles(folder, { "a.rpat": inlineAnalysis("Mended") });
  await eventually(() => reportText(page)).toContain("Mended");
  expect(await page.locator(".banner").isVisible()).toBe(false);
});

test("shows the file that the address names, and any other that is chosen", async () => {
  const files = { "a.rpat": inlineAnalysis("First"), "more/b c.rpat": inlineAnalysis("Second") };
  const { server } = await serve(files);
  const address = new URL(server.address);
  address.searchParams.set("file", "more/b c.rpat");

  const page = await open(address.href);
  expect(await page.locator("h1").innerText()).toBe("Second");

  await page.getByLabel("Analysis", { exact: true }).selectOption("a.rpat");
  await eventually(() => reportText(page)).toContain("First");
  await page.reload();
  await eventually(() => reportText(page)).toContain("First");
});

test("says so when the server has gone", async () => {
  const { server } = await serve({ "a.rpat": inlineAnalysis("Alone") });
  const page = await open(server.address);
  await server.stop();

  await eventually(() => page.getByRole("alert").innerText()).toContain("No connection");
  expect(await page.locator(".report.stale h1").innerText()).toBe("Alone");
});
