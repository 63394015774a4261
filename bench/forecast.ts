// Chooses the forecast's tuned constants with one project left out, and scores the choice on that
// project. The figures for the shipped constants come from tests/calibration.
import { classicCases } from "../tests/calibration/classic.ts";
import { arrivalCases } from "../tests/calibration/projects.ts";
import { intervalScore, percentInside90, quantileScore } from "../tests/calibration/scoring.ts";
import { printFigure, requireReferenceData } from "./helpers/index.ts";
import { candidatesOf, leaveProjectsOut, type Tried } from "./helpers/left-out.ts";

requireReferenceData();
const campaignCases = classicCases();
const systems = new Set(campaignCases.map((one) => one.project));
const live = (outcomes: Tried[]): Tried[] => outcomes.filter((one) => !systems.has(one.project));
const classic = (outcomes: Tried[]): Tried[] => outcomes.filter((one) => systems.has(one.project));

/** Each kind of data has its own score. A percent counts the same in either. */
function jointScore(outcomes: Tried[]): number {
  return Math.sqrt(quantileScore(live(outcomes)) * intervalScore(classic(outcomes)));
}

const candidates = await candidatesOf("forecast_tuning", [...campaignCases, ...arrivalCases()]);
const outcomes = leaveProjectsOut(candidates, jointScore);
const [projects, campaigns] = [live(outcomes), classic(outcomes)];
printFigure("live projects left out: score", quantileScore(projects), "", { atMost: 0.248 });
printFigure("  inside the 90% range", percentInside90(projects), "%", { atLeast: 87, atMost: 94 });
printFigure("campaigns left out: score", intervalScore(campaigns), "", { atMost: 0.668 });
printFigure("  inside the 90% range", percentInside90(campaigns), "%", { atLeast: 85, atMost: 95 });
