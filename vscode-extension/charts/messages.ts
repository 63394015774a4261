// What the extension and its webview say to each other.
import type { Display } from "./display";
import type { Range, Result } from "./result";

export interface Image {
  name: string;
  base64: string;
}

export type ToWebview =
  | { type: "show"; uri: string; display: Display | undefined }
  | { type: "notice"; text: string }
  | { type: "draw"; id: number; uri: string; result: Result };

export type FromWebview =
  | { type: "ready" }
  | { type: "reveal"; uri: string; range: Range; file?: string | undefined }
  | { type: "save"; uri: string; image: Image }
  | { type: "drawn"; id: number; images: Image[]; error?: string };
