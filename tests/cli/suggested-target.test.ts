// The target that `init` suggests, switched on by hand and by the editor's quick fix.
import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import {
  projectPath,
  readText,
  rpat,
  rpatOutput,
  rpatResults,
  tempFolder,
  writeFiles,
} from "../helpers/index.ts";
import type { OpenDocument, TextEdit } from "../server/lsp-process.ts";
import { fromCsv, intervalsCsv, ntds, workspace } from "../server/workspace.ts";

interface Result {
  summary: { status: string };
}

interface Action {
  title: string;
  edit: { changes: Record<string, TextEdit[]> };
}

/** An invented export of one bug a day for 120 days, with `cells(i)` after its id and date. */
function dailyBugs(header: string, cells: (i: number) => string): string {
  const rows = Array.from({ length: 120 }, (_, i) => {
    const day = new Date(Date.UTC(2024, 0, 1 + i)).toISOString().slice(0, 10);
    return `A-${i},${day},${cells(i)}\n`;
  });
  return `Issue key,Created,${header}\n${rows.join("")}`;
}

/** Every fourth bug is open, and they take the `priorities` in turn. */
function withPriorities(...priorities: string[]): string {
  const cells = (i: number) => `${i % 4 ? "Done" : "Open"},${priorities[i % priorities.length]}`;
  return dailyBugs("Status,Priority", cells);
}

function uncommented(text: string): string {
  return text.replace(
    /^# (?=\[(backlog|target)\]|(where|exclude|open|failures|mission|mtbf) = )/gm,
    "",
  );
}

async function offersAt(document: OpenDocument, part: string): Promise<Action[]> {
  const actions = await document.ask<Action[]>("codeAction", {
    range: document.rangeOf(part),
    context: { diagnostics: [] },
  });
  return actions.filter(({ title }) => title.includes("example target"));
}

function take(document: OpenDocument, action: Action | undefined): void {
  document.apply(action?.edit.changes[document.uri]?.[0] as TextEdit);
}

describe("with its comment marks removed, the suggestion for", () => {
  test.each([
    [
      "open bugs is that no blocker is open",
      withPriorities("Minor", "Critical", "Major", "Blocker", "Minor"),
      { backlog: { where: { Priority: ["Blocker", "Critical"] } }, target: { open: 0 } },
    ],
    [
      "a tracker that has had no blocker yet will count the first",
      withPriorities("Low", "High", "Medium"),
      { backlog: { exclude: { Priority: ["Low", "Medium"] } }, target: { open: 0 } },
    ],
    [
      "a tracker with critical bugs alone will count it too",
      withPriorities("Minor", "Critical", "Major"),
      { backlog: { exclude: { Priority: ["Major", "Minor"] } }, target: { open: 0 } },
    ],
    [
      "30 open bugs, none severe, is fewer",
      withPriorities("Low", "Medium"),
      { target: { open: 10 } },
    ],
    [
      "30 open bugs without a severity is fewer",
      dailyBugs("Status", (i) => (i % 4 ? "Done" : "Open")),
      { target: { open: 10 } },
    ],
    [
      "an export that does not say what is open limits new bugs",
      dailyBugs("Priority", () => "Blocker"),
      { target: { failures: 10, mission: 30 } },
    ],
    [
      "an export of closed bugs alone limits new bugs",
      dailyBugs("Status", () => "Done"),
      { target: { failures: 10, mission: 30 } },
    ],
    [
      "a tracker with one bug a month looks further ahead",
      `Issue key,Created\n${Array.from({ length: 12 }, (_, i) => `A-${i},${new Date(Date.UTC(2024, i, 15)).toISOString()}\n`).join("")}`,
      { target: { failures: 1, mission: 90 } },
    ],
    ["a campaign is an MTBF", intervalsCsv(ntds), { target: { mtbf: 50 } }],
    [
      "a campaign in a larger unit is as much smaller",
      intervalsCsv(ntds.map((days) => days / 1000)),
      { target: { mtbf: 0.05 } },
    ],
    ["counts is an MTBF", "week,count\n1,9\n2,6\n3,4\n4,2\n", { target: { mtbf: 1 } }],
  ])("%s", (_, csv, expected) => {
    const cwd = tempFolder({ "a.csv": csv });
    const text = uncommented(rpatOutput(["init", "a.csv"], { cwd }));
    const { backlog, target } = parse(text);
    expect({ backlog, target }).toEqual(expected);

    writeFiles(cwd, { "a.rpat": text });
    expect(rpatResults<Result>(["run", "a.rpat"], { cwd })[0].summary.status).toBe("not-met");
  });
});

test("the newest release is offered where there are several", () => {
  const init = (version: (i: number) => string) =>
    rpatOutput(["init", "a.csv"], {
      cwd: tempFolder({ "a.csv": dailyBugs("Affects Version/s", version) }),
    });
  expect(init((i) => (i < 60 ? "3.9" : "3.10.1"))).toContain('# [releases]\n# current = "3.10"');
  expect(init(() => "3.9")).not.toContain("[releases]");
});

describe("one quick fix", () => {
  test.each([
    ["a tracker", readText(projectPath("samples/tracker.csv")), "no open Blocker or Critical bugs"],
    ["a campaign", intervalsCsv(ntds), "50 time units between failures"],
  ])("switches on what init wrote for %s", async (_, csv, words) => {
    const { folder, open } = await workspace({ "a.csv": csv });
    const text = rpatOutput(["init", "a.csv"], { cwd: folder });
    const document = open(text);
    const hints = async () =>
      (await document.diagnostics()).filter(({ severity }) => severity === 4);
    expect(await hints()).toMatchObject([
      { code: "no-target", range: { start: document.rangeOf("# An example").start } },
    ]);
    expect(await offersAt(document, "[data]")).toEqual([]);

    const offers = await offersAt(document, "# [target]");
    expect(offers.map(({ title }) => title)).toEqual([`Use the example target: ${words}`]);
    take(document, offers[0]);
    expect(document.text).toBe(uncommented(text));
    expect(await document.result()).toMatchObject({ summary: { status: "not-met" } });
    expect(await hints()).toEqual([]);
  });

  test.each([
    ["a campaign", fromCsv, "\n[target]\nmtbf = 50\n"],
    [
      "a tracker with its own blockers",
      '[data]\nfile = "a.csv"\n[backlog]\nwhere = { Priority = "Minor" }\n',
      "\n[target]\nopen = 0\n",
    ],
    [
      "a tracker in weeks",
      '[data]\nfile = "a.csv"\nunit = "weeks"\nwhere = { Status = "Done" }\n',
      "\n[target]\nfailures = 10\nmission = 4\n",
    ],
  ])("adds a target to a hand-written file on %s", async (_, text, added) => {
    const { open } = await workspace({ "a.csv": withPriorities("Minor", "Blocker") });
    const document = open(text);
    take(document, (await offersAt(document, "[data]"))[0]);
    expect(document.text).toBe(text + added);
    expect(await document.result()).toMatchObject({ summary: { status: "not-met" } });
  });

  test("is not mentioned by the commands", () => {
    const cwd = tempFolder({ "a.csv": intervalsCsv(ntds) });
    writeFiles(cwd, { "a.rpat": rpatOutput(["init", "a.csv"], { cwd }) });
    for (const command of ["run", "check"]) {
      const { status, stdout, stderr } = rpat([command, "a.rpat"], { cwd });
      expect(stdout + stderr).not.toContain("no-target");
      expect(status).toBe(0);
    }
  });
});
