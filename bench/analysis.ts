// The whole of `rpat run` against release 1.0's: every model with its intervals and checks, the
// forecast and its track record, a target and costs. NTDS has 26 failures, and Musa's sys5 831.
import path from "node:path";
import { firstRelease } from "./helpers/first-release.ts";
import {
  printFigure,
  projectPath,
  referencePath,
  requireReferenceData,
  tempFolder,
  wallSeconds,
} from "./helpers/index.ts";

requireReferenceData();
const folder = tempFolder({
  "sys5.rpat": `[data]
file = ${JSON.stringify(referencePath("failures", "sys5.csv"))}
intervals = "interval"
end = 21188266

[cost]
testing = 0.001
fix_before_release = 10
fix_after_release = 100
lifetime = 20000000

[target]
mtbf = 50000
`,
});

const program = firstRelease();
const files = { NTDS: projectPath("samples/ntds.rpat"), sys5: path.join(folder, "sys5.rpat") };

for (const [name, file] of Object.entries(files)) {
  const run = ["run", file, "--format", "json"];
  const seconds = wallSeconds(run, 15);
  printFigure(`${name}, the whole analysis`, seconds, "s");
  printFigure("  on one core", wallSeconds(run, 15, { env: { RPAT_THREADS: "1" } }), "s");
  printFigure("  as fast as release 1.0", wallSeconds(run, 5, { program }) / seconds, "times", {
    atLeast: 5,
  });

  const fit = ["fit", file];
  const ratio = wallSeconds(fit, 201, { program }) / wallSeconds(fit, 201);
  printFigure("  `rpat fit`, as fast as release 1.0", ratio, "times", { atLeast: 1 });
}
