// Writing an analysis, with the packed extension in a real VS Code.
import { expect, test } from "vitest";
import {
  analysisOfCsv,
  inlineAnalysis,
  intervalsCsv,
  trackerExport,
} from "../browser/support/analyses.ts";
import { eventually, screenshot } from "../browser/support/chromium.ts";
import { unfoldAll } from "../browser/support/folds.ts";
import { projectPath, readText, writeFiles } from "../helpers/index.ts";
import { setup, useVsCode } from "./support/session.ts";

const session = useVsCode({
  "porting.rpat": readText(projectPath("samples/porting.rpat")),
  "porting.csv": readText(projectPath("samples/porting.csv")),
  "tracker.csv": trackerExport(),
  "undated.csv": "ID,Summary\nA,one\nB,two\n",
  "complete.rpat": inlineAnalysis("Completion"),
  "snippet.rpat": inlineAnalysis("Snippet"),
  "hover.rpat": inlineAnalysis("Hover", '\n[model]\nuse = ["jelinski-moranda"]\n'),
  "fix.rpat": inlineAnalysis("Quick fix").replace("unit =", "unti ="),
  "disk.rpat": analysisOfCsv("disk.csv"),
  "disk.csv": intervalsCsv(),
  "unsaved.rpat": analysisOfCsv("unsaved.csv"),
  "unsaved.csv": intervalsCsv(20),
  "killed.rpat": inlineAnalysis("Before"),
});

test("a sample shows charts and hints, follows a cost, and marks a mistake", async () => {
  const { code } = session;
  await code.analyse("porting.rpat");
  await unfoldAll(code.report);
  await eventually(() => code.report.locator(".canvas > svg").count()).toBeGreaterThan(8);
  await code.editor.locator('.view-line [class*="dyn-rule"]').first().waitFor();
  const verdict = await code.report.locator(".status").innerText();
  await eventually(() => code.verdictInStatusBar.innerText()).toContain(verdict);

  const release = code.report.locator(".key-figure", { hasText: /cheapest/i }).locator(".value");
  const daysToGo = async () => Number(/[\d.]+/.exec(await release.innerText())?.[0] ?? 0);
  const before = await daysToGo();
  await code.replaceLine("fix_after_release =", "fix_after_release = 20");
  await eventually(daysToGo).toBeGreaterThan(before);

  await code.replaceLine("fix_after_release =", "fix_afer_release = 900");
  await code.editor.locator(".squiggly-error").first().waitFor({ state: "attached" });
  await eventually(() => code.report.getByRole("alert").innerText()).toContain("fix_afer_release");
  expect(await code.report.locator(".report.stale .canvas > svg").count()).toBeGreaterThan(8);
  await screenshot(code.page, "mistake");
});

test("a data file's menu makes an analysis of its defects", async () => {
  const { code, folder } = session;
  await code.inExplorer("tracker.csv").click({ button: "right" });
  await code.chooseFromMenu("New Analysis from Data");

  await eventually(() => code.reportText()).toContain("60 bugs");
  expect(readText(folder, "tracker.rpat")).toContain('dates = "Opened"');
  await screenshot(code.page, "new-analysis");
});

test("a data file with no usable column gets an analysis that says so", async () => {
  const { code } = session;
  await code.inExplorer("undated.csv").click({ button: "right" });
  await code.chooseFromMenu("New Analysis from Data");

  await eventually(() => code.reportText()).toContain('"Summary"');
  expect(await code.report.locator('.verdict[data-status="invalid"]').count()).toBe(1);
});

test("completion offers keys and models", async () => {
  const { code } = session;
  await code.analyse("complete.rpat");

  await code.typeAtEnd('[model]\nuse = ["jelin"]\n');
  await code.page.keyboard.type("meth");
  await code.suggestion("method").waitFor();
  await code.page.keyboard.press("Escape");

  for (const key of ["ArrowUp", "End", "ArrowLeft", "ArrowLeft", "Control+Space"]) {
    await code.page.keyboard.press(key);
  }
  await code.suggestion("jelinski-moranda").waitFor();
  await code.page.keyboard.press("Tab");
  await eventually(() => code.editorText()).toContain('use = ["jelinski-moranda"');
});

