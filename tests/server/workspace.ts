import { expect, onTestFinished } from "vitest";
import { type Files, tempFolder } from "../helpers/index.ts";
import { editorCapabilities } from "./capabilities.ts";
import { LspProcess, OpenDocument, uriOf } from "./lsp-process.ts";

/** Days between the NTDS failures of Jelinski and Moranda (1972). */
export const ntds = [
  9, 12, 11, 4, 7, 2, 5, 8, 5, 7, 1, 6, 1, 9, 4, 1, 3, 3, 6, 1, 11, 33, 7, 91, 2, 1,
];

export function intervalsCsv(intervals: (number | string)[]): string {
  return `interval\n${intervals.join("\n")}\n`;
}

/** A made-up tracker export of 30 reports, 20 of them bugs. */
export const trackerCsv = [
  "Issue key,Issue Type,Component,Created",
  ...Array.from({ length: 30 }, (_, i) => {
    const created = new Date(Date.UTC(2024, 0, 1 + i + Math.floor((i * i) / 8)));
    const type = i % 3 === 2 ? "New Feature" : "Bug";
    return `A-${i},${type},${i % 2 ? "Kernel" : "Shell"},${created.toISOString().slice(0, 10)}`;
  }),
].join("\n");

export const twoModels = '[model]\nuse = ["jelinski-moranda", "exponential"]\n';
export const fromCsv = `[data]\nfile = "ntds.csv"\nintervals = "interval"\n\n${twoModels}`;

export interface Workspace {
  folder: string;
  server: LspProcess;
  open: (text: string, name?: string) => OpenDocument;
}

/** An initialized server on a folder with ntds.csv and bugs.csv. It must end cleanly. */
export async function workspace(files: Files = {}, initializeParams = {}): Promise<Workspace> {
  const folder = tempFolder({ "ntds.csv": intervalsCsv(ntds), "bugs.csv": trackerCsv, ...files });
  const server = new LspProcess();
  onTestFinished(async () => {
    expect(await server.shutDown()).toBe(0);
  });
  await server.initialize(folder, { capabilities: editorCapabilities, ...initializeParams });
  const open = (text: string, name = "a.rpat"): OpenDocument =>
    new OpenDocument(server, uriOf(folder, name), text);
  return { folder, server, open };
}
