// Musa's, Tohma's and the NTDS data, each cut at 40, 50, 60, 70 and 80% of its time. The next 20%
// is to be forecast.
import { readText } from "../helpers/folders.ts";
import { referencePath } from "../helpers/paths.ts";
import type { Case } from "./cases.ts";
import { sum } from "./scoring.ts";

const cutShares = [0.4, 0.5, 0.6, 0.7, 0.8];
const fewestBeforeCut = 10;

function casesOf(name: string, kind: string, end: number): Case[] {
  const values = readText(referencePath("failures", `${name}.csv`))
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => Number(row.split(",").at(-1)));
  const counted = kind === "counts";
  let elapsed = 0;
  const times = values.map((interval) => (elapsed += interval));

  const until = (time: number): number[] =>
    counted ? values.slice(0, time) : times.filter((failure) => failure <= time);
  const failuresBy = (time: number): number => (counted ? sum(until(time)) : until(time).length);

  return cutShares.map((share) => {
    const cut = counted ? Math.floor(share * end + 1e-9) : share * end;
    const horizon = counted ? Math.round(0.2 * end) : 0.2 * end;
    const seen = `[${until(cut).join(", ")}]`;
    const data = counted ? `counts = ${seen}` : `times = ${seen}\nend = ${cut}`;
    return {
      // sys1 and sys1g are one system.
      project: name.replace(/g$/, ""),
      text: `[data]\n${data}\n[forecast]\nhorizons = [${horizon}]\n`,
      actual: [failuresBy(cut + horizon) - failuresBy(cut)],
      failuresBefore: failuresBy(cut),
    };
  });
}

export function classicCases(): Case[] {
  const text = readText(referencePath("failures", "reference.json"));
  const sets = JSON.parse(text) as Record<string, { kind: string; end: number }>;
  return Object.entries(sets)
    .flatMap(([name, { kind, end }]) => casesOf(name, kind, end))
    .filter((one) => one.failuresBefore >= fewestBeforeCut);
}
