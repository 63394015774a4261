// Component analysis on real tracker exports: the time of the whole of `rpat run`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  printFigure,
  referencePath,
  requireReferenceData,
  tempFolder,
  wallSeconds,
} from "./helpers/index.ts";

interface Tracker {
  name: string;
  columns: string;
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

requireReferenceData();
timeWholeRun(eclipse, "Core");
timeWholeRun(firefox, "279");
