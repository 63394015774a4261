import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { commit, git } from "../cli/analyses.ts";
import {
  commandOutput,
  projectPath,
  rpatOutput,
  rpatResults,
  tempFolder,
  writeFiles,
} from "../helpers/index.ts";
import { uriOf } from "../server/lsp-process.ts";
import { workspace } from "../server/workspace.ts";

interface Result {
  data: { failures: number; end: number; unit: string };
  fits: { log_likelihood: number | null }[];
}

const layouts = projectPath("tests/fixtures/layouts");
const readable = fs.readdirSync(layouts).filter((name) => !/^\.|no-opened/.test(name));

function fitted(file: string, cwd: string): unknown {
  const [{ data, fits }] = rpatResults<Result>(["fit", file], { cwd });
  return [data.failures, data.end, data.unit, fits.map((fit) => fit.log_likelihood)];
}

/** A folder with the data file and what `rpat init` prints for it, as a.rpat. */
function initialised(name: string, contents: string | Buffer): { cwd: string; text: string } {
  const cwd = tempFolder({ [name]: contents });
  const text = rpatOutput(["init", name], { cwd });
  writeFiles(cwd, { "a.rpat": text });
  return { cwd, text };
}

describe("rpat init", () => {
  test.each(readable)("describes %s as run reads it", (name) => {
    const { cwd, text } = initialised(name, fs.readFileSync(`${layouts}/${name}`));
    expect(text).toMatch(/^# 12 bugs in 48 days, from 2024-03-01 to 2024-04-17/);
    const lines = text.trimEnd().split("\n");
    expect(lines.length).toBeLessThanOrEqual(20);
    expect(lines.filter((line) => line.length > 60)).toEqual([]);
    expect(fitted("a.rpat", cwd)).toEqual(fitted(name, cwd));
  });

  test("keeps the start of periods that are not numbered from 1", () => {
    const { cwd } = initialised("weeks.csv", "week,count\n14,9\n15,4\n16,2\n17,1\n");
    expect(fitted("a.rpat", cwd)).toEqual([16, 4, "weeks", expect.any(Array)]);
  });

  test("a file's own text cannot become settings", () => {
    const header = 'found\n[cost]\r"\u0007 \\ on';
    const csv = `id,"${header.replaceAll('"', '""')}"\n1,2024-03-01\n2,2024-03-02\n3,2024-03-09\n`;
    const { cwd, text } = initialised('it\'s "odd".csv', csv);
    expect(text).not.toMatch(/^\[cost\]/m);
    expect(fitted("a.rpat", cwd)).toEqual([3, 9, "days", expect.any(Array)]);
  });
});

describe("release dates from git tags", () => {
  const csv = "Created\n2024-03-01\n2024-03-20\n2024-04-20\n2024-05-02\n";

  function tagReleases(folder: string): void {
    git(folder, "init", "--quiet");
    commit(folder);
    for (const [tag, day] of Object.entries({
      "v0.8.0": "2023-06-01",
      "v0.9.0": "2024-01-10",
      "v0.10.0-rc1": "2024-03-05",
      "v0.10.0": "2024-03-15",
      "v0.10.1": "2024-03-25",
      "plugin-7.0": "2024-03-26",
      "backup-2024-04-01": "2024-04-01",
      "release/1.0": "2024-04-15",
      "v1.1.0": "2024-09-01",
    })) {
      const env = {
        GIT_CONFIG_GLOBAL: "/dev/null",
        GIT_COMMITTER_NAME: "Test",
        GIT_COMMITTER_EMAIL: "test@example.invalid",
        GIT_COMMITTER_DATE: `${day}T12:00:00Z`,
      };
      commandOutput("git", ["tag", "--message", "Tag", tag], { cwd: folder, env });
    }
  }

  test("are those of the releases that bear on the history", () => {
    const cwd = tempFolder({
      "bugs.csv": csv,
      "named.csv": "Created,Version\n2024-03-01,5\n2024-05-01,6\n",
    });
    expect(rpatOutput(["init", "bugs.csv"], { cwd })).not.toContain("releases");
    tagReleases(cwd);
    const text = rpatOutput(["init", "bugs.csv"], { cwd });
    expect(text).toContain(
      '[releases.dates] # from the git tags\n"0.9" = 2024-01-10\n"0.10" = 2024-03-15\n"1.0" = 2024-04-15\n',
    );
    writeFiles(cwd, { "a.rpat": text });
    expect(fitted("a.rpat", cwd)).toEqual(fitted("bugs.csv", cwd));
    expect(rpatOutput(["init", "named.csv"], { cwd })).not.toContain("releases.dates");
    expect(rpatOutput(["init", "bugs.csv"], { cwd, env: { PATH: "" } })).not.toContain("releases");
  });

  test.each([false, true])("in the editor, with Restricted Mode %s", async (restricted) => {
    const { server, folder } = await workspace(
      { "dated.csv": csv },
      { initializationOptions: { restricted } },
    );
    tagReleases(folder);
    const { text } = await server.request<{ text: string }>("rpat/init", {
      uri: uriOf(folder, "dated.csv"),
    });
    expect(text.includes("[releases.dates]")).toBe(!restricted);
  });
});
