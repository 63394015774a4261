// Simulated Poisson processes, whose true failure rate is known. Each history lasts 1000.
import { median, printFigure, rpatResults } from "../helpers/index.ts";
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
  target: { met: boolean; met_from: { from_today: number | null; from_today_range: Range } };
  release: {
    optimum: { from_today: number; from_today_range: Range; cost_range: Range } | null;
  };
  data: { failures: number };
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

function simulate(meanValue: MeanValue, until = end): number[] {
  const times = [];
  for (let at = -Math.log(uniform()); at < meanValue(until); at -= Math.log(uniform())) {
    times.push(solve(meanValue, at, until));
  }
  return times;
}

function rateOf(meanValue: MeanValue, time: number): number {
  return (meanValue(time + 0.01) - meanValue(time)) / 0.01;
}

function specFor(times: number[], until: number, goals: string): string {
  const seen = times.filter((time) => time <= until);
  return writeSpec(`[data]\ntimes = [${seen.join(", ")}]\nend = ${until}\n${goals}`);
}

function analyse(meanValue: MeanValue, histories: number, goals: string): Analysis[] {
  const files = Array.from({ length: histories }, () => specFor(simulate(meanValue), end, goals));
  return rpatResults<Analysis>(["run", ...files]);
}

function holds({ low, high }: Range, value: number): boolean {
  return (low ?? Infinity) <= value && value <= (high ?? Infinity);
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

function printCostCalibration(): void {
  const meanValue: MeanValue = (time) => 150 * (1 - Math.exp((-2.5 * time) / end));
  const goals =
    "[cost]\ntesting = 0.1\nfix_before_release = 1\nfix_after_release = 11\nlifetime = 2000";
  const holding = percentWhere(analyse(meanValue, 30, goals), ({ data, release: { optimum } }) => {
    if (optimum === null) {
      return false;
    }
    const time = end + optimum.from_today;
    const fixed = data.failures + meanValue(time) - meanValue(end);
    const escaped = meanValue(time + 2000) - meanValue(time);
    return holds(optimum.cost_range, 0.1 * time + fixed + 11 * escaped);
  });
  printFigure("true cost inside its 90% range", holding, "%", { atLeast: 85 });
}

/** Goes on testing, and finds when the verdict really turns to "met". */
function printWaitCalibration(): void {
  const meanValue: MeanValue = (time) => 150 * (1 - Math.exp((-2 * time) / end));
  const goals = `[target]\nmtbf = ${1.5 / rateOf(meanValue, end)}`;
  const [step, longest] = [end / 10, 3 * end];

  const trials = Array.from({ length: 20 }, () => {
    const times = simulate(meanValue, end + longest);
    const targetAfter = (wait: number): Analysis["target"] | undefined =>
      rpatResults<Analysis>(["run", specFor(times, end + wait, goals)])[0]?.target;
    let wait = 0;
    while (wait < longest && targetAfter(wait)?.met !== true) {
      wait += step;
    }
    return { actual: Math.max(wait - step / 2, 0), foreseen: targetAfter(0)?.met_from };
  });

  const inside = percentWhere(
    trials,
    ({ actual, foreseen }) => foreseen !== undefined && holds(foreseen.from_today_range, actual),
  );
  const ratios = trials.map(({ actual, foreseen }) => (foreseen?.from_today ?? Infinity) / actual);
  printFigure('wait until "met" inside its 90% range', inside, "%", { atLeast: 85 });
  printFigure('wait until "met", median of foreseen over actual', median(ratios), "times");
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
  const holding = percentWhere(ranges, (range) => holds(range, 0.25 * end));
  printFigure("true cheapest release inside its 90% range", holding, "%", { atLeast: 85 });
  printCostCalibration();
  printWaitCalibration();
}
