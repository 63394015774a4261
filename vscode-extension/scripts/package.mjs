// Packs the VSIX: npm run package -- --bin DIR [--engine DIR] --out FILE.vsix
// With the WebAssembly engine it runs anywhere. Without, it is for this platform alone.
import { cp, mkdir, mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";

import { createVSIX } from "@vscode/vsce";

const root = path.dirname(import.meta.dirname);

/** Each file's place in the package, and where it comes from. */
const contents = {
  "package.json": "package.json",
  "README.md": "README.md",
  "LICENSE.txt": "../LICENSE",
  "THIRD-PARTY-NOTICES.txt": "dist/notices.txt",
  "dist/extension.js": "dist/extension.js",
  "dist/web-extension.js": "dist/web-extension.js",
  "dist/webview.js": "dist/webview.js",
  "dist/page.css": "dist/page.css",
  language: "language",
  media: "media",
  walkthrough: "walkthrough",
  "walkthrough/sample.rpat": "../samples/ntds.rpat",
};

const engineFiles = ["rpat.wasm", "rpat.mjs", "node-worker.mjs", "web-worker.js"];
const system = `${process.platform}-${process.arch}`;

const { values } = parseArgs({
  options: { bin: { type: "string" }, engine: { type: "string" }, out: { type: "string" } },
});
if (!values.bin || !values.out) {
  console.error("Usage: npm run package -- --bin DIR [--engine DIR] --out FILE.vsix");
  process.exit(2);
}

// npm runs scripts in the package's folder, but the paths are the caller's.
const caller = process.env.INIT_CWD ?? process.cwd();
const bin = path.resolve(caller, values.bin);
const engine = values.engine && path.resolve(caller, values.engine);
const out = path.resolve(caller, values.out);

const programs = await readdir(bin).catch(() => []);
if (!programs.some((name) => name === "rpat")) {
  console.error(`${bin} has no rpat program to pack.`);
  process.exit(2);
}

const staging = await mkdtemp(path.join(tmpdir(), "rpat-vsix-"));
try {
  for (const [place, source] of Object.entries(contents)) {
    await cp(path.join(root, source), path.join(staging, place), { recursive: true });
  }
  await cp(bin, path.join(staging, "bin", system), { recursive: true, dereference: true });
  if (engine) {
    const notices = "THIRD-PARTY-NOTICES.txt";
    await cp(path.join(root, "..", notices), path.join(staging, "engine", notices));
    for (const name of engineFiles) {
      await cp(path.join(engine, name), path.join(staging, "engine", name));
    }
  }
  await writeFile(path.join(staging, ".vscodeignore"), "");
  await mkdir(path.dirname(out), { recursive: true });

  await createVSIX({
    cwd: staging,
    packagePath: out,
    target: engine ? undefined : system,
    dependencies: false,
    allowMissingRepository: true,
  });
} finally {
  await rm(staging, { recursive: true, force: true });
}
