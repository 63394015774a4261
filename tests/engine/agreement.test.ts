// The native program and the WebAssembly engine, on every data file that the project knows.
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import {
  describeWithReferenceData,
  type Outcome,
  projectPath,
  referencePath,
  rpat,
  rpatOnWasm,
  tempFolder,
  writeFiles,
} from "../helpers/index.ts";

type Json = Record<string, unknown>;

/** The members that hold a conclusion, or a count of what is in the data. */
const compared = new Set([
  ...["status", "verdict", "met", "direction", "code", "model", "leading", "riskiest"],
  ...["failures", "read", "used", "rows", "periods", "open", "closed", "reports", "made", "held"],
]);

/** Each such value by its place. The rest are estimates, as are the failures by a release. */
function countsAndVerdicts(value: unknown, place = "", found: Json = {}): Json {
  for (const [key, member] of Object.entries(value as Json)) {
    if (typeof member === "object" && member !== null) {
      if (!["sections", "charts", "weights"].includes(key)) {
        countsAndVerdicts(member, `${place}${key}.`, found);
      }
    } else if (compared.has(key) && !(key === "failures" && place.includes("release."))) {
      found[place + key] = member;
    }
  }
  return found;
}

function documents({ stdout }: Outcome): Json[] {
  const lines = stdout.trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line) as Json);
}

const notData = ["cases", "index.csv", "reference.json"];

/** A copy of a folder's files, with an analysis for each data file that has none. */
function withAnalyses(source: string): { cwd: string; analyses: string[] } {
  const names = fs.readdirSync(source).filter((name) => !notData.includes(name));
  const cwd = tempFolder(
    Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(source, name))])),
  );
  for (const name of names.filter((each) => !each.endsWith(".rpat"))) {
    const text = `[data]\nfile = "${name}"\n[target]\nmtbf = 2\n`;
    writeFiles(cwd, { [`${name}.rpat`]: text });
  }
  return { cwd, analyses: fs.readdirSync(cwd).filter((name) => name.endsWith(".rpat")) };
}

async function expectAgreement(source: string): Promise<void> {
  const { cwd, analyses } = withAnalyses(source);
  const args = ["run", ...analyses, "--format", "json"];
  const [native, engine] = [rpat(args, { cwd }), rpatOnWasm(args, { cwd })];
  const byFile = (outcome: Outcome) =>
    Object.fromEntries(documents(outcome).map((each) => [each.file, countsAndVerdicts(each)]));

  const expected = byFile(native);
  expect(Object.keys(expected)).toEqual(analyses);
  expect(byFile(engine)).toEqual(expected);
  expect(engine.status).toBe(native.status);

  const valid = analyses.filter((name) => expected[name]["summary.status"] !== "invalid");
  expect(valid.length).toBeGreaterThan(analyses.length / 2);
  for (const [write, check] of [
    [rpat, rpatOnWasm],
    [rpatOnWasm, rpat],
  ]) {
    // Lets Vitest hear from its worker.
    await setTimeout(1);
    valid.forEach((name) => fs.rmSync(path.join(cwd, `${name}.snap`), { force: true }));
    expect(write(["snapshot", ...valid], { cwd }).status).toBe(0);
    const checked = documents(check(["check", ...valid, "--format", "json"], { cwd }));
    expect(checked.filter(({ snapshot }) => snapshot !== "current")).toEqual([]);
    expect(checked).toHaveLength(valid.length);
  }
}

const slow = { timeout: 600_000 };

test.for(["samples", "tests/fixtures/layouts", "tests/fixtures/faults"])(
  "%s",
  slow,
  async (folder) => {
    await expectAgreement(projectPath(folder));
  },
);

describeWithReferenceData("the reference data", () => {
  test.for(["failures", "legacy", "trackers", "projects"])("%s", slow, async (folder) => {
    await expectAgreement(referencePath(folder));
  });
});
