// npm run package
import fs from "node:fs";
import { builds, compile } from "./lib/builds.mjs";
import { distFolder, packArchives, packVsix } from "./lib/packages.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

ensureSystemPackages("build", "package");
compile(builds.release, ["rpat"]);
packVsix();
packArchives();

for (const name of fs.readdirSync(distFolder)) {
  console.log(`dist/${name}`);
}
