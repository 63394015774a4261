// The whole of `rpat run` on Musa's sys5: 831 failures, every model with its intervals and checks,
// the forecast and its track record, a target and costs.
import path from "node:path";
import {
  printFigure,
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

const run = ["run", path.join(folder, "sys5.rpat"), "--format", "json"];
printFigure("sys5, the whole analysis", wallSeconds(run), "s", { atMost: 1 });
printFigure("the same on one core", wallSeconds(run, 5, { env: { RPAT_THREADS: "1" } }), "s");
