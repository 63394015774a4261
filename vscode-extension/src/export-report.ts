import { commands, ProgressLocation, Uri, window } from "vscode";

import { errorsAmong } from "../charts/result";
import type { DataFiles } from "./data-files";
import { folderOf, fromBase64, identityOf, shownName, writeFile } from "./files";
import type { Panel } from "./panel/panel";
import { stemOf } from "./places";
import { analyzeRequest, reportRequest } from "./protocol";
import type { Server } from "./server";

/** Contents by path within the report's folder. */
type Outputs = Map<string, string | Uint8Array>;

async function chooseFolder(uri: Uri): Promise<Uri | undefined> {
  const name = `${stemOf(uri)}-report`;
  const parents = await window.showOpenDialog({
    title: `Choose where to put the folder ${name}`,
    openLabel: "Export",
    canSelectFiles: false,
    canSelectFolders: true,
    defaultUri: folderOf(uri),
  });
  if (!parents?.[0]) {
    return undefined;
  }

  const folder = Uri.joinPath(parents[0], name);
  if ((await identityOf(folder)) === undefined) {
    return folder;
  }
  const question = `${name} already exists. Replace the report in it?`;
  return (await window.showWarningMessage(question, { modal: true }, "Replace"))
    ? folder
    : undefined;
}

async function makeOutputs(server: Server, panel: Panel, uri: Uri): Promise<Outputs> {
  const result = await server.request(analyzeRequest, uri);
  const [error] = errorsAmong(result.diagnostics);
  if (error && result.summary.status === "invalid") {
    throw new Error(`There is no report while the analysis has errors. ${error.message}`);
  }

  const { html, text, files } = await server.request(reportRequest, uri);
  const outputs: Outputs = new Map(files.map((file) => [file.name, file.text]));
  outputs.set("report.html", html).set("report.txt", text);

  for (const { name, base64 } of await panel.drawCharts(uri, result)) {
    outputs.set(`charts/${name}`, fromBase64(base64));
  }
  return outputs;
}

async function writeOutputs(folder: Uri, outputs: Outputs, dataFiles: DataFiles) {
  for (const name of outputs.keys()) {
    const file = Uri.joinPath(folder, name);
    if (await dataFiles.includes(file)) {
      throw new Error(
        `Nothing was exported: the report would replace the data file ${shownName(file)}.`,
      );
    }
  }
  for (const [name, content] of outputs) {
    await writeFile(Uri.joinPath(folder, name), content);
  }
}

async function announce(folder: Uri): Promise<void> {
  const message = `The report is in ${shownName(folder)}.`;
  if (await window.showInformationMessage(message, "Show in Explorer")) {
    await commands.executeCommand("revealInExplorer", Uri.joinPath(folder, "report.html"));
  }
}

/** Writes the report as HTML and as text, and each chart as JPEG and CSV. */
export async function exportReport(server: Server, panel: Panel, dataFiles: DataFiles, uri: Uri) {
  const folder = await chooseFolder(uri);
  if (folder === undefined) {
    return;
  }

  const progress = { location: ProgressLocation.Notification, title: "Exporting the report" };
  await window.withProgress(progress, async () => {
    await writeOutputs(folder, await makeOutputs(server, panel, uri), dataFiles);
  });
  void announce(folder);
}
