// Simulated Poisson processes, whose true failure rate is known. Each history lasts 1000.
import { beforeEach, describe, expect, test } from "vitest";
import { Random } from "../../bench/helpers/random.ts";
import { analyse } from "./cases.ts";
import { backtestTimeout, expectCoverage, published } from "./figures.ts";
import { intervalScore, mean, type Outcome, percentWhere } from "./scoring.ts";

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

let random: Random;
beforeEach(() => {
  random = new Random(20_240_301);
});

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
  for (
    let at = -Math.log(random.uniform());
    at < meanValue(until);
    at -= Math.log(random.uniform())
  ) {
    times.push(solve(meanValue, at, until));
  }
  return times;
}

function rateOf(meanValue: MeanValue, time: number): number {
  return (meanValue(time + 0.01) - meanValue(time)) / 0.01;
}

function specFor(times: number[], until: number, goals: string): string {
  const seen = times.filter((time) => time <= until);
  return `[data]\ntimes = [${seen.join(", ")}]\nend = ${until}\n${goals}`;
}

function analyseMany(meanValue: MeanValue, histories: number, goals: string): Promise<Analysis[]> {
  return analyse(Array.from({ length: histories }, () => specFor(simulate(meanValue), end, goals)));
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
async function studyCurve(meanValue: MeanValue) {
  const goals = `
    [target]
    mtbf = ${1.001 / rateOf(meanValue, end)}
    [cost]
    testing = ${10 * rateOf(meanValue, 1.25 * end)}
    fix_before_release = 1
    fix_after_release = 11`;
  const analyses = await analyseMany(meanValue, 20, goals);
  const outcomes = analyses.flatMap((analysis) => analysis.track_record.forecasts);
  const ideal = outcomes.map((one) =>
    poissonWidth(meanValue(one.time + one.horizon) - meanValue(one.time)),
  );
  return {
    analyses,
    outcomes,
    width: mean(outcomes.map((one) => one.high - one.low)) / mean(ideal),
    falls: rateOf(meanValue, 2 * end) < 0.9 * rateOf(meanValue, end),
  };
}

describe("forecasts of simulated data", { timeout: backtestTimeout }, () => {
  test("ranges hold, and a target missed by a hair is seldom called met", async () => {
    const studies = [];
    for (const curve of Object.values(curves)) {
      for (const failures of [60, 400]) {
        studies.push(await studyCurve((time) => (failures * curve(time / end)) / curve(1)));
      }
    }

    const outcomes = studies.flatMap((study) => study.outcomes);
    expectCoverage("simulated", outcomes, 85, 97);
    published("simulated, score", intervalScore(outcomes));
    const widest = Math.max(...studies.map((study) => study.width));
    expect.soft(published("widest, against knowing the true curve", widest)).toBeLessThan(3);

    const all = studies.flatMap((study) => study.analyses);
    const wronglyMet = percentWhere(all, (analysis) => analysis.target.met);
    expect.soft(published("missed by a hair, % called met", wronglyMet)).toBeLessThanOrEqual(10);

    const ranges = studies
      .filter((study) => study.falls)
      .flatMap((study) => study.analyses)
      .flatMap((analysis) => analysis.release.optimum?.from_today_range ?? []);
    const holding = percentWhere(ranges, (range) => holds(range, 0.25 * end));
    expect(published("cheapest release, % inside its range", holding)).toBeGreaterThanOrEqual(85);
  });

  const settled: MeanValue = (time) => 100 * (1 - Math.exp((-8 * time) / end));
  test.each([
    ["mtbf", 0.1 / rateOf(settled, end)],
    ["remaining_faults", 3],
  ])("a target of %s that is well met is called met", async (key, value) => {
    const analyses = await analyseMany(settled, 20, `[target]\n${key} = ${value}`);
    const met = percentWhere(analyses, (analysis) => analysis.target.met);
    expect(published(`${key} well met, % called met`, met)).toBeGreaterThanOrEqual(70);
  });

  test("the true cost lies in its range", async () => {
    const meanValue: MeanValue = (time) => 150 * (1 - Math.exp((-2.5 * time) / end));
    const goals =
      "[cost]\ntesting = 0.1\nfix_before_release = 1\nfix_after_release = 11\nlifetime = 2000";
    const holding = percentWhere(await analyseMany(meanValue, 30, goals), ({ data, release }) => {
      if (release.optimum === null) {
        return false;
      }
      const time = end + release.optimum.from_today;
      const fixed = data.failures + meanValue(time) - meanValue(end);
      const escaped = meanValue(time + 2000) - meanValue(time);
      return holds(release.optimum.cost_range, 0.1 * time + fixed + 11 * escaped);
    });
    expect(published("cost, % inside its range", holding)).toBeGreaterThanOrEqual(85);
  });

  test("the verdict turns to met when it was expected to", async () => {
    const meanValue: MeanValue = (time) => 150 * (1 - Math.exp((-2 * time) / end));
    const goals = `[target]\nmtbf = ${1.5 / rateOf(meanValue, end)}`;
    const [step, longest] = [end / 10, 3 * end];

    const trials = [];
    while (trials.length < 20) {
      const times = simulate(meanValue, end + longest);
      const targetAfter = async (wait: number) =>
        (await analyse<Analysis>([specFor(times, end + wait, goals)]))[0]?.target;
      let wait = 0;
      while (wait < longest && (await targetAfter(wait))?.met !== true) {
        wait += step;
      }
      trials.push({
        actual: Math.max(wait - step / 2, 0),
        foreseen: (await targetAfter(0))?.met_from,
      });
    }

    const inside = percentWhere(
      trials,
      ({ actual, foreseen }) => foreseen !== undefined && holds(foreseen.from_today_range, actual),
    );
    const ratios = trials.map(
      ({ actual, foreseen }) => (foreseen?.from_today ?? Infinity) / actual,
    );
    const ratio = ratios.sort((a, b) => a - b)[9] ?? NaN;
    published("wait, median of foreseen over actual", ratio);
    expect(ratio).toBeLessThan(2);
    expect(published("wait, % inside its range", inside)).toBeGreaterThanOrEqual(85);
  });
});
