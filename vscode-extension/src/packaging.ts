// `npm start` packs the extension without the WebAssembly engine, which takes Emscripten to build.
import { FileSystemError, Uri, workspace } from "vscode";

export const noEngine =
  "This copy of the extension has no WebAssembly engine: `npm start` packed it for the machine " +
  "that built it. Install the rpat.vsix of a release or of `npm run package`, which runs anywhere.";

export function engineFolder(extension: Uri): Thenable<Uri | undefined> {
  const folder = Uri.joinPath(extension, "engine");
  return workspace.fs.stat(Uri.joinPath(folder, "rpat.wasm")).then(
    () => folder,
    (error: unknown) => {
      if (error instanceof FileSystemError && error.code === "FileNotFound") {
        return undefined;
      }
      throw error;
    },
  );
}
