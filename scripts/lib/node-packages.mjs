import fs from "node:fs";
import path from "node:path";
import { announce, readJson, root, run } from "./shell.mjs";

export const extensionFolder = path.join(root, "vscode-extension");

/** @param {string} file */
function lockedPackages(file) {
  /** @typedef {{packages: Record<string, {version: string, optional?: boolean}>}} Lock */
  return fs.existsSync(file) ? /** @type {Lock} */ (readJson(file)).packages : {};
}

/**
 * Runs `npm ci` unless the folder already has what its lock file names.
 * @param {string} folder
 */
export function ensureNodePackages(folder) {
  const wanted = lockedPackages(path.join(folder, "package-lock.json"));
  const installed = lockedPackages(path.join(folder, "node_modules/.package-lock.json"));
  const upToDate = Object.entries(wanted).every(
    ([name, { version, optional }]) =>
      name === "" || optional === true || installed[name]?.version === version,
  );

  if (!upToDate) {
    announce(`Installing the npm packages of ${path.relative(root, folder) || "the tests"}`);
    run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], {
      cwd: folder,
    });
  }
}
