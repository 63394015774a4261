import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { projectPath } from "../../tests/helpers/paths.ts";
import { commandOutput } from "../../tests/helpers/program.ts";

const commit = "7fb86df";

/** The program of release 1.0, built from the repository's history the first time. */
export function firstRelease(): string {
  const folder = projectPath(".cache", `rpat-${commit}`);
  const program = path.join(folder, "build", "rpat");
  if (fs.existsSync(program)) {
    return program;
  }

  console.log(`  building commit ${commit} to compare with`);
  fs.mkdirSync(folder, { recursive: true });
  commandOutput("git", ["archive", "--output", path.join(folder, "source.tar"), commit]);
  commandOutput("tar", ["-xf", "source.tar"], { cwd: folder });
  const options = ["-DCMAKE_UNITY_BUILD=ON", "-DRPAT_TESTS=OFF", "-DRPAT_PAGES=OFF"];
  commandOutput("cmake", ["-S", ".", "-B", "build", ...options], { cwd: folder });
  const jobs = String(os.availableParallelism());
  execFileSync("cmake", ["--build", "build", "--parallel", jobs], { cwd: folder });
  return program;
}
