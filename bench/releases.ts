// Learns the constants of a release's forecast again, scores each project under constants learnt
// without it, and times the analysis of a large tracker. The figures for the shipped constants come
// from tests/calibration.
import path from "node:path";
import { type Case, outcomesOf, runOnTexts } from "../tests/calibration/cases.ts";
import { addDays } from "../tests/calibration/projects.ts";
import {
  byHorizon,
  earlyCases,
  projectsWithReleases,
  releaseCases,
  releaseData,
} from "../tests/calibration/releases.ts";
import { percentInside90, quantileScore, type Range } from "../tests/calibration/scoring.ts";
import {
  printFigure,
  programPath,
  referencePath,
  requireReferenceData,
  tempFolder,
  wallSeconds,
} from "./helpers/index.ts";

/** For a starting release and for one under way: each effect's level and slope, then the rest. */
interface Constants {
  examples: number;
  learnt: number[][];
  shipped: number[][];
}

const otherCoefficients = [
  "log_sd",
  "log_sd_per_scarcity",
  "log_sd_growth",
  "skew",
  "even_credibility",
];

function initializerOf(name: string, values: number[]): string {
  const texts = values.map((value) => String(Number(value.toFixed(2))));
  const others = texts.splice(-otherCoefficients.length);
  const effects = texts.flatMap((level, i) => (i % 2 === 0 ? `{${level}, ${texts[i + 1]}}` : []));
  const fields = otherCoefficients.map((field, i) => `.${field} = ${others[i]}`);
  return `    .${name} = {.effects = {{${effects.join(", ")}}}, ${fields.join(", ")}},`;
}

function printConstants({ examples, learnt, shipped }: Constants): void {
  console.log(`  learnt from ${examples} cuts, for backend/assessment/releases/learnt.h:`);
  console.log(initializerOf("starting", learnt[0] ?? []));
  console.log(initializerOf("under_way", learnt[1] ?? []));
  const known = shipped.flat();
  const gaps = learnt.flat().map((value, i) => Math.abs(value - (known[i] ?? NaN)));
  printFigure("largest gap to the shipped constants", Math.max(...gaps), "", { atMost: 0.02 });
}

function printLeftOut(label: string, cases: Case[], ranges: Range[][], judged: boolean): void {
  const all = cases.flatMap((one, index) => outcomesOf(one, ranges[index] ?? []));
  for (const { days, outcomes } of byHorizon(all)) {
    const hasTargets = judged && days === 180;
    const [score, inside] = hasTargets ? [{ atMost: 0.46 }, { atLeast: 86, atMost: 95 }] : [];
    printFigure(`${label}, ${days} days, left out: score`, quantileScore(outcomes), "", score);
    printFigure(
      `  of ${cases.length} inside the 90% range`,
      percentInside90(outcomes),
      "%",
      inside,
    );
  }
}

async function learnAndScore(): Promise<void> {
  const projects = projectsWithReleases().map(({ project, until }) =>
    releaseData(project, addDays(until, 1)),
  );
  const groups: [string, Case[]][] = [
    ["under way", releaseCases()],
    ["before the first report", earlyCases(1)],
    ["before the fifth report", earlyCases(5)],
  ];

  const program = path.join(path.dirname(programPath), "releases_learning");
  const texts = [...projects, ...groups.flatMap(([, cases]) => cases.map((one) => one.text))];
  const [constants, ...ranges] = await runOnTexts<Constants | Range[]>(program, [], texts);
  printConstants(constants as Constants);
  for (const [index, [label, cases]] of groups.entries()) {
    printLeftOut(label, cases, ranges.splice(0, cases.length) as Range[][], index === 0);
  }
}

function timeLargeTracker(): void {
  const file = referencePath("projects", "titanium-sdk.csv");
  const cwd = tempFolder({
    "current.rpat": `[data]\nfile = ${JSON.stringify(file)}\n[releases]\ncurrent = "9.3"\n`,
  });
  const target = { atMost: 0.3 };
  printFigure("titanium-sdk, all releases", wallSeconds(["run", file], 15), "s", target);
  printFigure("  one release", wallSeconds(["run", "current.rpat"], 5, { cwd }), "s", target);
}

requireReferenceData();
timeLargeTracker();
await learnAndScore();
