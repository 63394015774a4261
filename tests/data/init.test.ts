import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { projectPath, rpatOutput, rpatResults, tempFolder, writeFiles } from "../helpers/index.ts";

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
    expect(text).toMatch(/^# 12 failures from 2024-03-01 to 2024-04-17/);
    expect(fitted("a.rpat", cwd)).toEqual(fitted(name, cwd));
  });

  test("keeps the start of periods that are not numbered from 1", () => {
    const { cwd } = initialised("weeks.csv", "week,count\n14,9\n15,4\n16,2\n17,1\n");
    expect(fitted("a.rpat", cwd)).toEqual([16, 4, "weeks", expect.any(Array)]);
  });

  test("its examples are valid once uncommented", () => {
    const { cwd, text } = initialised("bugs.csv", fs.readFileSync(`${layouts}/jira-cloud.csv`));
    const uncommented = text.replace(/^# (\[\w+\]$|\w+ = )/gm, "$1");
    expect(uncommented).toMatch(/^\[cost\]$[^]*^\[target\]$[^]*^\[components\]$/m);
    writeFiles(cwd, { "a.rpat": uncommented });
    expect(rpatResults<Result>(["fit", "a.rpat"], { cwd })[0].data.failures).toBe(12);
  });

  test("a file's own text cannot become settings", () => {
    const header = 'found\n[cost]\r"\u0007 \\ on';
    const csv = `id,"${header.replaceAll('"', '""')}"\n1,2024-03-01\n2,2024-03-02\n3,2024-03-09\n`;
    const { cwd, text } = initialised('it\'s "odd".csv', csv);
    expect(text).not.toMatch(/^\[cost\]/m);
    expect(fitted("a.rpat", cwd)).toEqual([3, 9, "days", expect.any(Array)]);
  });
});
