import { Uri, type WebviewPanel } from "vscode";

import type { FromWebview, Image, ToWebview } from "../../charts/messages";
import type { Result } from "../../charts/result";
import { showFailure } from "../commands";
import type { Server } from "../server";
import { revealSource, saveImage } from "./actions";

interface Drawing {
  request: ToWebview;
  resolve: (images: Image[]) => void;
  reject: (error: Error) => void;
}

/** Messages to and from a panel's page, which is unloaded whenever the panel is out of sight. */
export class Channel {
  private ready = false;
  private lastId = 0;
  private readonly drawings = new Map<number, Drawing>();

  constructor(
    readonly panel: WebviewPanel,
    private readonly server: Server,
    private readonly onReady: () => void,
  ) {
    panel.webview.onDidReceiveMessage((message: FromWebview) => {
      this.receive(message).catch(showFailure);
    });
    panel.onDidChangeViewState(() => {
      if (!panel.visible) {
        this.unloaded();
      }
    });
    panel.onDidDispose(() => {
      this.unloaded();
    });
  }

  /** Dropped unless the page is there. `onReady` is the time to say everything again. */
  post(message: ToWebview): void {
    if (this.ready) {
      void this.panel.webview.postMessage(message);
    }
  }

  drawCharts(uri: Uri, result: Result): Promise<Image[]> {
    const id = ++this.lastId;
    const request: ToWebview = { type: "draw", id, uri: uri.toString(), result };

    return new Promise((resolve, reject) => {
      this.drawings.set(id, { request, resolve, reject });
      this.post(request);
    });
  }

  private unloaded(): void {
    this.ready = false;
    for (const { reject } of this.drawings.values()) {
      reject(new Error("The report panel draws the charts, and it was closed before it finished."));
    }
    this.drawings.clear();
  }

  private async receive(message: FromWebview): Promise<void> {
    switch (message.type) {
      case "ready":
        this.ready = true;
        this.onReady();
        for (const { request } of this.drawings.values()) {
          this.post(request);
        }
        break;
      case "reveal":
        await revealSource(this.server, Uri.parse(message.uri), message.range, message.file);
        break;
      case "save":
        await saveImage(Uri.parse(message.uri), message.image);
        break;
      case "drawn":
        if (message.error === undefined) {
          this.drawings.get(message.id)?.resolve(message.images);
        } else {
          this.drawings.get(message.id)?.reject(new Error(message.error));
        }
        this.drawings.delete(message.id);
        break;
    }
  }
}
