// The manual's pages, and a shell in which to try their examples.
import fs from "node:fs";
import path from "node:path";
import { git } from "../cli/analyses.ts";
import {
  type Outcome,
  programPath,
  projectPath,
  readText,
  runCommand,
  tempFolder,
} from "../helpers/index.ts";

export const pages = [
  "README.md",
  ...fs
    .readdirSync(projectPath("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export interface Block {
  language: string;
  text: string;
}

export function blocksOf(page: string): Block[] {
  const fences = readText(projectPath(page)).matchAll(/^```(\w*)\n(.*?)^```$/gms);
  return [...fences].map(([, language, text]) => ({ language, text }));
}

/** A git repository with the samples, and the program at build/rpat. */
export function readersFolder(): string {
  const folder = tempFolder({ ".gitignore": "build\n" });
  fs.cpSync(projectPath("samples"), path.join(folder, "samples"), { recursive: true });
  fs.mkdirSync(path.join(folder, "build"));
  fs.symlinkSync(programPath, path.join(folder, "build/rpat"));
  git(folder, "init", "--quiet");
  git(folder, "config", "user.name", "Test");
  git(folder, "config", "user.email", "test@example.invalid");
  return folder;
}

export function shell(line: string, cwd: string): Outcome {
  const env = {
    PATH: `${path.join(cwd, "build")}:${process.env.PATH}`,
    GIT_CONFIG_GLOBAL: "/dev/null",
  };
  return runCommand("bash", ["-c", line], { cwd, env });
}
