import { beforeAll, expect, test } from "vitest";
import { describeWithReferenceData } from "../helpers/index.ts";
import { type BacklogCase, backlogCases } from "./backlog.ts";
import { analyse, outcomesOf } from "./cases.ts";
import { backtestTimeout, expectCoverage, published } from "./figures.ts";
import { mean, quantileScore, type Range, sum } from "./scoring.ts";

interface Result {
  backlog: { open: number; horizons: { closed: Range; open: Range }[] };
  target: { chance_by: number };
}

describeWithReferenceData("forecasts of real projects' open reports", () => {
  let runs: (BacklogCase & { result: Result })[];
  beforeAll(async () => {
    const cases = backlogCases();
    const results = await analyse<Result>(cases.map((one) => one.text));
    runs = cases.map((one, index) => ({ ...one, result: results[index] as Result }));
  }, backtestTimeout);

  test("today's count is the one on that day", () => {
    expect(runs.map((run) => run.result.backlog.open)).toEqual(runs.map((run) => run.open));
  });

  test.each([
    ["closed", 0, 0.33],
    ["open", 1, 0.068],
  ])("how many are %s", (name, parity, limit) => {
    const outcomes = runs.flatMap((run) => {
      const ranges = run.result.backlog.horizons.flatMap(({ closed, open }) => [closed, open]);
      return outcomesOf(run, ranges).filter((_, position) => position % 2 === parity);
    });
    expectCoverage(name, outcomes, 86, 95);
    expect(published(`${name}, score`, quantileScore(outcomes))).toBeLessThanOrEqual(limit);
  });

  test("the chance of a quarter fewer within 90 days", () => {
    const bets = runs.map(({ result, actual, allowed }) => ({
      chance: result.target.chance_by,
      happened: Number((actual[3] ?? NaN) <= allowed),
    }));
    for (const [from, below] of [
      [0, 0.02],
      [0.02, 0.1],
      [0.1, 0.3],
      [0.3, 1.01],
    ] as const) {
      const band = bets.filter(({ chance }) => from <= chance && chance < below);
      const happened = sum(band.map((bet) => bet.happened));
      const expected = sum(band.map((bet) => bet.chance));
      published(
        `${band.length} chances from ${from}, ${happened} came true: % stated`,
        (100 * expected) / band.length,
      );
      // Within about two standard deviations of a Poisson count.
      expect.soft(Math.abs(happened - expected)).toBeLessThanOrEqual(2 * Math.sqrt(expected + 1));
    }

    const brier = (chanceOf: (bet: (typeof bets)[number]) => number): number =>
      mean(bets.map((bet) => (chanceOf(bet) - bet.happened) ** 2));
    const baseRate = mean(bets.map((bet) => bet.happened));
    expect(
      published(
        "Brier score",
        brier((bet) => bet.chance),
      ),
    ).toBeLessThan(
      published(
        "Brier score of the base rate",
        brier(() => baseRate),
      ),
    );
  });
});
