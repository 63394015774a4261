// Reading and sharing a report, with the packed extension in a real VS Code.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { inlineAnalysis } from "../browser/support/analyses.ts";
import { eventually, screenshot } from "../browser/support/chromium.ts";
import { fold, toggleFold, unfoldAll } from "../browser/support/folds.ts";
import { commandOutput, projectPath, readText } from "../helpers/index.ts";
import { lowestContrast } from "./support/contrast.ts";
import { setup, useVsCode } from "./support/session.ts";
import { setups } from "./support/setups.ts";

const session = useVsCode({
  "porting.rpat": readText(projectPath("samples/porting.rpat")),
  "porting.csv": readText(projectPath("samples/porting.csv")),
  "tracker.rpat": readText(projectPath("samples/tracker.rpat")),
  "tracker.csv": readText(projectPath("samples/tracker.csv")),
  "soak.rpat": readText(projectPath("samples/soak.rpat")),
  "soak.csv": readText(projectPath("samples/soak.csv")),
  "first.rpat": inlineAnalysis("First", "\n[target]\nmtbf = 5\n"),
  "second.rpat": inlineAnalysis("<img src=x> Second"),
});

beforeAll(() => {
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Add analyses"]]) {
    commandOutput("git", [...author, ...args], { cwd: session.folder });
  }
});

const part = (id: string) => fold(session.code.report, id);
const topOf = (id: string) =>
  part(id).evaluate((node) => Math.abs(node.getBoundingClientRect().top));

/** For what does not depend on where the analysis runs. */
const testOnce = test.runIf(setup === setups.native);

testOnce.each([
  ["light", "Light Modern", "rgb(255, 255, 255)"],
  ["high-contrast", "Dark High Contrast", "rgb(0, 0, 0)"],
  ["dark", "Dark Modern", "rgb(31, 31, 31)"],
])("text and lines stand out in the %s theme", async (kind, theme, background) => {
  const { code } = session;
  await code.analyse("porting.rpat");
  await code.chooseTheme(theme);
  await unfoldAll(code.report);

  const body = code.report.locator("body");
  await eventually(() => body.evaluate((node) => getComputedStyle(node).backgroundColor)).toBe(
    background,
  );
  const colours = (selector: string, paint: "color" | "stroke") =>
    code.report
      .locator(selector)
      .evaluateAll((nodes, name) => nodes.map((node) => getComputedStyle(node)[name]), paint);

  const texts = await colours(".headline, .status, .aside, figcaption, .legend-entry", "color");
  const lines = await colours('.plot [aria-label="line"] path', "stroke");
  expect(lowestContrast(texts, background)).toBeGreaterThan(4.5);
  expect(lowestContrast(lines, background)).toBeGreaterThan(3);
  await screenshot(code.page, `theme-${kind}`);
});

testOnce("follows the active file, and keeps each one's place and folds", async () => {
  const { code } = session;
  await code.analyse("first.rpat");
  await unfoldAll(code.report);
  await part("trend").evaluate((node) => node.scrollIntoView());

  await code.analyse("second.rpat");
  expect(await code.report.locator("h1").innerText()).toBe("<img src=x> Second");
  expect(await topOf("summary")).toBeLessThan(50);
  expect(await part("trend").getAttribute("open")).toBeNull();

  await code.analyse("first.rpat");
  expect(await topOf("trend")).toBeLessThan(2);
});

test("a live tracker shows its open reports, and each leads to its row", async () => {
  const { code } = session;
  await code.analyse("tracker.rpat");
  await eventually(() => code.editorText()).toMatch(/status = "Status"\s*\d+ open/);
  await code.page.locator(".codelens-decoration", { hasText: /Not met: \d+ open/ }).waitFor();
  await screenshot(code.page, "tracker-summary");
  await unfoldAll(code.report);
  await part("backlog").evaluate((node) => node.scrollIntoView());
  await screenshot(code.page, "tracker-backlog");

  const row = part("backlog")
    .getByRole("table", { name: "Least likely" })
    .locator("tr.source")
    .first();
  const line = await row.locator("td").first().innerText();
  await row.click();
  await eventually(() => code.cursorLine()).toBe(line);
  await screenshot(code.page, "tracker-row");
});

testOnce("a soak test shows what clean testing would meet its target", async () => {
  const { code } = session;
  await code.analyse("soak.rpat");
  await eventually(() => code.reportText()).toContain("Another 1,400 hours without a failure");
  expect(await code.reportText()).toContain("Demonstration chart");
  await toggleFold(code.report, "effort");
  expect(await part("effort").innerText()).toContain("Effort in each period");
  await screenshot(code.page, "soak");
});

