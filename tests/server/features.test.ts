import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { projectPath, readText } from "../helpers/index.ts";
import { OpenDocument, type TextEdit, uriOf } from "./lsp-process.ts";
import type { Position, Range } from "./rpc-client.ts";
import { fromCsv, ntds, twoModels, workspace } from "./workspace.ts";

const tracker = '[data]\nfile = "bugs.csv"\n';
const live = '[data]\nfile = "live.csv"\n';
const liveCsv = `Created,Resolved,Status,Priority,Affects Version/s
2024-03-01,2024-03-04,Done,Blocker,3.9.1
2024-03-02,,Done,Minor,3.10
2024-03-05,,Parked,Minor,3.10
2024-03-09,,Open,Minor,3.10
`;
const everywhere = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } };

/** Opens `marked`, in which | is the cursor, and waits for its data to be read. */
async function openAtCursor(marked: string): Promise<[OpenDocument, Position]> {
  const { open } = await workspace({ "old/2023.csv": "", "live.csv": liveCsv });
  const document = open(marked.replace("|", ""));
  await document.result(() => true);
  return [document, document.positionAt(marked.indexOf("|"))];
}

async function completions(
  document: OpenDocument,
  position: Position,
): Promise<Map<string, TextEdit>> {
  const { items } = await document.ask<{ items: { label: string; textEdit: TextEdit }[] }>(
    "completion",
    { position },
  );
  return new Map(items.map(({ label, textEdit }) => [label, textEdit]));
}

describe("completion, mostly in text that does not parse", () => {
  test.each([
    ["|", "[data]", "[data]"],
    ["[co|", "cost", "[cost]"],
    ["[|]", "model.weibull", "[model.weibull]"],
    ["[model.jel|]", "jelinski-moranda", "[model.jelinski-moranda]"],
    ["[cost]\n|\n[target]", "testing", "[cost]\ntesting = \n[target]"],
    ["[cost]\ntes|tng = 1", "testing", "[cost]\ntesting = 1"],
    ["target.|", "mtbf", "target.mtbf = "],
    ["[model]\nmethod = |", "mle", '[model]\nmethod = "mle"'],
    ['[model]\nuse = ["gamma", "wei|', "weibull", '[model]\nuse = ["gamma", "weibull"'],
    ["[model]\nuse = [\n  |\n]", "hazard", '[model]\nuse = [\n  "hazard"\n]'],
    ["[model.xie]\nfixed = { N = 3, | }", "alpha", "[model.xie]\nfixed = { N = 3, alpha =  }"],
    ['[data]\nfile = "|"', "old/", '[data]\nfile = "old/"'],
    ['[data]\nfile = "old/|"', "old/2023.csv", '[data]\nfile = "old/2023.csv"'],
    ['[data]\nfile = """\nold/|\n"""', "old/2023.csv", '[data]\nfile = """\nold/2023.csv\n"""'],
    ['model.method = """\\\n  m|x\\\n"""', "mle", 'model.method = """\\\n  mle\\\n"""'],
    ["model.use = ['''\nwei|''']", "weibull", "model.use = ['''\nweibull''']"],
    ['model.method = """|"""', "mle", 'model.method = """mle"""'],
    ['model.method = """m|\ntitle = "a"', "mle", 'model.method = """mle\ntitle = "a"'],
    ['[data]\nfile = |"x"', "old/", '[data]\nfile = "old/"'],
    [`${live}closed = "Re|`, "Resolved", `${live}closed = "Resolved"`],
    [`${live}open_statuses = ["|"]`, "Parked", `${live}open_statuses = ["Parked"]`],
    [`${live}[releases]\ncurrent = |`, "3.10", `${live}[releases]\ncurrent = "3.10"`],
    [`${live}[releases]\ncurrent = "7|"`, "3.9", `${live}[releases]\ncurrent = "3.9"`],
    [`${live}[releases.dates]\n|`, "3.9", `${live}[releases.dates]\n"3.9" = `],
    [
      `${live}[backlog.where]\nPriority = |`,
      "Blocker",
      `${live}[backlog.where]\nPriority = "Blocker"`,
    ],
    [`${tracker}dates = "Cr|`, "Created", `${tracker}dates = "Created"`],
    [`${tracker}where = { Iss| }`, "Issue Type", `${tracker}where = { "Issue Type" =  }`],
    [`${tracker}where = { "Issue Type" = | }`, "Bug", `${tracker}where = { "Issue Type" = "Bug" }`],
    [
      `${tracker}[data.exclude]\nComponent = ["|"]`,
      "Shell",
      `${tracker}[data.exclude]\nComponent = ["Shell"]`,
    ],
    [`${tracker}[portability]\nkernel = |`, "Kernel", `${tracker}[portability]\nkernel = "Kernel"`],
  ])("%j offers %s", async (marked, label, completed) => {
    const [document, position] = await openAtCursor(marked);
    const edit = (await completions(document, position)).get(label);
    const onItsLine = { line: position.line };
    expect(edit?.range).toMatchObject({ start: onItsLine, end: onItsLine });
    expect(edit?.range.start.character).toBeLessThanOrEqual(position.character);
    expect(edit?.range.end.character).toBeGreaterThanOrEqual(position.character);
    document.apply(edit as TextEdit);
    expect(document.text).toBe(completed);
  });

  test.each([
    ["[cost]\ntesting = 1\n|", "testing"],
    ["[cost]\n|", "mtbf"],
    ["[cost]\n# |", "testing"],
    ['[model]\nmethod = "mle"|', "mle"],
    ['[model]\nuse = ["gamma", |]', "gamma"],
    ['model.method = "|""\nm"""', "mle"],
    ["model.use = [[\n|\n]]", "gamma"],
    ["[model.moranda]\nfixed = { | }", "N"],
  ])("%j does not offer %s", async (marked, label) => {
    expect([...(await completions(...(await openAtCursor(marked)))).keys()]).not.toContain(label);
  });
});

