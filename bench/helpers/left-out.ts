import path from "node:path";
import { type Case, outcomesOf, runOnTexts } from "../../tests/calibration/cases.ts";
import type { Outcome, Range } from "../../tests/calibration/scoring.ts";
import { programPath } from "../../tests/helpers/paths.ts";

/** One setting of some constants, and how it did on every case. */
export interface Candidate<Outcome> {
  name: string;
  shipped: boolean;
  outcomes: Outcome[];
}

/** `position` is the outcome's among those of its case. */
export type Tried = Outcome & { project: string; position: number };

/** Every candidate that a program made with trials.h tries. */
export async function candidatesOf(program: string, cases: Case[]): Promise<Candidate<Tried>[]> {
  const trials = await runOnTexts<{ tuning: string; shipped: boolean; ranges: Range[] }[]>(
    path.join(path.dirname(programPath), program),
    [],
    cases.map((one) => one.text),
  );
  return (trials[0] ?? []).map(({ tuning, shipped }, candidate) => ({
    name: tuning,
    shipped,
    outcomes: cases.flatMap((one, index) =>
      outcomesOf(one, trials[index]?.[candidate]?.ranges ?? []).map((outcome, position) => ({
        ...outcome,
        project: one.project,
        position,
      })),
    ),
  }));
}

/** Each project's outcomes under the candidate that scores lowest on all the other projects. */
export function leaveProjectsOut<Outcome extends { project: string }>(
  candidates: Candidate<Outcome>[],
  score: (outcomes: Outcome[]) => number,
): Outcome[] {
  const rankedWithout = (project?: string): (Candidate<Outcome> & { score: number })[] =>
    candidates
      .map((candidate) => ({
        ...candidate,
        score: score(candidate.outcomes.filter((one) => one.project !== project)),
      }))
      .sort((a, b) => a.score - b.score);

  const overall = rankedWithout();
  const described = {
    best: overall[0],
    shipped: overall.find((one) => one.shipped),
    worst: overall.at(-1),
  };
  for (const [role, candidate] of Object.entries(described)) {
    console.log(
      `  ${role} of ${overall.length}: ${candidate?.name} (${candidate?.score.toFixed(4)})`,
    );
  }

  const projects = new Set(candidates[0]?.outcomes.map((one) => one.project));
  return [...projects].flatMap(
    (project) => rankedWithout(project)[0]?.outcomes.filter((one) => one.project === project) ?? [],
  );
}
