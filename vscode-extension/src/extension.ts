import { type ExtensionContext, workspace } from "vscode";

import { Analyses } from "./analyses";
import { command } from "./commands";
import { Comparisons } from "./compare";
import { DataFiles } from "./data-files";
import { exportReport } from "./export-report";
import { extractData } from "./extract-data";
import { newAnalysis, openSample } from "./new-analysis";
import { Panel } from "./panel/panel";
import { Server } from "./server";
import { statusBar } from "./status-bar";

let started: Server | undefined;

export function activate({ extensionUri, subscriptions }: ExtensionContext): void {
  const server = new Server(extensionUri);
  started = server;
  void server.restart();

  const analyses = new Analyses(server);
  const dataFiles = new DataFiles(server);
  const panel = new Panel(extensionUri, server, analyses);
  const comparisons = new Comparisons(server);

  subscriptions.push(
    analyses,
    dataFiles,
    panel,
    comparisons,
    statusBar(server, analyses, dataFiles),

    command("rpat.newAnalysis", (uri) => newAnalysis(server, uri)),
    command("rpat.openSample", () => openSample(extensionUri)),
    command("rpat.showPanel", async (uri) => {
      await analyses.open(uri);
      panel.show();
    }),
    command("rpat.exportReport", async (uri) => {
      await exportReport(server, panel, dataFiles, await analyses.open(uri));
    }),
    command("rpat.extractData", async (uri) => {
      await extractData(server, dataFiles, await analyses.open(uri));
    }),
    command("rpat.compareWithHead", async (uri) => {
      await comparisons.compareWithHead(await analyses.open(uri));
    }),
    command("rpat.restartServer", () => server.restart()),
    command("rpat.showLog", () => {
      server.log.show(true);
    }),

    workspace.onDidChangeWorkspaceFolders(() => server.followFolders()),
    workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    workspace.onDidChangeConfiguration(async (event) => {
      if (event.affectsConfiguration("rpat.path")) {
        await server.restart();
      }
    }),
  );
}

export async function deactivate(): Promise<void> {
  await started?.stop();
}
