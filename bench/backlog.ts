// What the backlog adds to `rpat run`, and its tuned constants chosen with one project left out.
import path from "node:path";
import { backlogCases } from "../tests/calibration/backlog.ts";
import { percentInside90, quantileScore } from "../tests/calibration/scoring.ts";
import { simulatedTracker } from "./backlog/simulated-tracker.ts";
import {
  printFigure,
  requireReferenceData,
  rpatResults,
  tempFolder,
  wallSeconds,
} from "./helpers/index.ts";
import { candidatesOf, leaveProjectsOut, type Tried } from "./helpers/left-out.ts";

/** The whole run on a simulated export, and the same without the columns that say what is closed. */
function secondsFor(lines: string[]): { whole: number; added: number; reports: number } {
  const text = `${lines.join("\n")}\n`;
  const folder = tempFolder({
    "with.csv": text,
    "without.csv": text.replace("Status,Resolution", "A,B").replace("Resolved", "C"),
  });
  const seconds = (name: string): number => wallSeconds(["run", path.join(folder, name)], 1);
  const results = rpatResults<{ backlog: unknown }>(["run", "with.csv", "without.csv"], {
    cwd: folder,
  });
  if (results.filter((result) => result.backlog === null).length !== 1) {
    throw new Error("just one of the two exports should have a backlog");
  }
  // The fastest of runs made in turn, since the machine's speed wanders by more than the difference.
  const pairs = Array.from(
    { length: 21 },
    () => [seconds("with.csv"), seconds("without.csv")] as const,
  );
  const whole = Math.min(...pairs.map((pair) => pair[0]));
  return {
    whole,
    added: whole - Math.min(...pairs.map((pair) => pair[1])),
    reports: lines.length - 1,
  };
}

const lines = simulatedTracker(40_000).split("\n").slice(0, 160_001);
const small = secondsFor(lines.filter((_, index) => index % 10 === 0));
const large = secondsFor(lines);
printFigure(`added for ${small.reports} simulated reports`, 1000 * small.added, "ms", {
  atMost: 50,
});
printFigure(`added for ${large.reports}`, 1000 * large.added, "ms");
printFigure("  against the smaller", large.added / small.added, "times", { atMost: 12 });
printFigure("  the whole run, against the smaller", large.whole / small.whole, "times", {
  atMost: 12,
});

const closed = (outcomes: Tried[]): Tried[] => outcomes.filter((one) => one.position % 2 === 0);
const open = (outcomes: Tried[]): Tried[] => outcomes.filter((one) => one.position % 2 === 1);

requireReferenceData();
const outcomes = leaveProjectsOut(await candidatesOf("backlog_tuning", backlogCases()), (some) =>
  Math.sqrt(quantileScore(closed(some)) * quantileScore(open(some))),
);
for (const [name, some, atMost] of [
  ["closed", closed(outcomes), 0.33],
  ["open", open(outcomes), 0.068],
] as const) {
  printFigure(`projects left out: score of ${name}`, quantileScore(some), "", { atMost });
  printFigure("  inside the 90% range", percentInside90(some), "%", { atLeast: 86, atMost: 95 });
}
