import { commands, type Disposable, Uri, window } from "vscode";

import { messageOf } from "../../engine/system.ts";

export function showFailure(error: unknown): void {
  void window.showErrorMessage(messageOf(error));
}

/** Menus pass a Uri, code lenses pass one as text, and the Command Palette passes nothing. */
function uriArgument(argument: unknown): Uri | undefined {
  if (typeof argument === "string") {
    return Uri.parse(argument);
  }
  // The panel's own title bar passes the panel.
  return argument instanceof Uri && argument.scheme !== "webview-panel" ? argument : undefined;
}

/** Registers a command, which shows what it throws as an error message. */
export function command(name: string, run: (uri: Uri | undefined) => unknown): Disposable {
  return commands.registerCommand(name, async (argument: unknown) => {
    try {
      await run(uriArgument(argument));
    } catch (error) {
      showFailure(error);
    }
  });
}
