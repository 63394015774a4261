// node scripts/embed-pages.mjs FILE.cpp: bundles the chart renderer into C++. CMake runs this.
import fs from "node:fs";
import path from "node:path";
import { ensureNodePackages, extensionFolder } from "./lib/node-packages.mjs";
import { run, stop } from "./lib/shell.mjs";

/** @param {string} name */
function stringLiteral(name) {
  const bytes = fs.readFileSync(path.join(extensionFolder, "dist", name));
  if (/<\/(script|style)|<!--|\r/i.test(bytes.toString())) {
    stop(`${name} holds text that a browser would not leave as it is inside a page.`);
  }
  const escapes = Array.from(bytes, (byte) => `\\${byte.toString(8)}`);
  return `{"${escapes.join("")}", ${bytes.length}}`;
}

const output = process.argv[2] ?? stop("Name the file to write.");

ensureNodePackages(extensionFolder);
run("npm", ["run", "build"], { cwd: extensionFolder, quiet: true });

fs.writeFileSync(
  output,
  `#include "output/export/page_assets.h"

rpat::PageAssets rpat::page_assets() {
    return {.report_script = ${stringLiteral("report.js")},
            .live_script = ${stringLiteral("live.js")},
            .style = ${stringLiteral("page.css")}};
}
`,
);
