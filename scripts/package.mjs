// npm run package
import fs from "node:fs";
import { builds, compile } from "./lib/builds.mjs";
import { distFolder, packAll } from "./lib/packages.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

ensureSystemPackages("build", "wasm", "package");
compile(builds.release, ["rpat"]);
packAll();

for (const name of fs.readdirSync(distFolder)) {
  console.log(`dist/${name}`);
}
