import { Uri, type Webview } from "vscode";

/** Loads the renderer. It may run its own script and style sheet, and reach nothing else. */
export function loadShell(webview: Webview, extension: Uri): void {
  const dist = Uri.joinPath(extension, "dist");
  const address = (name: string) => webview.asWebviewUri(Uri.joinPath(dist, name)).toString();
  const nonce = crypto.randomUUID();

  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    // A chart becomes a PNG or a JPEG by way of an image of its SVG.
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");

  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [dist] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>rpat</title>
    <link rel="stylesheet" nonce="${nonce}" href="${address("page.css")}">
  </head>
  <body>
    <div id="app"></div>
    <script nonce="${nonce}" src="${address("webview.js")}"></script>
  </body>
</html>`;
}
