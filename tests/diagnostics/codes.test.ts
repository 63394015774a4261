import { expect, test } from "vitest";
import { projectPath, readText, tempFolder } from "../helpers/index.ts";
import { raisedCodes, untestedCodes } from "./codes.ts";

test("every diagnostic code is expected by some test", () => {
  const codes = raisedCodes(projectPath("backend"));
  expect(codes.length).toBeGreaterThan(100);
  expect(untestedCodes(codes, projectPath("tests"))).toEqual([]);
});

test("every diagnostic code, and no other, has its sentence for SARIF", () => {
  const table = readText(projectPath("backend/output/ci/sarif_rules.cpp"));
  const described = [...table.matchAll(/\{"([a-z0-9-]+)",\s+"[A-Z][^"]+\."\}/g)].map(
    ([, code]) => code,
  );
  expect(described.sort()).toEqual(raisedCodes(projectPath("backend")));
});

test.each([
  ['auto d = warning_at(join("data", "file"), "novel", "text");', ["novel"]],
  ['auto d = info_at("", late ? "too-late" : "too-soon", "text");', ["too-late", "too-soon"]],
  ['void doubt(int line, std::string code); void f() { doubt(1, "novel"); }', ["novel"]],
  ['Diagnostic d{Severity::Info, "novel", "text"};', ["novel"]],
  ['Diagnostic f() { return {Severity::Info, "novel", "text"}; }', ["novel"]],
  ['Diagnostic f() { return {.code = "novel", .key = "data"}; }', ["novel"]],
  ['constexpr const char* novel_code = "novel";', ["novel"]],
  ['bool b = d.code == "novel"; // error_at("", "remark", "text")', []],
])("the codes raised by %s", (source, codes) => {
  const backend = tempFolder({
    "core/diagnostic.h": readText(projectPath("backend/core/diagnostic.h")),
    "data/part.cpp": source,
  });
  expect(raisedCodes(backend)).toEqual(codes);
});

test.each([
  ["a_test.cpp", 'CHECK(found.code == "too-new");', true],
  ["a_test.cpp", 'CHECK(outcome(loaded) == "error too-new");', true],
  ["a_test.cpp", 'CHECK(outcome(loaded) == "times 1 end 1 !too-new");', true],
  ["a.test.ts", 'expect(stdout).toContain("[too-new]");', true],
  ["a_test.cpp", 'CHECK(found.code == "too-new-to-say");', false],
  ["a_test.cpp", '// CHECK(found.code == "too-new");', false],
  ["a_test.cpp", 'TEST_CASE("a file can be too-new") {}', false],
  ["support.h", 'const char* code = "too-new";', false],
])("does %s with %s test the code? %s", (file, source, tested) => {
  const tests = tempFolder({ [`data/${file}`]: source });
  expect(untestedCodes(["too-new"], tests)).toEqual(tested ? [] : ["too-new"]);
});
