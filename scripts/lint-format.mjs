// npm run lint:format [-- --fix]
import path from "node:path";
import { cppFiles, root, run } from "./lib/shell.mjs";
import { ensureSystemPackages } from "./lib/system-packages.mjs";

const files = ["backend", "tests"].flatMap((folder) =>
  cppFiles(path.join(root, folder)).map((file) => path.join(folder, file)),
);
const mode = process.argv.includes("--fix") ? ["-i"] : ["--dry-run", "--Werror"];

ensureSystemPackages("lint");
run("clang-format-14", [...mode, ...files]);
console.log(`${files.length} C++ files are formatted.`);
