import { expect, test } from "vitest";
import { describeWithReferenceData } from "../helpers/index.ts";
import { backtest } from "./cases.ts";
import { backtestTimeout, expectCoverage, published } from "./figures.ts";
import { byHorizon, earlyCases, releaseCases } from "./releases.ts";
import { quantileScore } from "./scoring.ts";

describeWithReferenceData("forecasts of one release", { timeout: backtestTimeout }, () => {
  test("that is under way", async () => {
    for (const { days, outcomes } of byHorizon(await backtest(releaseCases()))) {
      const label = `releases, ${days} days`;
      expectCoverage(label, outcomes, 86, 95);
      expect.soft(published(`${label}, score`, quantileScore(outcomes))).toBeLessThanOrEqual(0.46);
    }
  });

  test.each([1, 5])("on the morning of its report %i", async (report) => {
    for (const { days, outcomes } of byHorizon(await backtest(earlyCases(report)))) {
      const label = `releases before report ${report}, ${days} days`;
      expectCoverage(label, outcomes, 80, 97);
      published(`${label}, score`, quantileScore(outcomes));
    }
  });
});
