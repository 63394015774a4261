// npm run bench -- forecast [--classic] [--left-out] [--trackers] [--simulated]
// How well the forecast is calibrated. Without an option, every part runs.
import { type Case, classicCases, trackerCases } from "./forecast/cases.ts";
import { leftOutOutcomes } from "./forecast/left_out.ts";
import { type Intervals, type Outcome, printCalibration } from "./forecast/scoring.ts";
import { studySimulatedData } from "./forecast/simulated.ts";
import { requireReferenceData, rpatResults } from "./helpers/index.ts";

const parts = ["--classic", "--left-out", "--trackers", "--simulated"];
const asked = parts.filter((part) => process.argv.includes(part));
const wanted = new Set(asked.length > 0 ? asked : parts);

const targets = {
  outer: { atLeast: 85, atMost: 95 },
  inner: { atLeast: 40, atMost: 60 },
  score: { atMost: 0.72 },
};

function backtest(cases: Case[]): Outcome[] {
  return cases.map((one) => {
    const [result] = rpatResults<{ forecast: { horizons: Intervals[] } }>(["run", one.file]);
    const intervals = result?.forecast.horizons[0];
    if (intervals === undefined) {
      throw new Error(`no forecast for ${one.system}`);
    }
    return { ...one, ...intervals };
  });
}

if (wanted.has("--simulated")) {
  studySimulatedData();
}

requireReferenceData();
if (wanted.has("--classic")) {
  printCalibration("classic data, rpat as shipped", backtest(classicCases()), targets);
}
if (wanted.has("--left-out")) {
  printCalibration("classic data, each system left out", leftOutOutcomes(classicCases()), targets);
}
if (wanted.has("--trackers")) {
  const cases = trackerCases();
  const outcomes = backtest(cases);
  for (const system of new Set(cases.map((one) => one.system))) {
    const own = outcomes.filter((_, index) => cases[index]?.system === system);
    printCalibration(system, own);
  }
  printCalibration("all four trackers", outcomes);
}
