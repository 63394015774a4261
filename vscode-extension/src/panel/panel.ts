import {
  Disposable,
  TabInputText,
  TabInputWebview,
  Uri,
  ViewColumn,
  type WebviewPanel,
  window,
  workspace,
} from "vscode";

import type { Image } from "../../charts/messages";
import type { Result } from "../../charts/result";
import { type Analyses, openDocument } from "../analyses";
import { stemOf } from "../places";
import type { Server } from "../server";
import { Channel } from "./channel";
import { loadShell } from "./shell";

const viewType = "rpat.report";

/** A panel from before a reload has its tab at once, but is handed over only when it is seen. */
function hasTab(): boolean {
  return window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .some(({ input }) => input instanceof TabInputWebview && input.viewType.endsWith(viewType));
}

/** The one report panel, which shows the current analysis. */
export class Panel implements Disposable {
  private channel: Channel | undefined;
  /** Once the user closes the panel, it opens only when asked. */
  private dismissed = false;
  private readonly subscriptions: Disposable;

  constructor(
    private readonly extension: Uri,
    private readonly server: Server,
    private readonly analyses: Analyses,
  ) {
    const update = () => {
      this.openUnasked();
      this.update();
    };

    this.subscriptions = Disposable.from(
      analyses.onChange(update),
      server.onStateChange(update),
      window.registerWebviewPanelSerializer(viewType, {
        deserializeWebviewPanel: (panel, state?: { uri?: string }) =>
          this.restore(panel, state?.uri),
      }),
    );
  }

  /** Brings the panel into view beside the editor, which keeps the focus. */
  show(): Channel {
    if (this.channel) {
      this.channel.panel.reveal(undefined, true);
      return this.channel;
    }

    const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    return this.adopt(
      window.createWebviewPanel(viewType, "rpat", place, { enableFindWidget: true }),
    );
  }

  /** Every chart as a JPEG. Only the panel's page can draw them. */
  drawCharts(uri: Uri, result: Result): Promise<Image[]> {
    return this.show().drawCharts(uri, result);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private openUnasked(): void {
    const wanted = workspace.getConfiguration("rpat").get("openReportAutomatically", true);
    if (!wanted || this.channel || this.dismissed || hasTab()) {
      return;
    }

    // Not for one side of a diff, where the room is already split.
    const input = window.tabGroups.activeTabGroup.activeTab?.input;
    if (
      input instanceof TabInputText &&
      input.uri.toString() === this.analyses.current?.toString()
    ) {
      this.show();
    }
  }

  private adopt(panel: WebviewPanel): Channel {
    const channel = new Channel(panel, this.server, () => {
      this.update();
    });
    this.channel = channel;

    panel.iconPath = Uri.joinPath(this.extension, "media/file-icon.svg");
    panel.onDidDispose(() => {
      this.channel = undefined;
      this.dismissed = true;
    });
    loadShell(panel.webview, this.extension);
    this.update();
    return channel;
  }

  private async restore(panel: WebviewPanel, uri: string | undefined): Promise<void> {
    if (this.channel) {
      panel.dispose();
      return;
    }

    if (uri !== undefined && !this.analyses.current) {
      await this.analyses.open(Uri.parse(uri)).catch(() => undefined);
    }
    this.adopt(panel);
  }

  private update(): void {
    const { channel } = this;
    const { current, display } = this.analyses;
    if (!channel) {
      return;
    }

    channel.panel.title = current ? `Report: ${stemOf(current)}` : "Report";
    if (this.server.isStoppedFor(current)) {
      channel.post({ type: "notice", text: 'The server has stopped. Run "rpat: Restart Server".' });
    } else if (current && openDocument(current)?.languageId === "rpat") {
      channel.post({ type: "show", uri: current.toString(), display });
    } else if (channel.panel.visible) {
      // With its editor closed, the report goes on following the file on disk, if there is one.
      this.analyses.open().catch(() => {
        channel.post({ type: "notice", text: "Open a .rpat file to see its report." });
      });
    }
  }
}
