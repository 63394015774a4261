// Several data files, and extracts, as an editor meets them.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { analysisOf, csvOf, reports } from "../cli/exports.ts";
import { tempFolder, writeFiles } from "../helpers/index.ts";
import { OpenDocument, type TextEdit, uriOf } from "./lsp-process.ts";
import type { Range } from "./rpc-client.ts";
import { intervalsCsv, ntds, workspace } from "./workspace.ts";

const pages = {
  "x/1.csv": intervalsCsv(ntds.slice(0, 10)),
  "x/2.csv": intervalsCsv(ntds.slice(10)),
};

describe("several files", () => {
  test("are watched, as is the folder for one that comes or goes", async () => {
    const { server, folder, open } = await workspace(pages);
    const document = open(analysisOf('"x/*.csv"', ""));
    await server.resultWith(26);
    expect(await server.notice("rpat/dependencies")).toEqual({
      uri: document.uri,
      files: [uriOf(folder, "x/1.csv"), uriOf(folder, "x/2.csv")],
      folders: [uriOf(folder, "x")],
    });

    writeFiles(folder, { "x/3.csv": intervalsCsv([50]) });
    await server.resultWith(27);
    fs.rmSync(path.join(folder, "x/1.csv"));
    await server.resultWith(17);
  });

  test("a pattern that matched nothing finds its first file", async () => {
    const { server, folder, open } = await workspace();
    expect((await open(analysisOf('"x/*.csv"', "")).result()).summary.status).toBe("invalid");
    writeFiles(folder, pages);
    await server.resultWith(26);
  });

  test("the unsaved edits of any are used, and its problems are shown in it", async () => {
    const { server, folder, open } = await workspace(pages);
    const document = open(analysisOf('"x/*.csv"', 'intervals = "interval"'));
    await document.result();
    const uri = uriOf(folder, "x/2.csv");
    const buffer = new OpenDocument(server, uri, intervalsCsv([30, 40]), "csv");
    await server.resultWith(12);
    buffer.replace("40", "-40");
    expect(await document.diagnostics(uri)).toMatchObject([{ range: { start: { line: 2 } } }]);
  });

  test("each has a link, a line in the hover, and completion", async () => {
    const { folder, open } = await workspace(pages);
    const document = open(analysisOf('["ntds.csv", "x/*.csv"]', ""));
    await document.result();
    const links = await document.ask<{ target: string; range: Range }[]>("documentLink");
    expect(links.map(({ range, target }) => [document.textAt(range), target])).toEqual([
      ["ntds.csv", uriOf(folder, "ntds.csv")],
      ["x/*.csv", uriOf(folder, "x/1.csv")],
    ]);

    const position = document.rangeOf("*").start;
    expect(JSON.stringify(await document.ask("hover", { position }))).toContain("x/2.csv: 16 rows");
    const { items } = await document.ask<{ items: { label: string }[] }>("completion", {
      position,
    });
    expect(items.map(({ label }) => label)).toEqual(["x/1.csv", "x/2.csv"]);
  });

  test("Restricted Mode neither lists nor reads what is outside the workspace", async () => {
    const outside = tempFolder({ "private.csv": intervalsCsv(ntds) });
    const { folder, open } = await workspace(pages, {
      initializationOptions: { restricted: true },
    });
    fs.symlinkSync(path.join(outside, "private.csv"), path.join(folder, "x/3.csv"));

    const files = [`"${outside}/*.csv"`, '"x/*.csv"', `["ntds.csv", "${outside}/p*"]`];
    for (const [i, file] of files.entries()) {
      const result = await open(analysisOf(file, ""), `${i}.rpat`).result();
      expect(result.diagnostics[0]?.message).toContain("outside the workspace");
      expect(JSON.stringify(result)).not.toContain("private");
    }
  });
});

describe("an extract", () => {
  test("comes with the edit that makes the analysis use it", async () => {
    const { server, folder, open } = await workspace({ "raw.csv": csvOf(reports()) });
    const document = open(analysisOf('["raw.csv"]', 'where = { Reporter = "Bo Marsh" }\n'));
    const { csv, edit } = await server.request<{ csv: string; edit: TextEdit }>("rpat/extract", {
      uri: document.uri,
      file: "small.csv",
    });
    writeFiles(folder, { "small.csv": csv });
    document.apply(edit);
    expect(document.text).toBe(analysisOf('"small.csv"', 'where = { Reporter = "2" }\n'));
    expect((await document.result()).data?.failures).toBe(10);
  });

  test("is offered for a large raw export only", async () => {
    const wordy = reports().map((row) => ({ ...row, Description: "word ".repeat(6000) }));
    const { open } = await workspace({ "big.csv": csvOf(wordy), "small.csv": csvOf(reports()) });
    const lenses = async (name: string) =>
      JSON.stringify(await open(analysisOf(`"${name}.csv"`), `${name}.rpat`).ask("codeLens"));
    expect(await lenses("big")).toContain("rpat.extractData");
    expect(await lenses("small")).not.toContain("rpat.extractData");
  });
});
