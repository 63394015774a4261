import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { commandOutput, tempFolder, writeFiles } from "../helpers/index.ts";
import { schemaChecker } from "../helpers/schemas.ts";
import { OpenDocument, shownDiagnostics, uriOf } from "./lsp-process.ts";
import type { Diagnostic, Result, ResultNotice } from "./rpc-client.ts";
import { fromCsv, intervalsCsv, ntds, twoModels, workspace } from "./workspace.ts";

const isError = ({ severity }: Diagnostic): boolean => severity === 1;

describe("results", () => {
  test("come in stages that each follow the schema, the complete one last", async () => {
    const { server, open } = await workspace();
    const complete = await open(fromCsv).result();
    const stages = server.notices<ResultNotice>("rpat/result").map(({ result }) => result);

    expect(stages.length).toBeGreaterThan(1);
    expect(stages.at(-1)).toBe(complete);
    expect(complete.fits.map(({ model }) => model)).toEqual(["jelinski-moranda", "exponential"]);
    expect(stages.flatMap(schemaChecker("result"))).toEqual([]);
  });

  test("are never sent for a version that the server knows to be stale", async () => {
    const { server, open } = await workspace();
    const document = open(`[data]\nintervals = [${ntds.join(", ")}]\nend = 300\n`);
    for (let end = 301; end < 330; ++end) {
      document.replace(`end = ${end - 1}`, `end = ${end}`);
      await document.ask("foldingRange");
      server.forget();
      await new Promise((resolve) => setTimeout(resolve, end % 7));
      const versions = server.notices<ResultNotice>("rpat/result").map(({ version }) => version);
      expect(versions.filter((version) => version !== document.version)).toEqual([]);
    }
    expect(await server.request("rpat/analyze", { uri: document.uri })).toMatchObject({
      data: { end: 329 },
    });
  });

  test("an unsaved document finds its data in the workspace", async () => {
    const { server } = await workspace();
    const result = await new OpenDocument(server, "untitled:Untitled-1", fromCsv).result();
    expect(result.data?.failures).toBe(26);
  });

  test("rpat/analyze reads a file that is not open, whatever its name", async () => {
    const name = "é %41 #1.rpat";
    const { server, folder } = await workspace({ [name]: fromCsv });
    const result = await server.request<Result>("rpat/analyze", { uri: uriOf(folder, name) });
    expect(result).toMatchObject({ complete: true, data: { failures: 26 } });
  });

  test("long work shows progress, which ends", async () => {
    const capabilities = { window: { workDoneProgress: true } };
    const intervals = Array.from({ length: 20_000 }, (_, i) => 1 + (i % 17) + i / 999);
    const { server, open } = await workspace(
      { "ntds.csv": intervalsCsv(intervals) },
      { capabilities },
    );
    const progress = (kind: string): Promise<{ token: string }> =>
      server.notice<{ token: string; value: { kind: string } }>(
        "$/progress",
        ({ value }) => value.kind === kind,
      );

    // Each edit restarts the analysis, so it runs for as long as it takes.
    const document = open('[data]\nfile = "ntds.csv"\nend = 9000000\n');
    const typing = setInterval(
      () =>
        document.replace(
          `end = ${8_999_999 + document.version}`,
          `end = ${9_000_000 + document.version}`,
        ),
      20,
    );
    const { token } = await progress("begin");
    clearInterval(typing);
    document.replace("end", "edn");
    expect((await progress("end")).token).toBe(token);
  });
});

describe("diagnostics", () => {
  test("keep their place after non-ASCII edits, and go when the document closes", async () => {
    const { server, open } = await workspace();
    const document = open('data = { unit = "😀", file = "ntds.csv", end = 300 }');
    document.replace("😀", "日😀😀");
    document.replace("end", "edn");

    const shown = await document.diagnostics();
    expect(shown.map(({ range }) => document.textAt(range))).toEqual(["edn"]);

    document.close();
    await server.request("rpat/files", {});
    expect(shownDiagnostics(server, document.uri)).toEqual([]);
  });

  test("a data problem is on the data file's line until no document uses that file", async () => {
    const { server, folder, open } = await workspace({ "ntds.csv": intervalsCsv([3, 4, -5, 6]) });
    const dataUri = uriOf(folder, "ntds.csv");
    const first = open(fromCsv);
    const second = open(fromCsv.replace("ntds.csv", "../ntds.csv"), "sub/b.rpat");
    fs.mkdirSync(path.join(folder, "sub"));

    const [echo] = (await first.diagnostics()).filter(isError);
    expect(echo?.message).toMatch(/^ntds\.csv:4: /);
    expect(await second.diagnostics(dataUri)).toMatchObject([{ range: { start: { line: 3 } } }]);

    first.close();
    expect(await second.diagnostics(dataUri)).toHaveLength(1);
    second.close();
    await server.request("rpat/files", {});
    expect(shownDiagnostics(server, dataUri)).toEqual([]);
  });
});

