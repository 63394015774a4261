// What `rpat lsp` adds to the Language Server Protocol. See docs/protocol.md.
import { NotificationType, RequestType, type TextEdit } from "vscode-languageserver-protocol";

import { type Diagnostic, errorsAmong, type Result } from "../charts/result";

interface FileParams {
  uri: string;
}

interface ResultParams extends FileParams {
  version: number | null;
  result: Result;
}

interface DependenciesParams extends FileParams {
  files: string[];
  /** Where a pattern looks for more. */
  folders?: string[];
}

interface InitReply {
  text: string | null;
  diagnostics: Diagnostic[];
}

interface ReportReply {
  html: string;
  text: string;
  files: { name: string; text: string }[];
}

interface ExtractReply {
  csv: string;
  rows: number;
  notes: string[];
  edit: TextEdit | null;
}

interface DiffReply {
  markdown: string;
}

export const resultNotification = new NotificationType<ResultParams>("rpat/result");
export const dependenciesNotification = new NotificationType<DependenciesParams>(
  "rpat/dependencies",
);

export const analyzeRequest = new RequestType<FileParams, Result, void>("rpat/analyze");
export const initRequest = new RequestType<FileParams, InitReply, void>("rpat/init");
export const reportRequest = new RequestType<FileParams, ReportReply, void>("rpat/report");
export const extractRequest = new RequestType<FileParams & { file?: string }, ExtractReply, void>(
  "rpat/extract",
);
export const diffRequest = new RequestType<FileParams & { base: string }, DiffReply, void>(
  "rpat/diff",
);

/** Why `rpat/init` gave no text. */
export function whyUnreadable({ diagnostics }: InitReply): string {
  return errorsAmong(diagnostics)[0]?.message ?? "rpat cannot read this file.";
}
