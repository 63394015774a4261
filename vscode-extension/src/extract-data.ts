import { ProgressLocation, Range, Uri, window, workspace, WorkspaceEdit } from "vscode";
import type { TextEdit } from "vscode-languageclient";

import type { DataFiles } from "./data-files";
import { bytesOf, folderOf, identityOf, nameFrom, shownName, writeFile } from "./files";
import { stemOf } from "./places";
import { extractRequest } from "./protocol";
import type { Server } from "./server";

async function chooseTarget(uri: Uri, dataFiles: DataFiles): Promise<Uri | undefined> {
  const target = await window.showSaveDialog({
    title: "Save the extract",
    defaultUri: Uri.joinPath(folderOf(uri), `${stemOf(uri)}-extract.csv`),
    filters: { CSV: ["csv"] },
  });
  if (!target) {
    return undefined;
  }

  const existing = await identityOf(target);
  const isAnalysis = existing !== undefined && existing === (await identityOf(uri));
  if (isAnalysis || (await dataFiles.includes(target))) {
    throw new Error(`Nothing was saved: the extract would replace its input ${shownName(target)}.`);
  }
  return target;
}

async function applyEdit(uri: Uri, version: number, { range, newText }: TextEdit): Promise<void> {
  const document = await workspace.openTextDocument(uri);
  if (document.version !== version) {
    throw new Error("The analysis has changed since the extract was made. Save a new extract.");
  }

  const { start, end } = range;
  const edit = new WorkspaceEdit();
  edit.replace(uri, new Range(start.line, start.character, end.line, end.character), newText);
  await workspace.applyEdit(edit);
}

/** Saves what `rpat extract` prints, and offers to make it the analysis's data. */
export async function extractData(server: Server, dataFiles: DataFiles, uri: Uri): Promise<void> {
  const target = await chooseTarget(uri, dataFiles);
  if (target === undefined) {
    return;
  }

  const file = nameFrom(folderOf(uri), target);
  const { version } = await workspace.openTextDocument(uri);
  const { csv, rows, notes, edit } = await window.withProgress(
    { location: ProgressLocation.Notification, title: "Making the extract" },
    () => server.request(extractRequest, uri, { file }),
  );
  const bytes = bytesOf(csv);
  await writeFile(target, bytes);

  const kilobytes = Math.ceil(bytes.length / 1024);
  const size = `${rows.toLocaleString("en")} rows, ${kilobytes.toLocaleString("en")} kB`;
  const saved = `Saved ${file ?? shownName(target)} (${size}).`;
  const message = [saved, "It gives the same figures.", ...notes].join(" ");
  const choices = edit ? ["Use It as data.file"] : [];
  if ((await window.showInformationMessage(message, ...choices)) && edit) {
    await applyEdit(uri, version, edit);
  }
}
