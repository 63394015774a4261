// The panel in VS Code.
import { entriesOf, paletteFor } from "../chart/entries";
import { chartImage, imageName } from "../chart/image";
import { shownEntries } from "../chart/legend";
import { Choices } from "../choices";
import type { Display } from "../display";
import { elementById } from "../dom";
import type { Host } from "../host";
import type { FromWebview, Image, ToWebview } from "../messages";
import { Page } from "../page/page";
import { type ScrollPlace, scrollPlace, scrollToPlace } from "../page/scroll";
import type { Result } from "../result";

interface FileState {
  choices: Record<string, boolean>;
  place: ScrollPlace | undefined;
}

/** VS Code keeps this across a reload. The extension reads `uri` to restore the panel. */
interface State {
  uri?: string;
  files: Record<string, FileState>;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromWebview): void;
  getState(): State | undefined;
  setState(state: State): void;
};

const vscode = acquireVsCodeApi();
const state = vscode.getState() ?? { files: {} };
const root = elementById("app");

let shown: { uri: string; choices: Choices } | undefined;
let page = new Page(root, hostFor(""));

async function encode(name: string, content: Blob): Promise<Image> {
  const bytes = new Uint8Array(await content.arrayBuffer());
  return { name, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) };
}

function hostFor(uri: string): Host {
  return {
    reveal(range, file) {
      vscode.postMessage({ type: "reveal", uri, range, file });
    },
    save(name, content) {
      void encode(name, content).then((image) => {
        vscode.postMessage({ type: "save", uri, image });
      });
    },
  };
}

function remember(): void {
  if (shown) {
    state.uri = shown.uri;
    state.files[shown.uri] = { choices: shown.choices.saved(), place: scrollPlace() };
    vscode.setState(state);
  }
}

function show(uri: string, display: Display | undefined): void {
  if (uri === shown?.uri) {
    if (display) {
      page.show(display);
    }
    return;
  }

  remember();
  const saved = state.files[uri];
  const choices = new Choices(saved?.choices, remember);
  page.dispose();
  page = new Page(root, hostFor(uri), choices);

  shown = display && { uri, choices };
  if (display) {
    page.show(display);
    scrollToPlace(saved?.place);
    remember();
  } else {
    page.notice("Analysing…");
  }
}

/** Every chart as a JPEG, with the series that the reader has turned on. */
async function drawAll(uri: string, { charts }: Result): Promise<Image[]> {
  const palette = paletteFor(charts);
  const choices = new Choices(state.files[uri]?.choices);

  return Promise.all(
    charts.map(async (chart) => {
      const entries = shownEntries(chart, entriesOf(chart, palette), choices);
      return encode(imageName(chart, "JPEG"), await chartImage(chart, entries, "JPEG"));
    }),
  );
}

async function receive(message: ToWebview): Promise<void> {
  if (message.type === "show") {
    show(message.uri, message.display);
  } else if (message.type === "notice") {
    page.notice(message.text);
  } else {
    const { id, uri, result } = message;
    try {
      vscode.postMessage({ type: "drawn", id, images: await drawAll(uri, result) });
    } catch (error) {
      vscode.postMessage({ type: "drawn", id, images: [], error: String(error) });
    }
  }
}

window.addEventListener("message", ({ data, origin }: MessageEvent<ToWebview>) => {
  if (origin === window.origin) {
    void receive(data);
  }
});
window.addEventListener("scroll", remember, { passive: true });
vscode.postMessage({ type: "ready" });
