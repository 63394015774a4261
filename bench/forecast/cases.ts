// Each data set is cut at 40, 50, 60, 70 and 80% of its time, and the next 20% is to be forecast.
import path from "node:path";
import { readText, referencePath, rpatResults, tempFolder, writeFiles } from "../helpers/index.ts";

export interface Case {
  /** sys1 and sys1g are one system. */
  system: string;
  /** A .rpat file that ends at the cut, with the horizon to forecast. */
  file: string;
  failures_before: number;
  actual: number;
}

interface History {
  name: string;
  end: number;
  /** Cuts and horizons are whole numbers of periods or days. */
  whole: boolean;
  /** The lines of a [data] table that stops at `time`. */
  dataUntil: (time: number) => string;
}

interface DataSummary {
  data: { failures: number; end: number; starts_at: string };
}

const cutShares = [0.4, 0.5, 0.6, 0.7, 0.8];
const fewestBeforeCut = 10;

const folder = tempFolder();
let written = 0;

export function writeSpec(text: string): string {
  const name = `case-${++written}.rpat`;
  writeFiles(folder, { [name]: text });
  return path.join(folder, name);
}

function summarise(data: string): DataSummary["data"] {
  const file = writeSpec(`[data]\n${data}\n[model]\nuse = ["constant"]\n`);
  const [result] = rpatResults<DataSummary>(["fit", file]);
  if (result === undefined) {
    throw new Error(`no result for\n${data}`);
  }
  return result.data;
}

function casesOf({ name, end, whole, dataUntil }: History): Case[] {
  const cases = cutShares.map((share) => {
    const cut = whole ? Math.floor(share * end + 1e-9) : share * end;
    const horizon = whole ? Math.round(0.2 * end) : 0.2 * end;
    const before = summarise(dataUntil(cut)).failures;
    return {
      system: name.replace(/g$/, ""),
      file: writeSpec(`[data]\n${dataUntil(cut)}\n[forecast]\nhorizons = [${horizon}]\n`),
      failures_before: before,
      actual: summarise(dataUntil(cut + horizon)).failures - before,
    };
  });
  return cases.filter((one) => one.failures_before >= fewestBeforeCut);
}

function classicHistory(name: string, kind: string, end: number): History {
  const rows = readText(referencePath("failures", `${name}.csv`))
    .trim()
    .split("\n")
    .slice(1);
  const values = rows.map((row) => Number(row.split(",").at(-1)));
  if (kind === "counts") {
    const dataUntil = (time: number): string => `counts = [${values.slice(0, time).join(", ")}]`;
    return { name, end, whole: true, dataUntil };
  }

  let elapsed = 0;
  const times = values.map((interval) => (elapsed += interval));
  const dataUntil = (time: number): string =>
    `times = [${times.filter((failure) => failure <= time).join(", ")}]\nend = ${time}`;
  return { name, end, whole: false, dataUntil };
}

/** Musa's, Tohma's and the NTDS data. */
export function classicCases(): Case[] {
  const text = readText(referencePath("failures", "reference.json"));
  const sets = JSON.parse(text) as Record<string, { kind: string; end: number }>;
  return Object.entries(sets).flatMap(([name, { kind, end }]) =>
    casesOf(classicHistory(name, kind, end)),
  );
}

const trackerSettings = {
  android: 'dates = "Opened"\nwhere = { Type = "Defect" }',
  derby: 'dates = "CreationDate"',
  eclipse: 'dates = "Opened"\nexclude = { Severity = "enhancement" }',
  firefox: 'dates = "creation_ts"\nexclude = { bug_severity = "enhancement" }',
};

export function trackerCases(): Case[] {
  const dayMilliseconds = 86_400_000;
  return Object.entries(trackerSettings).flatMap(([name, settings]) => {
    const file = JSON.stringify(referencePath("trackers", `${name}.csv`));
    const data = `file = ${file}\nunit = "days"\n${settings}`;
    const { end, starts_at } = summarise(data);
    const dataUntil = (days: number): string => {
      const instant = new Date(Date.parse(starts_at) + days * dayMilliseconds);
      return `${data}\nend = ${instant.toISOString().replace(".000", "")}`;
    };
    return casesOf({ name, end, whole: true, dataUntil });
  });
}
