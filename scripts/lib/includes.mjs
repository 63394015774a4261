import fs from "node:fs";
import path from "node:path";
import { cppFiles } from "./shell.mjs";

/**
 * For each layer, itself and all that lie below it, from the rpat_layer calls of a CMake file.
 * @param {string} cmake
 */
function visibleLayers(cmake) {
  /** @type {Map<string, Set<string>>} */
  const visible = new Map();
  const calls = /^rpat_layer\((\w+)(?:\s+USES\s+([a-z\s]+))?/gm;
  for (const [, layer = "", uses = ""] of cmake.matchAll(calls)) {
    const below = uses.split(/\s+/).flatMap((used) => [...(visible.get(used) ?? [])]);
    visible.set(layer, new Set([layer, ...below]));
  }
  return visible;
}

/**
 * Each include that points up or across the layers, or is not portable, as "file:line: message".
 * @param {string} backend
 */
export function wrongIncludes(backend) {
  const visible = visibleLayers(fs.readFileSync(path.join(backend, "CMakeLists.txt"), "utf8"));

  return cppFiles(backend).flatMap((file) => {
    const [layer = ""] = file.split(path.sep);
    const lines = fs.readFileSync(path.join(backend, file), "utf8").split("\n");

    return lines.flatMap((line, index) => {
      const header = /^\s*#\s*include\s*["<](.+?)[">]/.exec(line)?.[1] ?? "";
      const [target = "", ...rest] = header.split("/");
      if ([target, ...rest].includes("..")) {
        return [`${file}:${index + 1}: write ${header} as a path from backend/`];
      }
      if (header === "filesystem" && !file.split(path.sep).includes("native")) {
        return [`${file}:${index + 1}: use core/paths.h, which works in WebAssembly too`];
      }
      if (rest.length > 0 && visible.has(target) && !visible.get(layer)?.has(target)) {
        return [`${file}:${index + 1}: ${layer} must not include ${header}`];
      }
      return [];
    });
  });
}
