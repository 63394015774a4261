import { expect, test } from "vitest";
import { type Display, nextDisplay } from "../../vscode-extension/charts/display.ts";
import { type Diagnostic, headlineOf, type Result } from "../../vscode-extension/charts/result.ts";
import { result } from "./builders.ts";

const error: Diagnostic = { severity: "error", code: "x", message: "No.", file: "", range: null };

const early = (headline: string) => result(headline, { complete: false });

function invalid(headline: string): Result {
  const { summary } = result(headline);
  const diagnostics = [{ ...error, severity: "warning" as const }, error];
  return result(headline, { summary: { ...summary, status: "invalid" }, diagnostics });
}

function after(...results: Result[]) {
  const display = results.reduce<Display | undefined>(nextDisplay, undefined);
  return [display?.result.summary.headline, display?.busy, display?.errors];
}

test("the first analysis is shown stage by stage", () => {
  expect(after(early("trend"))).toEqual(["trend", true, []]);
  expect(after(early("trend"), early("fits"))).toEqual(["fits", true, []]);
  expect(after(early("trend"), result("all"))).toEqual(["all", false, []]);
});

test("a whole result stays until the next whole one", () => {
  expect(after(result("old"), early("new"))).toEqual(["old", true, []]);
  expect(after(result("old"), early("new"), result("new"))).toEqual(["new", false, []]);
});

test("the last good result stays while the file is broken", () => {
  expect(after(result("good"), invalid("a"), invalid("b"))).toEqual(["good", false, [error]]);
  expect(after(result("good"), invalid("a"), early("mended"))).toEqual(["good", true, []]);
});

test("a file that never worked shows its own errors", () => {
  expect(after(invalid("a"), invalid("b"))).toEqual(["b", false, []]);
  expect(after(invalid("a"), early("mended"))).toEqual(["mended", true, []]);
});

test("a headline does not repeat the label above it", () => {
  expect(headlineOf(result("Ready: the target holds.").summary)).toBe("The target holds.");
  expect(headlineOf(result("Ready or not, it holds.").summary)).toBe("Ready or not, it holds.");
});
