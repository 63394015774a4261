import fs from "node:fs";
import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import { projectPath, readText, rpatResults } from "../helpers/index.ts";
import { schemaChecker } from "../helpers/schemas.ts";

const samples = fs.readdirSync(projectPath("samples")).filter((name) => name.endsWith(".rpat"));
const specProblems = schemaChecker("rpat");
const resultProblems = schemaChecker("result");

/** As JSON, in which TOML's dates are strings. */
function tomlAsJson(text: string): unknown {
  return JSON.parse(JSON.stringify(parse(text)));
}

describe.each(samples)("%s", (name) => {
  test("follows the .rpat schema", () => {
    expect(specProblems(tomlAsJson(readText(projectPath("samples", name))))).toEqual([]);
  });

  test.each(["run", "fit"])("has a result from %s that follows the result schema", (command) => {
    const [result] = rpatResults([command, `samples/${name}`]);
    expect(resultProblems(result)).toEqual([]);
  });
});

test("the schemas reject what is wrong", () => {
  expect(specProblems(tomlAsJson("[data]\nintervalls = [1, 2]"))).not.toEqual([]);

  const [result] = rpatResults<object>(["fit", "samples/ntds.rpat"]);
  expect(resultProblems({ ...result, fits: [{ model: 1 }] })).not.toEqual([]);
});
