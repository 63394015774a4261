// Chooses the tuned constants with one system left out, and scores the choice on that system.
import path from "node:path";
import { commandOutput, programPath } from "../helpers/index.ts";
import type { Case } from "./cases.ts";
import { type Intervals, meanScore, type Outcome } from "./scoring.ts";

interface Trial extends Intervals {
  tuning: string;
  shipped: boolean;
}

type Scored = Case & Trial;

function runTrials(cases: Case[]): Scored[] {
  const program = path.join(path.dirname(programPath), "forecast_tuning");
  return cases.flatMap((one) =>
    commandOutput(program, [one.file])
      .trimEnd()
      .split("\n")
      .map((line) => ({ ...one, ...(JSON.parse(line) as Trial) })),
  );
}

/** Each candidate's mean score, best first. */
function ranking(trials: Scored[]): { tuning: string; score: number }[] {
  return [...new Set(trials.map((trial) => trial.tuning))]
    .map((tuning) => ({
      tuning,
      score: meanScore(trials.filter((trial) => trial.tuning === tuning)),
    }))
    .sort((a, b) => a.score - b.score);
}

export function leftOutOutcomes(cases: Case[]): Outcome[] {
  const trials = runTrials(cases);

  const overall = ranking(trials);
  console.log(`  shipped constants: ${trials.find((trial) => trial.shipped)?.tuning}`);
  console.log(`  best on all systems: ${overall[0]?.tuning}`);
  const [best, worst] = [overall[0], overall.at(-1)].map((one) => one?.score.toFixed(3));
  console.log(`  the ${overall.length} candidates score from ${best} to ${worst}`);

  return [...new Set(cases.map((one) => one.system))].flatMap((system) => {
    const chosen = ranking(trials.filter((trial) => trial.system !== system))[0]?.tuning;
    return trials.filter((trial) => trial.system === system && trial.tuning === chosen);
  });
}
