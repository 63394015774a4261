// Each answer is in a form that the client has said it can take.
import { describe, expect, onTestFinished, test } from "vitest";
import { editorCapabilities } from "./capabilities.ts";
import { LspProcess, type OpenDocument, type TextEdit } from "./lsp-process.ts";
import { fromCsv, intervalsCsv, twoModels, workspace } from "./workspace.ts";

const bare = { capabilities: {} };
const editsOnly = { capabilities: { workspace: { applyEdit: true } } };
const misspelt = fromCsv.replace("intervals", "intervls");

interface Command {
  title: string;
  command: string;
  arguments: unknown[];
}

interface Item {
  label: string;
  kind: number;
  documentation?: unknown;
}

function fixes<T>(document: OpenDocument, context = {}): Promise<T[]> {
  const range = document.rangeOf("intervls");
  return document.ask<T[]>("codeAction", { range, context: { diagnostics: [], ...context } });
}

async function itemsAtEnd(document: OpenDocument, back = 0): Promise<Item[]> {
  const position = document.positionAt(document.text.length - back);
  return (await document.ask<{ items: Item[] }>("completion", { position })).items;
}

describe("quick fixes", () => {
  test.each([
    [editorCapabilities, { codeActionKinds: ["quickfix"] }, undefined],
    [editsOnly.capabilities, true, { commands: ["rpat.applyFix"] }],
    [{}, undefined, undefined],
  ])("are announced as the client can use them (%#)", async (capabilities, actions, commands) => {
    const server = new LspProcess();
    onTestFinished(async () => void (await server.shutDown()));
    const reply = await server.request<{ capabilities: Record<string, unknown> }>("initialize", {
      capabilities,
    });
    expect(reply.capabilities.codeActionProvider).toEqual(actions);
    expect(reply.capabilities.executeCommandProvider).toEqual(commands);
  });

  test("are commands that ask for the edit, without literals", async () => {
    const { server, open } = await workspace({}, editsOnly);
    const document = open(misspelt);
    const [fix] = await fixes<Command>(document);
    expect(Object.keys(fix ?? {})).toEqual(["title", "command", "arguments"]);

    await server.request("workspace/executeCommand", fix);
    const { edit } = await server.notice<{ edit: { changes: Record<string, TextEdit[]> } }>(
      "workspace/applyEdit",
    );
    document.apply(edit.changes[document.uri]?.[0] as TextEdit);
    expect(document.text).toBe(fromCsv);

    await expect(server.request("workspace/executeCommand", fix)).rejects.toThrow("has changed");
    await expect(
      server.request("workspace/executeCommand", { command: "rpat.showPanel" }),
    ).rejects.toThrow("-32602");
    expect(server.notices("workspace/applyEdit")).toHaveLength(1);
  });

  test("are not offered to a client that cannot apply them", async () => {
    expect(await fixes((await workspace({}, bare)).open(misspelt))).toEqual([]);
  });

  test("are literals otherwise, unless another kind is asked for", async () => {
    const document = (await workspace()).open(misspelt);
    expect(await fixes(document, { only: ["quickfix"] })).toMatchObject([{ isPreferred: true }]);
    expect(await fixes(document, { only: ["refactor"] })).toEqual([]);
  });
});

test("symbols are flat without the hierarchy, and of the first version's kinds", async () => {
  const document = (await workspace({}, bare)).open("[data]\nwhere = { A = 1 }\n[cost]");
  const at = (part: string) => ({ uri: document.uri, range: document.rangeOf(part) });
  expect(await document.ask("documentSymbol")).toEqual([
    { name: "data", kind: 3, location: at("[data]\nwhere = { A = 1 }") },
    { name: "where", kind: 3, location: at("where = { A = 1 }"), containerName: "data" },
    { name: "A", kind: 7, location: at("A = 1"), containerName: "where" },
    { name: "cost", kind: 3, location: at("[cost]") },
  ]);
});

describe("help", () => {
  async function hoverOn(part: string, text: string, params: object) {
    const files = { "odd.csv": "Created,Kind\n2024-03-01,**a_b** `c`\n2024-03-05,<d>\n" };
    const document = (await workspace(files, params)).open(text);
    await document.result();
    const position = document.rangeOf(part).start;
    const hover = await document.ask<{ contents: { kind: string; value: string } }>("hover", {
      position,
    });
    return hover.contents;
  }

  test.each([
    [undefined, "plaintext"],
    [["plaintext", "markdown"], "plaintext"],
    [["markdown"], "markdown"],
  ])("for the formats %j is %s", async (contentFormat, kind) => {
    const capabilities = { textDocument: { hover: { contentFormat } } };
    const contents = await hoverOn("jelinski", fromCsv, { capabilities });
    expect(contents.kind).toBe(kind);
    expect(contents.value).toMatch(/jelinski-moranda.*Fit to this data.*31\.22/s);
    expect(/\*\*|`|---/.test(contents.value)).toBe(kind === "markdown");
  });

  test("in plain text shows the data as it is written", async () => {
    const text = `[data]\nfile = "odd.csv"\ncomponent = "Kind"\n${twoModels}`;
    const { value } = await hoverOn("Kind", text, bare);
    expect(value).toContain("**a_b** `c`");
    expect(value).not.toContain("\\");
  });

  test("for a completion is a plain string without Markdown", async () => {
    const documentationFor = async (params: object) => {
      const items = await itemsAtEnd((await workspace({}, params)).open("[target]\n"));
      return items.find(({ label }) => label === "confidence")?.documentation;
    };
    expect(await documentationFor(bare)).toMatch(/^target\.confidence: .*Default: 0\.9\./s);
    expect(await documentationFor({})).toMatchObject({ kind: "markdown" });
  });
});

test("completions keep to the first version's kinds", async () => {
  const highestKinds = async (params: object) => {
    const { open } = await workspace({ "old/a.csv": "" }, params);
    const lists = [
      await itemsAtEnd(open('data.file = ""'), 1),
      await itemsAtEnd(open("model.method = ", "b.rpat")),
    ];
    return lists.map((items) => Math.max(...items.map(({ kind }) => kind)));
  };
  expect(await highestKinds(bare)).toEqual([17, 12]);
  expect(await highestKinds({})).toEqual([19, 20]);
});

test.each([
  [{}, true],
  [bare, false],
])("related information and links' tooltips need their capabilities (%#)", async (params, has) => {
  const { open } = await workspace({ "ntds.csv": intervalsCsv([3, 4, -5, 6]) }, params);
  const document = open(fromCsv);
  const error = (await document.diagnostics()).find(({ severity }) => severity === 1);
  expect(error?.message).toMatch(/^ntds\.csv:4: /);
  expect(Object.hasOwn(error ?? {}, "relatedInformation")).toBe(has);
  const links = await document.ask<object[]>("documentLink");
  expect(links.map((link) => "tooltip" in link)).toEqual([has]);
});
