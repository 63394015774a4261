// One `rpat fit` process over Musa's 18 data sets: how long it takes, and how close it comes to
// the best log-likelihoods known.
import path from "node:path";
import {
  printFigure,
  readText,
  referencePath,
  requireReferenceData,
  rpatResults,
  tempFolder,
  wallSeconds,
} from "./helpers/index.ts";

interface DataSet {
  kind: "times" | "counts";
  end: number;
  log_likelihood: Record<string, number>;
}

interface FitResult {
  fits: { model: string; log_likelihood: number | null }[];
}

/** The models that Rsrat and pysrat offer. */
const peerModels = [
  "exponential",
  "gamma",
  "pareto",
  "truncated-normal",
  "log-normal",
  "inflection-s-shaped",
  "log-logistic",
  "truncated-extreme-max",
  "log-extreme-max",
  "truncated-extreme-min",
  "weibull",
];

function musaDataSets(): [string, DataSet][] {
  const text = readText(referencePath("failures", "reference.json"));
  const all = Object.entries(JSON.parse(text) as Record<string, DataSet>);
  return all.filter(([name]) => /^(sys|ss)\d/.test(name));
}

function specFor(name: string, set: DataSet, models: string[] | "all"): string {
  return [
    "[data]",
    `file = ${JSON.stringify(referencePath("failures", `${name}.csv`))}`,
    set.kind === "counts" ? 'counts = "count"' : `intervals = "interval"\nend = ${set.end}`,
    "[model]",
    `use = ${JSON.stringify(models)}`,
  ].join("\n");
}

function fitArguments(sets: [string, DataSet][], models: string[] | "all"): string[] {
  const files = sets.map(([name, set]) => [`${name}.rpat`, specFor(name, set, models)] as const);
  const folder = tempFolder(Object.fromEntries(files));
  return ["fit", ...files.map(([file]) => path.join(folder, file))];
}

/** For each data set and model, how far the fit is below the reference. */
function shortfalls(sets: [string, DataSet][], results: FitResult[]): number[] {
  return sets.flatMap(([, set], index) =>
    peerModels.map((model) => {
      const fit = results[index]?.fits.find((candidate) => candidate.model === model);
      return (set.log_likelihood[model] ?? Infinity) - (fit?.log_likelihood ?? -Infinity);
    }),
  );
}

requireReferenceData();
const sets = musaDataSets();
const peerArguments = fitArguments(sets, peerModels);
const runs = 21;

const gaps = shortfalls(sets, rpatResults<FitResult>(peerArguments));
printFigure(
  `of ${gaps.length} fits, over 0.01 short of the reference`,
  gaps.filter((gap) => gap > 0.01).length,
  "fits",
  { atMost: 0 },
);
printFigure(
  `${sets.length} files, ${peerModels.length} models, whole process`,
  wallSeconds(peerArguments, runs),
  "s",
  { atMost: 0.27 },
);
printFigure(
  "the same on one core",
  wallSeconds(peerArguments, runs, { env: { RPAT_THREADS: "1" } }),
  "s",
);
printFigure("the same with every model", wallSeconds(fitArguments(sets, "all"), runs), "s");
