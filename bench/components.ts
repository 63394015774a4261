// The whole of `rpat run`, with [components] and [portability], on two real tracker exports.
import { join } from "node:path";
import {
  printFigure,
  referencePath,
  requireReferenceData,
  tempFolder,
  wallSeconds,
} from "./helpers/index.ts";

requireReferenceData();

const trackers = [
  {
    name: "eclipse",
    kernel: "Core",
    columns: `dates = "Opened"
component = "Component"
severity = "Severity"
os = "OS"
reporter = "Reporter"
assignee = "Assignee"
exclude = { Severity = "enhancement" }`,
  },
  {
    name: "firefox",
    kernel: "279",
    columns: `dates = "creation_ts"
component = "component_id"
severity = "bug_severity"
reporter = "reporter"`,
  },
];

for (const { name, kernel, columns } of trackers) {
  const file = JSON.stringify(referencePath("trackers", `${name}.csv`));
  const data = `[data]\nfile = ${file}\n${columns}\n`;
  const folder = tempFolder({
    "with.rpat": `${data}[components]\n[portability]\nkernel = "${kernel}"\n`,
    "without.rpat": data,
  });

  const seconds = (spec: string): number => wallSeconds(["run", join(folder, spec)]);
  printFigure(`${name}.csv, with components`, seconds("with.rpat"), "s", { atMost: 2 });
  printFigure(`${name}.csv, without`, seconds("without.rpat"), "s");
}
