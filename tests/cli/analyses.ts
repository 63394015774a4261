// Small analyses whose verdicts are beyond doubt, for the tests of the commands.
import { commandOutput, type Files, tempFolder, writeFiles } from "../helpers/index.ts";

/** Invented times between failures, which grow from about 1 day to about 50. */
export const intervals = Array.from({ length: 40 }, (_, i) =>
  Number((1.1 ** i * (0.6 + ((i * 7) % 10) / 10)).toFixed(2)),
);

export function intervalsCsv(values = intervals): string {
  return `interval\n${values.join("\n")}\n`;
}

const dataTable = '[data]\nfile = "data.csv"\nintervals = "interval"\nunit = "days"\n';
const twoModels = '[model]\nuse = ["exponential", "moranda"]\n';

export const noTarget = `${dataTable}${twoModels}`;
/** Each has its [target] on line 7. */
export const targetMet = `${noTarget}[target]\nmtbf = 0.5\n`;
export const targetMissed = `${noTarget}[target]\nmtbf = 5000\n`;
export const misspelt = noTarget.replace("unit", "unitt");
export const costs =
  "[cost]\ntesting = 1\nfix_before_release = 10\nfix_after_release = 200\nlifetime = 300\n";

/** A folder with data.csv and these files. */
export function project(files: Files): string {
  return tempFolder({ "data.csv": intervalsCsv(), ...files });
}

export const hostileNames = ["</script><img src=x onerror=alert(1)>", "=cmd()", "a|b", "::error::"];

/** An invented tracker export with hostile component names, and its analysis with a hostile title. */
export function hostileFiles(): Files {
  let day = 0;
  const rows = [...intervals, ...intervals]
    .sort((a, b) => a - b)
    .map((interval, index) => {
      day += interval / 4;
      const opened = new Date(Date.UTC(2024, 0, 1) + day * 86_400_000).toISOString();
      return `${opened},${hostileNames[index % hostileNames.length]}`;
    });

  return {
    "bugs.csv": `Opened,Component\n${rows.join("\n")}\n`,
    "a.rpat": `title = ${JSON.stringify(hostileNames.join(" "))}
[data]
file = "bugs.csv"
dates = "Opened"
component = "Component"
[model]
use = ["exponential"]
[components]
weights = "share"
`,
  };
}

export function git(folder: string, ...args: string[]): string {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
  const env = { GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };
  return commandOutput("git", [...identity, ...args], { cwd: folder, env }).trim();
}

export function commit(folder: string, files: Files = {}): void {
  writeFiles(folder, files);
  git(folder, "add", "--all");
  git(folder, "commit", "--quiet", "--allow-empty", "--message", "Change");
}

/** A git repository whose one commit holds data.csv and these files. */
export function repository(files: Files): string {
  const folder = project(files);
  git(folder, "init", "--quiet");
  commit(folder);
  return folder;
}
