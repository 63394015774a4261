import { Disposable, StatusBarAlignment, ThemeColor, window } from "vscode";

import type { Display } from "../charts/display";
import type { Status } from "../charts/result";
import type { Analyses } from "./analyses";
import type { DataFiles } from "./data-files";
import type { Server } from "./server";

const icons: Record<Status, string> = {
  met: "pass",
  "not-met": "circle-slash",
  "no-target": "graph-line",
  unknown: "question",
  pending: "loading~spin",
  invalid: "error",
};

function describe(display: Display | undefined): { text: string; tooltip: string } {
  if (!display) {
    return { text: `$(${icons.pending}) Analysing`, tooltip: "rpat is reading the data." };
  }

  const [error] = display.errors;
  if (error) {
    return { text: `$(${icons.invalid}) Has errors`, tooltip: error.message };
  }

  const { status, label, headline } = display.result.summary;
  return { text: `$(${icons[display.busy ? "pending" : status]}) ${label}`, tooltip: headline };
}

/** The verdict, shown while the user is in an analysis, its data or its panel. */
export function statusBar(server: Server, analyses: Analyses, dataFiles: DataFiles): Disposable {
  const item = window.createStatusBarItem("rpat.verdict", StatusBarAlignment.Left);
  item.name = "rpat Verdict";

  const update = () => {
    const stopped = server.isStoppedFor(analyses.current);
    const { text, tooltip } = stopped
      ? { text: "$(debug-disconnect) rpat stopped", tooltip: "Click to restart the server." }
      : describe(analyses.display);

    item.text = text;
    item.tooltip = tooltip;
    item.command = stopped ? "rpat.restartServer" : "rpat.showPanel";
    item.backgroundColor = stopped ? new ThemeColor("statusBarItem.errorBackground") : undefined;

    const document = window.activeTextEditor?.document;
    const related = document
      ? document.uri.toString() === analyses.current?.toString() || dataFiles.has(document.uri)
      : analyses.display !== undefined;
    if (related) {
      item.show();
    } else {
      item.hide();
    }
  };

  update();
  return Disposable.from(
    item,
    analyses.onChange(update),
    server.onStateChange(update),
    window.onDidChangeActiveTextEditor(update),
  );
}
