// Chooses the forecast's tuned constants with one project left out, and scores the choice on that
// project. The figures for the shipped constants come from tests/calibration.
import path from "node:path";
import { type Case, outcomesOf, runOnTexts } from "../tests/calibration/cases.ts";
import { classicCases } from "../tests/calibration/classic.ts";
import { arrivalCases } from "../tests/calibration/projects.ts";
import {
  intervalScore,
  type Outcome,
  percentInside90,
  quantileScore,
  type Range,
} from "../tests/calibration/scoring.ts";
import { type Candidate, leaveProjectsOut } from "./helpers/left-out.ts";
import { printFigure, programPath, requireReferenceData } from "./helpers/index.ts";

interface Trial {
  tuning: string;
  shipped: boolean;
  ranges: Range[];
}

type Scored = Outcome & { project: string; live: boolean };

async function candidatesOn(campaigns: Case[], projects: Case[]): Promise<Candidate<Scored>[]> {
  const cases = [...campaigns, ...projects];
  const program = path.join(path.dirname(programPath), "forecast_tuning");
  const texts = cases.map((one) => one.text);
  const trials = await runOnTexts<Trial[]>(program, [], texts);
  return (trials[0] ?? []).map(({ tuning, shipped }, candidate) => ({
    name: tuning,
    shipped,
    outcomes: cases.flatMap((one, index) =>
      outcomesOf(one, trials[index]?.[candidate]?.ranges ?? []).map((outcome) => ({
        ...outcome,
        project: one.project,
        live: index >= campaigns.length,
      })),
    ),
  }));
}

const live = (outcomes: Scored[]): Scored[] => outcomes.filter((one) => one.live);
const classic = (outcomes: Scored[]): Scored[] => outcomes.filter((one) => !one.live);

/** Each kind of data has its own score. A percent counts the same in either. */
function jointScore(outcomes: Scored[]): number {
  return Math.sqrt(quantileScore(live(outcomes)) * intervalScore(classic(outcomes)));
}

requireReferenceData();
const outcomes = leaveProjectsOut(await candidatesOn(classicCases(), arrivalCases()), jointScore);
const [projects, campaigns] = [live(outcomes), classic(outcomes)];
printFigure("live projects left out: score", quantileScore(projects), "", { atMost: 0.248 });
printFigure("  inside the 90% range", percentInside90(projects), "%", { atLeast: 87, atMost: 94 });
printFigure("campaigns left out: score", intervalScore(campaigns), "", { atMost: 0.668 });
printFigure("  inside the 90% range", percentInside90(campaigns), "%", { atLeast: 85, atMost: 95 });
