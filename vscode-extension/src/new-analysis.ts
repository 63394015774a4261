import { commands, ProgressLocation, Uri, window, workspace } from "vscode";

import { createFile, folderOf, identityOf } from "./files";
import { stemOf } from "./places";
import { initRequest, whyUnreadable } from "./protocol";
import type { Server } from "./server";

async function chooseDataFile(server: Server): Promise<Uri | undefined> {
  const active = window.activeTextEditor?.document.uri;
  const isSaved = active && active.scheme !== "untitled" && server.serves(active);
  const near = isSaved ? active : workspace.workspaceFolders?.[0]?.uri;

  const chosen = await window.showOpenDialog({
    title: "Choose a tracker export or a table of failures",
    openLabel: "Analyse",
    ...(near && { defaultUri: near }),
  });
  return chosen?.[0];
}

/** bugs.rpat beside bugs.csv, or bugs-2.rpat if that is taken. */
async function unusedName(data: Uri): Promise<Uri> {
  for (let number = 1; ; number += 1) {
    const suffix = number === 1 ? "" : `-${number}`;
    const uri = Uri.joinPath(folderOf(data), `${stemOf(data)}${suffix}.rpat`);
    if ((await identityOf(uri)) === undefined) {
      return uri;
    }
  }
}

async function showAnalysis(uri: Uri): Promise<void> {
  await window.showTextDocument(uri, { preview: false });
  await commands.executeCommand("rpat.showPanel", uri);
}

export async function newAnalysis(server: Server, given: Uri | undefined): Promise<void> {
  const data = given ?? (await chooseDataFile(server));
  if (!data) {
    return;
  }

  const reply = await window.withProgress(
    { location: ProgressLocation.Window, title: "Reading the data" },
    () => server.request(initRequest, data),
  );
  if (!reply.text) {
    throw new Error(whyUnreadable(reply));
  }

  const uri = await unusedName(data);
  await createFile(uri, reply.text);
  await showAnalysis(uri);
}

/** Opens a copy of the bundled sample, so that it can be edited freely. */
export async function openSample(extension: Uri): Promise<void> {
  const bytes = await workspace.fs.readFile(Uri.joinPath(extension, "walkthrough/sample.rpat"));
  const content = new TextDecoder().decode(bytes);
  const { uri } = await workspace.openTextDocument({ language: "rpat", content });
  await showAnalysis(uri);
}
