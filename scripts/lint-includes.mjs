// npm run lint:includes
import path from "node:path";
import { wrongIncludes } from "./lib/includes.mjs";
import { root, stop } from "./lib/shell.mjs";

const problems = wrongIncludes(path.join(root, "backend"));
if (problems.length > 0) {
  stop(problems.map((problem) => `backend/${problem}`).join("\n"));
}
console.log("Every include points down the layers.");