test("a snippet adds a target, which brings a verdict", async () => {
  const { code } = session;
  await code.analyse("snippet.rpat");
  await code.typeAtEnd("\n");
  await code.page.keyboard.type("target-mt");
  await code.suggestion("target-mtbf").waitFor();
  await code.page.keyboard.press("Tab");

  await code.report.locator('.verdict[data-status="not-met"]').waitFor();
});

test("hovering on a model gives its fit", async () => {
  const { code } = session;
  await code.analyse("hover.rpat");
  // The lens moves the lines below it, and would take the word from under the pointer.
  await code.editor.locator(".codelens-decoration", { hasText: "Failures slowing down" }).waitFor();
  await eventually(() => code.editorText()).toContain("N = 31.2");
  await code.pointAt('"jelinski-moranda"');

  await eventually(() => code.page.locator(".monaco-hover:visible").innerText()).toContain("31.2");
  await screenshot(code.page, "hover");
});

test("a quick fix mends a misspelt key", async () => {
  const { code } = session;
  await code.analyse("fix.rpat");
  await code.goToLine("unti =");
  await code.editor.locator(".squiggly-error").waitFor({ state: "attached" });

  await code.page.keyboard.press("Control+.");
  await code.page.locator(".action-widget .monaco-list-row.focused", { hasText: "unit" }).waitFor();
  await code.page.keyboard.press("Enter");
  await eventually(() => code.reportText()).toContain("26 failures");
  expect(await code.editorText()).toContain('unit = "days"');
});

test("a data file that changes on disk is analysed again", async () => {
  const { code, folder } = session;
  await code.analyse("disk.rpat");
  expect(await code.reportText()).toContain("26 failures");

  writeFiles(folder, { "disk.csv": intervalsCsv(23) });
  await eventually(() => code.reportText()).toContain("23 failures");
});

test("unsaved edits to a data file count until they are reverted", async () => {
  const { code } = session;
  await code.analyse("unsaved.rpat");
  await code.open("unsaved.csv");

  await code.typeAtEnd("40\n");
  await eventually(() => code.reportText()).toContain("21 failures");
  await code.typeAtEnd("50\n");
  await eventually(() => code.reportText()).toContain("22 failures");

  await code.runCommand("File: Revert File");
  await eventually(() => code.reportText()).toContain("20 failures");
});

test.skipIf(setup.virtual)(
  "a killed server is replaced, and a hung one is killed when the user restarts it",
  async () => {
    const { code, server } = session;
    const replaced = (old: number[]) =>
      eventually(() => server.languageServers().map((id) => old.includes(id))).toEqual([false]);
    await code.analyse("killed.rpat");

    const first = server.languageServers();
    expect(first).toHaveLength(1);
    process.kill(first[0]!, "SIGKILL");
    await replaced(first);
    await code.replaceLine("title =", 'title = "After the kill"');
    await eventually(() => code.reportText()).toContain("After the kill");

    const second = server.languageServers();
    process.kill(second[0]!, "SIGSTOP");
    await code.runCommand("rpat: Restart Server");
    await replaced(second);
    await code.replaceLine("title =", 'title = "After the restart"');
    await eventually(() => code.reportText()).toContain("After the restart");
  },
);

test("the log says which engine runs, and why", async () => {
  const { code, server } = session;
  await code.runCommand("rpat: Restart Server");
  await code.analyse("hover.rpat");

  await eventually(() => code.logText()).toMatch(setup.log);
  await eventually(() => server.languageServers().length).toBe(setup.inBrowser ? 0 : 1);
});
