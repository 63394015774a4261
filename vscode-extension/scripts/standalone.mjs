// Makes rpat.html: node scripts/standalone.mjs ENGINE_FOLDER FILE.html
import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { gzipSync } from "node:zlib";

import { build } from "esbuild";

import manifest from "../package.json" with { type: "json" };
import { noticesFor } from "./notices.mjs";

const root = path.dirname(import.meta.dirname);
const [engine, out] = process.argv.slice(2);
if (!engine || !out) {
  console.error("Usage: node scripts/standalone.mjs ENGINE_FOLDER FILE.html");
  process.exit(2);
}

/** @param {string} name */
function readText(name) {
  return readFile(path.join(root, name), "utf8");
}

/** @param {string} name */
async function bundle(name) {
  const result = await build({
    absWorkingDir: root,
    entryPoints: [`standalone/${name}`],
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    target: "es2022",
  });

  const text = result.outputFiles[0]?.text ?? "";
  if (/<\/(script|style)|<!--|\r/i.test(text)) {
    throw new Error(`${name} holds text that a browser would not leave as it is inside a page.`);
  }
  const source = `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  return { text, source, metafile: result.metafile };
}

/**
 * For standalone/embedded.ts.
 * @param {string} file
 */
async function embed(file) {
  const content = gzipSync(await readFile(file), { level: 9 }).toString("base64");
  return `<script type="application/gzip" id="file:${path.basename(file)}">${content}</script>`;
}

const script = await bundle("main.ts");
const style = await bundle("style.css");
const embedded = [
  ...["rpat.wasm", "web-worker.js"].map((name) => path.join(engine, name)),
  ...["tracker.rpat", "tracker.csv"].map((name) => path.join(root, "../samples", name)),
];
const licences = [
  await readText("../LICENSE"),
  await readText("../THIRD-PARTY-NOTICES.txt"),
  await noticesFor(root, [script]),
];

/** @type {Record<string, string>} */
const parts = {
  // No source names a host. A worker made from a blob is under the same policy.
  policy: [
    "default-src 'none'",
    `script-src ${script.source} 'wasm-unsafe-eval'`,
    `style-src ${style.source}`,
    "worker-src blob:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; "),
  script: script.text,
  style: style.text,
  icon: (await readText("media/file-icon.svg")).replace("<svg", '<svg aria-hidden="true"'),
  version: manifest.version,
  licences: licences.join("\n\n").replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  embedded: (await Promise.all(embedded.map(embed))).join("\n"),
};

const template = await readText("standalone/index.html");
await writeFile(
  out,
  template.replace(/\{\{(\w+)\}\}/g, (whole, name) => parts[String(name)] ?? whole),
);
