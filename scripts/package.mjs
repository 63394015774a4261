// npm run package
import fs from "node:fs";
import { builds, compile } from "./lib/builds.mjs";
import { buildEngine } from "./lib/engine.mjs";
import { distFolder, packArchives, packNpm, packPage, packVsix } from "./lib/packages.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

ensureSystemPackages("build", "wasm", "package");
compile(builds.release, ["rpat"]);
buildEngine();
packVsix();
packPage();
packNpm();
packArchives();

for (const name of fs.readdirSync(distFolder)) {
  console.log(`dist/${name}`);
}
