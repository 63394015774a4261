// npm run lint:format [-- --fix]
import path from "node:path";
import { ensureNodePackages } from "./lib/node-packages.mjs";
import { cppFiles, root, run } from "./lib/shell.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

const fix = process.argv.includes("--fix");
const files = ["backend", "bench", "cmake", "tests"].flatMap((folder) =>
  cppFiles(path.join(root, folder)).map((file) => path.join(folder, file)),
);

ensureSystemPackages("lint");
ensureNodePackages(root);
run("clang-format-14", [...(fix ? ["-i"] : ["--dry-run", "--Werror"]), ...files]);
run("npx", ["prettier", ...(fix ? ["--write", "--list-different"] : ["--check"]), "**/*.{ts,mjs}"]);
