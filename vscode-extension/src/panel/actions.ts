// What the reader can ask of the editor from within the panel.
import { Range, TabInputText, Uri, ViewColumn, window } from "vscode";

import type { Image } from "../../charts/messages";
import type { Range as SourceRange } from "../../charts/result";
import { folderOf, fromBase64, writeFile } from "../files";
import { isAbsolutePath, stemOf } from "../places";
import type { Server } from "../server";

function columnShowing(uri: Uri): ViewColumn | undefined {
  const group = window.tabGroups.all.find(({ tabs }) =>
    tabs.some(
      ({ input }) => input instanceof TabInputText && input.uri.toString() === uri.toString(),
    ),
  );
  return group?.viewColumn;
}

/** Goes to a place in the analysis, or in another `file`, without covering the panel. */
export async function revealSource(
  server: Server,
  analysis: Uri,
  { start }: SourceRange,
  file?: string,
) {
  const elsewhere = file !== undefined && analysis.scheme !== "untitled" && isAbsolutePath(file);
  const uri = elsewhere ? server.uriOfPath(analysis, file) : analysis;
  const panelIsFirst = window.tabGroups.activeTabGroup.viewColumn === ViewColumn.One;

  await window.showTextDocument(uri, {
    viewColumn:
      columnShowing(uri) ??
      columnShowing(analysis) ??
      (panelIsFirst ? ViewColumn.Beside : ViewColumn.One),
    selection: new Range(start.line, start.character, start.line, start.character),
  });
}

export async function saveImage(analysis: Uri, { name, base64 }: Image): Promise<void> {
  const target = await window.showSaveDialog({
    title: "Save the chart",
    defaultUri: Uri.joinPath(folderOf(analysis), `${stemOf(analysis)}-${name}`),
  });
  if (target) {
    await writeFile(target, fromBase64(base64));
  }
}
