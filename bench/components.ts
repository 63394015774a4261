// Component analysis on real tracker exports: the time of the whole of `rpat run`, and how often a
// component went on to have more faults than an earlier analysis allowed for.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  printFigure,
  referencePath,
  requireReferenceData,
  rpatResults,
  tempFolder,
  wallSeconds,
} from "./helpers/index.ts";

interface Tracker {
  name: string;
  columns: string;
}

interface Row {
  name: string;
  faults: number;
  remaining_faults: { high: number | null };
  reason: string | null;
}

interface Result {
  data: { starts_at: string; ends_at: string };
  components: { table: Row[] };
}

const eclipse: Tracker = {
  name: "eclipse",
  columns: `dates = "Opened"
component = "Component"
severity = "Severity"
os = "OS"
reporter = "Reporter"
assignee = "Assignee"
exclude = { Severity = "enhancement" }`,
};

const firefox: Tracker = {
  name: "firefox",
  columns: `dates = "creation_ts"
component = "component_id"
severity = "bug_severity"
reporter = "reporter"`,
};

const derby: Tracker = {
  name: "derby",
  columns: `dates = "CreationDate"
component = "Components"`,
};

const specPath = join(tempFolder(), "tracker.rpat");

/** Writes an analysis of the tracker whose text ends with `rest`, and gives its path. */
function writeSpec({ name, columns }: Tracker, rest: string): string {
  const file = JSON.stringify(referencePath("trackers", `${name}.csv`));
  writeFileSync(specPath, `[data]\nfile = ${file}\n${columns}\n${rest}\n`);
  return specPath;
}

function timeWholeRun(tracker: Tracker, kernel: string): void {
  const seconds = (rest: string): number => wallSeconds(["run", writeSpec(tracker, rest)]);
  const tables = `[components]\n[portability]\nkernel = "${kernel}"`;
  printFigure(`${tracker.name}.csv, with components`, seconds(tables), "s", { atMost: 2 });
  printFigure(`${tracker.name}.csv, without`, seconds(""), "s");
}

function analyze(tracker: Tracker, end: string, rows: number): Result {
  const rest = `${end}
[model]
use = ["exponential"]
[components]
weights = "share"
max_components = ${rows}`;
  const [result] = rpatResults<Result>(["run", writeSpec(tracker, rest)]);
  if (result === undefined) {
    throw new Error(`no result for ${tracker.name}`);
  }
  return result;
}

/** For each interval given without a caveat at 40 to 80% of the history, whether it was exceeded. */
function exceededIntervals(tracker: Tracker): boolean[] {
  const whole = analyze(tracker, "", 50);
  const totals = new Map(whole.components.table.map((row) => [row.name, row.faults]));
  const first = Date.parse(whole.data.starts_at);
  const length = Date.parse(whole.data.ends_at) - first;

  return [0.4, 0.5, 0.6, 0.7, 0.8].flatMap((share) => {
    const cut = new Date(first + share * length).toISOString().slice(0, 10);
    return analyze(tracker, `end = ${cut}`, 8).components.table.flatMap((row) => {
      const { high } = row.remaining_faults;
      const total = totals.get(row.name);
      if (row.name === "other" || row.reason !== null || high === null || total === undefined) {
        return [];
      }
      return [total - row.faults > high];
    });
  });
}

requireReferenceData();
timeWholeRun(eclipse, "Core");
timeWholeRun(firefox, "279");

for (const tracker of [eclipse, firefox, derby]) {
  const outcomes = exceededIntervals(tracker);
  const label = `${tracker.name}.csv, exceeded of ${outcomes.length} intervals of faults left`;
  printFigure(label, outcomes.filter(Boolean).length, "");
}
