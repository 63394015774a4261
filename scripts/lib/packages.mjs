import fs from "node:fs";
import path from "node:path";
import { builds, stageProgram } from "./builds.mjs";
import { addNativeProgram, buildEngine, engineFolder } from "./engine.mjs";
import { ensureNodePackages, extensionFolder } from "./node-packages.mjs";
import { announce, root, run } from "./shell.mjs";

export const distFolder = path.join(root, "dist");
export const vsixPath = path.join(distFolder, "rpat.vsix");

/** Needs both builds, unless it is for this machine only. */
export function packVsix({ thisMachineOnly = false } = {}) {
  announce(`Packing the VS Code extension${thisMachineOnly ? ", for this machine only" : ""}`);
  ensureNodePackages(extensionFolder);

  const staged = path.join(root, builds.release.folder, "editor");
  stageProgram(staged);
  fs.mkdirSync(distFolder, { recursive: true });
  const engine = thisMachineOnly ? [] : ["--engine", engineFolder];
  run("npm", ["run", "package", "--", "--bin", staged, ...engine, "--out", vsixPath], {
    cwd: extensionFolder,
    quiet: true,
  });
}

function packPage() {
  announce("Packing the page rpat.html");
  const args = ["scripts/standalone.mjs", engineFolder, path.join(distFolder, "rpat.html")];
  run(process.execPath, args, { cwd: extensionFolder, quiet: true });
}

function packNpm() {
  announce("Packing the npm package");
  addNativeProgram();
  run("npm", ["pack", "--pack-destination", distFolder], { quiet: true });
}

/** The .tar.gz, and the .deb where there is dpkg. */
function packArchives() {
  announce("Packing the program");
  const config = path.join(builds.release.folder, "CPackConfig.cmake");
  run("cpack", ["--config", config, "-B", distFolder], { quiet: true });
  fs.rmSync(path.join(distFolder, "_CPack_Packages"), { recursive: true, force: true });
}

/** Fills dist/. Needs the release build. */
export function packAll() {
  buildEngine();
  packVsix();
  packPage();
  packNpm();
  packArchives();
}