describe("a changed data file reruns the analysis", () => {
  test("on disk, with no help from the client, even one that was missing", async () => {
    const { server, folder, open } = await workspace();
    const document = open(fromCsv.replace("ntds.csv", "later.csv"));
    expect((await document.result()).summary.status).toBe("invalid");
    expect(await server.notice("rpat/dependencies")).toEqual({
      uri: document.uri,
      files: [uriOf(folder, "later.csv")],
    });

    for (const count of [20, 21]) {
      writeFiles(folder, { "later.csv": intervalsCsv(ntds.slice(0, count)) });
      expect((await server.resultWith(count)).version).toBe(1);
    }
  });

  test("in an unsaved buffer, until that is closed", async () => {
    const { server, folder, open } = await workspace();
    await open(fromCsv).result();
    const buffer = new OpenDocument(
      server,
      uriOf(folder, "ntds.csv"),
      intervalsCsv([...ntds, 50]),
      "csv",
    );
    await server.resultWith(27);
    buffer.replace("50\n", "50\n60\n");
    await server.resultWith(28);

    server.forget();
    buffer.close();
    await server.resultWith(26);
    expect(server.notices<ResultNotice>("rpat/result").some(({ uri }) => uri === buffer.uri)).toBe(
      false,
    );
  });

  test("on disk while the editor holds it open unedited", async () => {
    const { server, folder, open } = await workspace();
    new OpenDocument(server, uriOf(folder, "ntds.csv"), intervalsCsv(ntds), "csv");
    const document = open(fromCsv);
    await document.result();
    writeFiles(folder, { "ntds.csv": intervalsCsv([...ntds, 50]) });
    expect(await server.request("rpat/analyze", { uri: document.uri })).toMatchObject({
      data: { failures: 27 },
    });
  });

  test("a client that can watch files is asked to, while the document is open", async () => {
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    const { server, open } = await workspace({}, { capabilities });
    const document = open(fromCsv);
    expect(await server.notice("client/registerCapability")).toMatchObject({
      registrations: [{ registerOptions: { watchers: [{ globPattern: "**/ntds.csv" }] } }],
    });
    document.close();
    await server.notice("client/unregisterCapability");
  });
});

describe("requests", () => {
  test("rpat/init gives a text that analyses the export's bugs", async () => {
    const { server, folder, open } = await workspace({ "empty.csv": "" });
    const init = (name: string): Promise<{ text: string | null; diagnostics: unknown[] }> =>
      server.request("rpat/init", { uri: uriOf(folder, name) });

    const { text } = await init("bugs.csv");
    expect((await open(text ?? "").result((result) => result.data !== null)).data?.failures).toBe(
      20,
    );
    expect(await init("empty.csv")).toMatchObject({
      text: null,
      diagnostics: [{ severity: "error" }],
    });
  });

  test("rpat/report gives the page, the text and the charts of the unsaved text", async () => {
    const { server, open } = await workspace();
    const document = open(`title = "Unsaved"\n${fromCsv}`);
    const report = await server.request<{ html: string; text: string; files: { name: string }[] }>(
      "rpat/report",
      { uri: document.uri },
    );
    expect(report.html).toMatch(/^<!doctype html>/i);
    expect(report.text).toContain("Unsaved");
    expect(report.files[0]?.name).toMatch(/^charts\/.+\.csv$/);

    document.replace("intervals", "intervls");
    await expect(server.request("rpat/report", { uri: document.uri })).rejects.toThrow("intervls");
  });

  test("rpat/diff compares a commit with the files and their unsaved edits", async () => {
    const { server, folder, open } = await workspace({ "a.rpat": fromCsv });
    const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
    for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "First"]]) {
      commandOutput("git", args, { cwd: folder });
    }
    writeFiles(folder, { "ntds.csv": intervalsCsv([...ntds, 50]) });

    const { uri } = open(`title = "Prüfung"\n${fromCsv}[target]\nmtbf = 4321\n`);
    const diff = await server.request<{ markdown: string; text: string }>("rpat/diff", { uri });
    expect(diff.markdown).toMatch(/26.*27/);
    expect(diff.text).toMatch(/target\.mtbf.*4321/);
    expect(diff.text).not.toContain(folder);
    await expect(server.request("rpat/diff", { uri, base: "no-such" })).rejects.toThrow("no-such");
  });
});

describe("restricted mode", () => {
  const restricted = { initializationOptions: { restricted: true } };

  test("reads inside the workspace and nowhere else", async () => {
    const outside = tempFolder({ "secret.csv": intervalsCsv(ntds) });
    const { server, folder, open } = await workspace({}, restricted);
    fs.symlinkSync(outside, path.join(folder, "link"));
    expect((await open(fromCsv).result()).data?.failures).toBe(26);

    const secret = path.join(outside, "secret.csv");
    const ways = [
      secret,
      path.relative(folder, secret),
      "link/secret.csv",
      "no/../link/secret.csv",
    ];
    for (const [i, way] of ways.entries()) {
      const { diagnostics } = await open(
        `data.file = "${way}"\n${twoModels}`,
        `${i}.rpat`,
      ).result();
      expect(diagnostics[0]?.message).toContain("outside the workspace");
    }
    await expect(server.request("rpat/init", { uri: uriOf(secret) })).rejects.toThrow("outside");

    const listing = open('data.file = "link/"', "list.rpat");
    const position = listing.positionAt(listing.text.length - 1);
    expect(await listing.ask("completion", { position })).toMatchObject({ items: [] });

    const event = { added: [{ uri: uriOf(outside) }], removed: [] };
    server.notify("workspace/didChangeWorkspaceFolders", { event });
    expect(await server.request("rpat/analyze", { uri: uriOf(folder, "0.rpat") })).toMatchObject({
      data: { failures: 26 },
    });
  });

  test("runs no git", async () => {
    const { server, open } = await workspace({}, restricted);
    await expect(server.request("rpat/diff", { uri: open(fromCsv).uri })).rejects.toThrow(
      "Restricted Mode",
    );
  });
});
