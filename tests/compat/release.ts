// The tests that every frozen release has.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { commit, git } from "../cli/analyses.ts";
import { projectPath, readText, rpat, rpatResults, tempFolder } from "../helpers/index.ts";
import { compileSchema } from "../helpers/schemas.ts";
import { uriOf } from "../server/lsp-process.ts";
import type { RpcClient } from "../server/rpc-client.ts";

interface Frozen {
  failures: Record<string, number>;
  commands: { line: string; status: number; prints?: string; fields?: object; writes?: string[] }[];
  requests: { method: string; file?: string; params?: object; answer: string[] }[];
  charts: string[];
  extension: { id: string; commands: string[]; settings: Record<string, string> };
}

interface Result {
  file: string;
  data: { failures: number };
  charts: { id: string }[];
}

export function testRelease(folderName: string) {
  const release = projectPath("tests/compat", folderName);
  const analyses = path.join(release, "analyses");
  const frozen = JSON.parse(readText(release, "interface.json")) as Frozen;

  function checkout(): string {
    const folder = tempFolder();
    fs.cpSync(analyses, folder, { recursive: true });
    git(folder, "init", "--quiet");
    commit(folder);
    return folder;
  }

  test("every file opens whole, and its result keeps every field and chart", () => {
    const faults = compileSchema(JSON.parse(readText(release, "result.schema.json")) as object);
    const results = rpatResults<Result>(["run", ...Object.keys(frozen.failures)], {
      cwd: analyses,
    });

    expect(Object.fromEntries(results.map((each) => [each.file, each.data.failures]))).toEqual(
      frozen.failures,
    );
    expect(results.flatMap(faults)).toEqual([]);
    expect(results.flatMap((each) => each.charts.map((chart) => chart.id))).toEqual(
      expect.arrayContaining(frozen.charts),
    );
  });

  test.each(fs.readdirSync(analyses).filter((name) => name.endsWith(".snap")))(
    "%s is read",
    (name) => {
      const { stdout } = rpat(["check", name.replace(/\.snap$/, ""), "--format", "json"], {
        cwd: analyses,
      });
      const { snapshot, diagnostics } = JSON.parse(stdout) as {
        snapshot: string;
        diagnostics: { code: string; message: string }[];
      };

      expect(["current", "stale"]).toContain(snapshot);
      const stale = diagnostics.find((each) => each.code === "snapshot-stale");
      expect(stale?.message ?? "").not.toMatch(/\b(settings|data)\.\w/);
    },
  );

  test.each(frozen.commands)("rpat $line", ({ line, status, prints, fields, writes }) => {
    const cwd = checkout();
    const outcome = rpat(line.split(" "), { cwd, env: { GITHUB_WORKSPACE: "" } });

    expect(outcome.status, outcome.stderr).toBe(status);
    if (prints) {
      expect(outcome.stdout).toMatch(new RegExp(prints));
    }
    if (fields) {
      expect(JSON.parse(outcome.stdout)).toMatchObject(fields);
    }
    expect((writes ?? []).filter((file) => !fs.existsSync(path.join(cwd, file)))).toEqual([]);
  });

  async function checkRequests(client: RpcClient, folder: string): Promise<void> {
    for (const { method, file, params, answer } of frozen.requests) {
      const result = await client.request(method, { ...params, uri: file && uriOf(folder, file) });
      for (const field of answer) {
        expect(result, method).toHaveProperty(field);
      }
    }
  }

  test("the extension keeps its id, commands and settings", () => {
    const { publisher, name, contributes } = JSON.parse(
      readText(projectPath("vscode-extension/package.json")),
    ) as {
      publisher: string;
      name: string;
      contributes: {
        commands: { command: string }[];
        configuration: { properties: Record<string, { type: string }> };
      };
    };

    expect(`${publisher}.${name}`).toBe(frozen.extension.id);
    expect(contributes.commands.map((each) => each.command)).toEqual(
      expect.arrayContaining(frozen.extension.commands),
    );
    for (const [setting, type] of Object.entries(frozen.extension.settings)) {
      expect(contributes.configuration.properties[setting]?.type, setting).toBe(type);
    }
  });

  return { checkout, checkRequests };
}