testOnce("a click goes to the line behind it", async () => {
  const { code } = session;
  await code.analyse("first.rpat");
  await unfoldAll(code.report);
  await part("trend").locator(".canvas").first().click();
  await eventually(() => code.cursorLine()).toBe("3");

  await code.goToLine("title =");
  await part("data").getByRole("button", { name: "Go to the settings" }).click();
  await eventually(() => code.cursorLine()).toBe("3");
});

test("goes back to the file on disk when its editor is closed unsaved", async () => {
  const { code } = session;
  await code.analyse("first.rpat");
  await code.replaceLine("title =", 'title = "Discarded"');
  await eventually(() => code.report.locator("h1").innerText()).toBe("Discarded");

  await code.runCommand("View: Close Other Editors in Group");
  await code.page.locator(".tab.dirty .tab-actions .action-label").click();
  await code.page.getByRole("button", { name: "Don't Save" }).click();
  await eventually(() => code.reportText()).toMatch(/^First/);
});

testOnce("survives a reload, with its place, its folds and its legends", async () => {
  const { code } = session;
  const observed = code.report
    .locator('[data-chart="cumulative"]')
    .getByRole("button", { name: "Observed" });
  await code.analyse("second.rpat");
  await unfoldAll(code.report);
  await observed.click();
  await part("trend").evaluate((node) => node.scrollIntoView());
  await eventually(() => topOf("trend")).toBeLessThan(2);

  await code.reload();
  await eventually(() => code.reportText()).toContain("Second");
  expect(await observed.getAttribute("aria-pressed")).toBe("false");
  expect(await topOf("trend")).toBeLessThan(2);
  expect(await code.page.getByRole("tab", { name: "Report:" }).count()).toBe(1);
});

test("saves a chart", async () => {
  const { code, folder } = session;
  const figure = code.report.locator('[data-chart="forecast"]');
  await code.analyse("first.rpat");
  await unfoldAll(code.report);
  await figure.locator("summary").click();
  await figure.getByRole("button", { name: "Save as PNG" }).click();
  await code.acceptFileDialog("first-forecast.png");

  const file = path.join(folder, "first-forecast.png");
  await eventually(() => fs.existsSync(file)).toBe(true);
  expect(fs.readFileSync(file).toString("latin1", 1, 4)).toBe("PNG");
});

test("exports HTML, text and every chart, opening the panel to draw them", async () => {
  const { code, folder } = session;
  await code.analyse("first.rpat");
  const chartCount = await code.report.locator(".chart").count();
  await code.page.getByRole("tab", { name: "Report:" }).click({ button: "middle" });

  await code.runCommand("rpat: Export Report");
  await code.acceptFileDialog(session.shownFolder);
  await code.notification("The report is in").waitFor();

  const out = path.join(folder, "first-report");
  const names = fs.readdirSync(path.join(out, "charts"));
  expect(readText(out, "report.html")).toContain("<title>First");
  expect(readText(out, "report.txt")).toContain("26 failures");
  expect(names.filter((name) => name.endsWith(".jpg"))).toHaveLength(chartCount);
  expect(names).toContain("forecast.csv");
  expect(fs.readFileSync(path.join(out, "charts/forecast.jpg")).toString("hex", 0, 3)).toBe(
    "ffd8ff",
  );
});

test.skipIf(setup.virtual)("compares unsaved edits with HEAD", async () => {
  const { code } = session;
  await code.analyse("first.rpat");
  await code.replaceLine("mtbf =", "mtbf = 4321");
  await code.runCommand("rpat: Compare with HEAD");

  const preview = code.webview("vscode.markdown-language-features").locator("body");
  await eventually(() => preview.innerText()).toMatch(/4,?321/);
  await screenshot(code.page, "compare");
});

test.runIf(setup.virtual)("says that comparing needs git", async () => {
  const { code } = session;
  await code.analyse("first.rpat");
  await code.runCommand("rpat: Compare with HEAD");

  await eventually(() => code.notification("Comparing needs git").count()).toBe(1);
});

test("the walkthrough opens a sample", async () => {
  const { code } = session;
  await code.runCommand("Welcome: Open Walkthrough...");
  await code.pick("Get started with rpat");
  await code.page.getByRole("button", { name: "New Analysis from Data" }).waitFor();
  await screenshot(code.page, "walkthrough");
  await code.page.getByText("Or judge a test campaign").click();
  await code.page.getByRole("button", { name: "Open a Sample" }).click();

  await eventually(() => code.reportText()).toContain("Naval Tactical Data System");
});
