import { Uri, workspace } from "vscode";

import { startWebServer } from "../../../engine/web/server.ts";
import type { StartEngine } from "../engine-transports";
import { engineFolder, noEngine } from "../packaging";
import type { Platform } from "../platform";

async function load(extension: Uri): Promise<StartEngine> {
  const folder = await engineFolder(extension);
  if (!folder) {
    throw new Error(`A browser can run only the WebAssembly engine. ${noEngine}`);
  }

  const read = async (name: string) =>
    new Uint8Array(await workspace.fs.readFile(Uri.joinPath(folder, name)));
  const [wasm, worker] = await Promise.all([read("rpat.wasm"), read("web-worker.js")]);
  const module = await WebAssembly.compile(wasm);
  // The host starts no worker from the address of an extension that is installed on a remote.
  const workerUrl = URL.createObjectURL(new Blob([worker], { type: "text/javascript" }));

  return (options) => startWebServer({ ...options, module, workerUrl });
}

let loaded: StartEngine | undefined;

export const platform: Platform = {
  disk: undefined,
  loadEngine: async (extension) => (loaded ??= await load(extension)),
};
