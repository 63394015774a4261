import { expect, test } from "vitest";
import { describeWithReferenceData } from "../helpers/index.ts";
import { backtest } from "./cases.ts";
import { classicCases } from "./classic.ts";
import { backtestTimeout, expectCoverage, published } from "./figures.ts";
import { arrivalCases } from "./projects.ts";
import { intervalScore, quantileScore } from "./scoring.ts";

describeWithReferenceData("forecasts of real data", { timeout: backtestTimeout }, () => {
  test("test campaigns", async () => {
    const outcomes = await backtest(classicCases());

    expectCoverage("campaigns", outcomes, 85, 95);
    expect(published("campaigns, score", intervalScore(outcomes))).toBeLessThanOrEqual(0.669);
  });

  test("new reports in live projects", async () => {
    const outcomes = await backtest(arrivalCases());

    expectCoverage("arrivals", outcomes, 87, 94);
    expect(published("arrivals, score", quantileScore(outcomes))).toBeLessThanOrEqual(0.271);
  });
});
