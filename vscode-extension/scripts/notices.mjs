import { readdir, readFile } from "node:fs/promises";
import path from "node:path";

const packageFolder = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

/** @param {[folder: string, name: string]} bundled */
async function noticeOf([folder, name]) {
  const licence = (await readdir(folder)).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) {
    throw new Error(`${name} is bundled, but has no licence file to pass on.`);
  }

  const text = await readFile(path.join(folder, licence), "utf8");
  return `${name}\n\n${text.trim()}\n`;
}

/**
 * The licence of every npm package that has a part in these bundles.
 * @param {string} root The folder that esbuild worked in.
 * @param {{metafile: import("esbuild").Metafile}[]} builds
 */
export async function noticesFor(root, builds) {
  const files = builds
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => path.join(root, file));

  /** @type {Map<string, string>} */
  const packages = new Map();
  for (const file of files.toSorted()) {
    const [folder, name] = packageFolder.exec(file) ?? [];
    if (folder && name) {
      packages.set(folder, name);
    }
  }

  const notices = await Promise.all([...packages].map(noticeOf));
  return ["JavaScript packages in rpat and its extension\n", ...notices].join(
    `\n${"-".repeat(78)}\n`,
  );
}
