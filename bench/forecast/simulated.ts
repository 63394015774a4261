// Simulated Poisson processes, whose true failure rate is known. Each history lasts 1000.
import { printFigure, rpatResults } from "../helpers/index.ts";
import { writeSpec } from "./cases.ts";
import { mean, type Outcome, percentWhere, printCalibration } from "./scoring.ts";

/** The failures expected by a time. */
type MeanValue = (time: number) => number;

interface Range {
  low: number | null;
  high: number | null;
}

interface Analysis {
  track_record: { forecasts: (Outcome & { time: number; horizon: number })[] };
  target: { met: boolean };
  release: { optimum: { from_today_range: Range } | null };
}

const end = 1000;

const curves: Record<string, (share: number) => number> = {
  exponential: (share) => 1 - Math.exp(-3 * share),
  "delayed-s-shaped": (share) => 1 - (1 + 5 * share) * Math.exp(-5 * share),
  "musa-okumoto": (share) => Math.log1p(30 * share),
  constant: (share) => share,
  rising: (share) => share ** 1.5,
};

/** Park and Miller's generator. */
let state = 20_240_301;
function uniform(): number {
  state = (state * 48_271) % 2_147_483_647;
  return state / 2_147_483_647;
}

/** Where an increasing function first reaches `value`, up to `limit`. */
function solve(increasing: (x: number) => number, value: number, limit: number): number {
  let [low, high] = [0, limit];
  for (let round = 0; round < 50; round++) {
    const middle = (low + high) / 2;
    [low, high] = increasing(middle) < value ? [middle, high] : [low, middle];
  }
  return high;
}

function simulate(meanValue: MeanValue): number[] {
  const times = [];
  for (let at = -Math.log(uniform()); at < meanValue(end); at -= Math.log(uniform())) {
    times.push(solve(meanValue, at, end));
  }
  return times;
}

function rateOf(meanValue: MeanValue, time: number): number {
  return (meanValue(time + 0.01) - meanValue(time)) / 0.01;
}

function analyse(meanValue: MeanValue, histories: number, goals: string): Analysis[] {
  const files = Array.from({ length: histories }, () =>
    writeSpec(`[data]\ntimes = [${simulate(meanValue).join(", ")}]\nend = ${end}\n${goals}`),
  );
  return rpatResults<Analysis>(["run", ...files]);
}

/** The width of the 90% interval that someone who knew the true mean would give. */
function poissonWidth(expected: number): number {
  let term = Math.exp(-expected);
  let below = term;
  let width = 0;
  for (let count = 1; below < 0.95; count++) {
    width += below >= 0.05 ? 1 : 0;
    term *= expected / count;
    below += term;
  }
  return width;
}

/**
 * The target is the true MTBF and a hair more, so every "met" is wrong, in the hardest case.
 * Where the rate falls, the costs make it truly cheapest to test for another quarter.
 */
function studyCurve(name: string, meanValue: MeanValue): Analysis[] {
  const goals = `
    [target]
    mtbf = ${1.001 / rateOf(meanValue, end)}
    [cost]
    testing = ${10 * rateOf(meanValue, 1.25 * end)}
    fix_before_release = 1
    fix_after_release = 11`;
  const analyses = analyse(meanValue, 20, goals);

  const outcomes = analyses.flatMap((analysis) => analysis.track_record.forecasts);
  const ideal = outcomes.map((one) =>
    poissonWidth(meanValue(one.time + one.horizon) - meanValue(one.time)),
  );
  printCalibration(`simulated ${name}`, outcomes);
  const width = mean(outcomes.map((one) => one.high - one.low));
  printFigure("  width, against knowing the true curve", width / mean(ideal), "times");
  return analyses;
}

function printSettledVerdicts(): void {
  const meanValue: MeanValue = (time) => 100 * (1 - Math.exp((-8 * time) / end));
  const targets = { mtbf: 0.1 / rateOf(meanValue, end), remaining_faults: 3 };
  for (const [key, value] of Object.entries(targets)) {
    const analyses = analyse(meanValue, 20, `[target]\n${key} = ${value}`);
    const met = percentWhere(analyses, (analysis) => analysis.target.met);
    printFigure(`settled data, ${key} target well met: called met`, met, "%", { atLeast: 70 });
  }
}

export function studySimulatedData(): void {
  const studies = Object.entries(curves).flatMap(([name, curve]) =>
    [60, 400].map((failures) => {
      const meanValue: MeanValue = (time) => (failures * curve(time / end)) / curve(1);
      const falls = rateOf(meanValue, 2 * end) < 0.9 * rateOf(meanValue, end);
      return { falls, analyses: studyCurve(`${name}, about ${failures} failures`, meanValue) };
    }),
  );

  const all = studies.flatMap((study) => study.analyses);
  const outcomes = all.flatMap((analysis) => analysis.track_record.forecasts);
  printCalibration("all simulated data", outcomes, { outer: { atLeast: 85 } });

  const wronglyMet = percentWhere(all, (analysis) => analysis.target.met);
  printFigure("target missed by a hair: called met", wronglyMet, "%", { atMost: 10 });
  printSettledVerdicts();

  const ranges = studies
    .filter((study) => study.falls)
    .flatMap((study) => study.analyses)
    .flatMap((analysis) => analysis.release.optimum?.from_today_range ?? []);
  const best = 0.25 * end;
  const holding = percentWhere(
    ranges,
    ({ low, high }) => (low ?? Infinity) <= best && best <= (high ?? Infinity),
  );
  printFigure("true cheapest release inside its 90% range", holding, "%", { atLeast: 85 });
}
