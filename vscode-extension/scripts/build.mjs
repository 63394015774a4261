// Bundles the extension for the desktop and the browser, and the renderer for each place that shows a report, into dist/.
import { writeFile } from "node:fs/promises";
import path from "node:path";

import { build } from "esbuild";

import { noticesFor } from "./notices.mjs";

const root = path.dirname(import.meta.dirname);
const shared = { absWorkingDir: root, outdir: "dist", bundle: true, minify: true };

const builds = await Promise.all([
  build({
    ...shared,
    metafile: true,
    entryPoints: ["src/extension.ts"],
    platform: "node",
    target: "node20",
    external: ["vscode"],
  }),
  // A web extension is one file, which is given `require` for the editor's API alone.
  build({
    ...shared,
    metafile: true,
    entryPoints: { "web-extension": "src/extension.ts" },
    platform: "browser",
    format: "cjs",
    target: "es2022",
    external: ["vscode"],
  }),
  build({
    ...shared,
    metafile: true,
    entryPoints: ["webview", "report", "live"].map((name) => `charts/entries/${name}.ts`),
    target: "es2022",
    banner: {
      js: "/* Includes Observable Plot and D3: ISC licence, (c) Observable and Mike Bostock. */",
    },
  }),
  build({ ...shared, metafile: true, entryPoints: ["charts/styles/page.css"] }),
]);

await writeFile(path.join(root, "dist/notices.txt"), await noticesFor(root, builds));
