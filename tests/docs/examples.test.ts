import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { commit, git } from "../cli/analyses.ts";
import { projectPath, readText, writeFiles } from "../helpers/index.ts";
import { blocksOf, pages, readersFolder, shell } from "./pages.ts";

const examples = pages
  .filter((page) => page !== "docs/tutorial.md")
  .flatMap((page) => blocksOf(page).map((block) => ({ page, ...block })));

const commands = examples.filter(
  ({ language, text }) => language === "sh" && /^(build\/)?rpat /.test(text),
);
const settings = examples.filter(
  ({ language, text }) => language === "toml" && !text.includes("language-server"),
);

/** With the files that the examples name: the simulated export, and an analysis of it. */
function exampleFolder(): string {
  const folder = readersFolder();
  const [header, ...rows] = readText(projectPath("samples/components.csv")).trimEnd().split("\n");
  const bugs = [
    `${header},Issue Type,Labels,Resolution,Priority`,
    ...rows.map((row, i) => `${row},Bug,port,Fixed,${i % 2 ? "Blocker" : "Critical"}`),
  ].join("\n");
  commit(folder, {
    "bugs.csv": bugs,
    "export.csv": bugs,
    "release.rpat": '[data]\nfile = "bugs.csv"\n',
  });
  git(folder, "update-ref", "refs/remotes/origin/main", "HEAD");
  return folder;
}

test.each(commands)("the commands in $page run", ({ text }) => {
  const cwd = exampleFolder();
  for (const line of text.trimEnd().split("\n")) {
    const { status, stderr } = shell(line, cwd);
    // The gate may rightly fail on a sample. Status 2 is bad input or usage.
    expect(line.includes("rpat check") ? [0, 1] : [0], `${line}\n${stderr}`).toContain(status);
  }
});

test.each(settings)("the settings in $page are valid", ({ text }) => {
  const cwd = exampleFolder();
  const data = text.includes("[data]")
    ? ""
    : '[data]\nfile = "bugs.csv"\ncomponent = "Component"\n';
  // One example holds N at 100, so it needs a history with fewer failures than that.
  const short = text.includes("N = 100") ? "end = 2024-02-15\n" : "";
  writeFiles(cwd, { "example.rpat": data + short + text });

  const { status, stderr } = shell("rpat run example.rpat", cwd);
  expect(status, stderr).toBe(0);
});

function anchorsOf(file: string): string[] {
  const headings = readText(file).matchAll(/^#+ (.*)$/gm);
  return [...headings].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(pages)("the links in %s lead somewhere", (page) => {
  const links = [...readText(projectPath(page)).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
  const broken = links.filter(([, target, anchor]) => {
    const file = target ? projectPath(path.dirname(page), target) : projectPath(page);
    return !fs.existsSync(file) || (anchor !== "" && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  const readme = readText(projectPath("README.md"));
  expect(pages.slice(1).filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});
