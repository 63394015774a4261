import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { blocksOf, readersFolder, shell } from "./pages.ts";

function squeezed(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

test("the tutorial, followed step by step, prints what it shows", () => {
  const cwd = readersFolder();
  let printed = "";
  let shown = 0;

  for (const { language, text } of blocksOf("docs/tutorial.md")) {
    if (language === "toml") {
      fs.appendFileSync(path.join(cwd, "release.rpat"), `\n${text}`);
    } else if (language === "sh") {
      for (const line of text.trimEnd().split("\n")) {
        const { status, stdout, stderr } = shell(line, cwd);
        expect(status, `${line}\n${stderr}`).toBe(line.includes("exits with 1") ? 1 : 0);
        printed = stdout;
      }
    } else {
      expect(squeezed(printed)).toContain(squeezed(text));
      shown += 1;
    }
  }
  expect(shown).toBeGreaterThan(3);
});
