// An export in pages, and its extract, with the packed extension in a real VS Code.
import { expect, test } from "vitest";
import { eventually, screenshot } from "../browser/support/chromium.ts";
import { analysisOf, csvOf, reports } from "../cli/exports.ts";
import { readText, writeFiles } from "../helpers/index.ts";
import { useVsCode } from "./support/session.ts";

const wordy = reports().map((row) => ({ ...row, Description: "word ".repeat(6000) }));

const session = useVsCode({
  "bugs.rpat": analysisOf('"pages/*.csv"'),
  "pages/1.csv": csvOf(wordy.slice(0, 20)),
});

test("a new page is picked up, and a lens leads to an extract in the pages' place", async () => {
  const { code, folder } = session;
  await code.analyse("bugs.rpat");
  await eventually(() => code.reportText()).toContain("16 bugs");
  writeFiles(folder, { "pages/2.csv": csvOf(wordy.slice(20)) });
  await eventually(() => code.reportText()).toContain("32 bugs");

  await code.editor.getByRole("button", { name: "save a small extract" }).click();
  await code.acceptFileDialog("bugs-extract.csv");
  const offer = code.page.getByRole("button", { name: "Use It as data.file" });
  await offer.waitFor();
  await screenshot(code.page, "extract");
  expect(readText(folder, "bugs-extract.csv")).toContain("SIM-39");

  await offer.click();
  await eventually(() => code.editorText()).toContain('file = "bugs-extract.csv"');
  await eventually(() => code.reportText()).toContain("Read from bugs-extract.csv");
  expect(await code.reportText()).toContain("32 bugs");
});