describe("hover", () => {
  test.each([
    ["[target]\nconfi|dence =", /How sure.*Default: `0.9`/s],
    [fromCsv.replace("jelinski", "jel|inski"), /phi.*Fit to this data.*`N` = 31\.22 \(/s],
    [`${fromCsv}[model.jelinski-moranda]\nstart = { |N = 30 }`, /`N`.*31\.22/s],
    ["[model.goel-|okumoto]", /\*\*exponential\*\*: an NHPP model/],
    [
      `[data]\nfi|le = "bugs.csv"\nwhere = { "Issue Type" = "Bug" }\n${twoModels}`,
      /30 rows read.*20 used.*10 filtered out/s,
    ],
    [`${tracker}component = "Comp|onent"\n${twoModels}`, /Kernel/],
    [
      live.replace("data", "da|ta") + twoModels,
      /1 open.*1 closed\n.*1 closed on an unknown date.*1 not known/s,
    ],
    [`${live}[releases]\ncurr|ent = "3.9"\n${twoModels}`, /newest first: 3.?\.10, 3.?\.9/],
  ])("%j", async (marked, expected) => {
    const [document, position] = await openAtCursor(marked);
    await document.result();
    const { contents } = await document.ask<{ contents: { value: string } }>("hover", { position });
    expect(contents.value).toMatch(expected);
  });
});

test("inlay hints and lenses are those of the newest text", async () => {
  const { open } = await workspace();
  const document = open(`${fromCsv}[model.jelinski-moranda] # mine\n\n[target]\nmtbf = 30\n`);
  const hintOnModel = async (): Promise<string | undefined> => {
    const hints = await document.ask<{ position: Position; label: string }[]>("inlayHint", {
      range: everywhere,
    });
    const { line, character } = document.rangeOf("[model.jelinski-moranda]").end;
    return hints.find(({ position }) => position.line === line && position.character === character)
      ?.label;
  };

  expect(await hintOnModel()).toContain("31.2");
  document.replace("# mine", "\nfixed = { N = 77 }");
  expect(await hintOnModel()).toContain("77");

  expect(await document.ask("codeLens")).toContainEqual({
    range: expect.objectContaining({ start: document.rangeOf("[target]").start }) as Range,
    command: expect.objectContaining({
      command: "rpat.showPanel",
      arguments: [document.uri],
    }) as object,
  });
});

describe("in a half-width editor", () => {
  interface InlayHint {
    position: Position;
    label: string;
    tooltip: string;
  }

  test("hints that share a line name their models, with the rest on hover", async () => {
    const document = (await workspace()).open(fromCsv);
    const hints = await document.ask<InlayHint[]>("inlayHint", { range: document.rangeOf("use") });
    expect(hints).toHaveLength(1);
    expect(hints[0]?.label).toMatch(/^jelinski-moranda\b.*…$/);
    expect(hints[0]?.tooltip).toMatch(/^jelinski-moranda: .*31\.2.*\nexponential: /s);
  });

  test.each(fs.readdirSync(projectPath("samples")).filter((name) => name.endsWith(".rpat")))(
    "the hints and lenses of %s fit",
    async (name) => {
      const { server } = await workspace();
      const file = projectPath("samples", name);
      const document = new OpenDocument(server, uriOf(file), readText(file));

      const hints = await document.ask<InlayHint[]>("inlayHint", { range: everywhere });
      expect(hints).not.toEqual([]);
      for (const { position } of hints) {
        const onLine = hints.filter((each) => each.position.line === position.line);
        const labels = onLine.map(({ label }) => ` ${label}`).join("");
        // A line of more than 50 columns still gets 20 for its hint.
        expect(Math.min(position.character, 49) + labels.length, labels).toBeLessThanOrEqual(70);
        expect(labels).not.toMatch(/\([^)]*$/);
      }

      const lenses = await document.ask<{ range: Range; command: { title: string } }[]>("codeLens");
      for (const { range, command } of lenses) {
        expect(command.title).not.toContain("…");
        const onLine = lenses.filter((each) => each.range.start.line === range.start.line);
        expect(onLine.map((each) => each.command.title).join("").length).toBeLessThanOrEqual(60);
      }
    },
  );
});

test("a path in triple quotes links to its file", async () => {
  const { folder, open } = await workspace();
  const document = open('[data]\nfile = """bugs.csv"""');
  expect(await document.ask("documentLink")).toMatchObject([
    { range: document.rangeOf("bugs.csv"), target: uriOf(folder, "bugs.csv") },
  ]);
});

test("symbols, folding and the link to the data", async () => {
  const { folder, open } = await workspace();
  const document = open(`${tracker}where = { A = 1 }\n\n[model]\nuse = [\n"xie",\n]\n[cost`);

  expect(await document.ask("documentSymbol")).toMatchObject([
    { name: "data", children: [{ name: "file" }, { name: "where", children: [{ name: "A" }] }] },
    { name: "model", children: [{ name: "use" }] },
    { name: "cost" },
  ]);
  expect(await document.ask("foldingRange")).toEqual([
    { startLine: 0, endLine: 2 },
    { startLine: 4, endLine: 7 },
    { startLine: 5, endLine: 7 },
  ]);
  expect(await document.ask("documentLink")).toMatchObject([
    { range: document.rangeOf("bugs.csv"), target: uriOf(folder, "bugs.csv") },
  ]);
});

describe("a quick fix removes its problem", () => {
  interface Action {
    diagnostics: { code: string }[];
    edit: { changes: Record<string, TextEdit[]> };
  }

  test.each([
    ["the nearest key", `${tracker}dats = "Created"\n${twoModels}`, 'dates = "Created"'],
    ["missing quotes", `[data]\nfile = bugs.csv\n${twoModels}`, 'file = "bugs.csv"'],
    ["the nearest column", `${tracker}dates = "Craeted"\n${twoModels}`, 'dates = "Created"'],
    ["pin the detected columns", `${tracker}${twoModels}`, 'dates = "Created"'],
    ["keep only defects", `${tracker}dates = "Created"\n${twoModels}`, '"Issue Type" = '],
    [
      "fix N",
      `[data]\nintervals = [${ntds.join(", ")}]\n[model]\nuse = "embedded-oss"\n`,
      "[model.embedded-oss]\nfixed = { N = ",
    ],
  ])("%s", async (_, text, gained) => {
    const document = (await workspace()).open(text);
    const actions = await document.ask<Action[]>("codeAction", {
      range: everywhere,
      context: { diagnostics: [] },
    });
    const editOf = (action: Action): TextEdit => action.edit.changes[document.uri]?.[0] as TextEdit;
    const action = actions.find((each) => document.textAfter(editOf(each)).includes(gained));
    expect(action).toBeDefined();

    document.apply(editOf(action as Action));
    const left = await document.diagnostics();
    expect(left.filter(({ severity }) => severity === 1)).toEqual([]);
    expect(left.map(({ code }) => code)).not.toContain(action?.diagnostics[0]?.code);
  });
});
