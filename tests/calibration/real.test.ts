import { expect, test } from "vitest";
import { describeWithReferenceData } from "../helpers/index.ts";
import { backtest } from "./cases.ts";
import { classicCases } from "./classic.ts";
import { backtestTimeout, expectCoverage, published } from "./figures.ts";
import { arrivalCases, componentOutcomes } from "./projects.ts";
import { intervalScore, percentInside50, quantileScore } from "./scoring.ts";

describeWithReferenceData("forecasts of real data", { timeout: backtestTimeout }, () => {
  test("test campaigns", async () => {
    const outcomes = await backtest(classicCases());

    expectCoverage("campaigns", outcomes, 85, 95);
    expect(percentInside50(outcomes)).toBeGreaterThanOrEqual(40);
    expect(percentInside50(outcomes)).toBeLessThanOrEqual(60);
    expect(published("campaigns, score", intervalScore(outcomes))).toBeLessThanOrEqual(0.668);
  });

  test("new reports in live projects", async () => {
    const outcomes = await backtest(arrivalCases());

    expectCoverage("arrivals", outcomes, 87, 94);
    expect(published("arrivals, score", quantileScore(outcomes))).toBeLessThanOrEqual(0.248);
  });

  test("new reports in each component of live projects", async () => {
    const outcomes = await componentOutcomes();

    expectCoverage("components", outcomes, 87, 96);
    published("components, score", quantileScore(outcomes));
  });
});
