// A simulated Jira export of two years and six releases.
import { Random } from "../helpers/random.ts";

const firstDay = Date.UTC(2023, 0, 9);
const days = 700;
const releases = ["2.0", "2.1", "2.2", "2.3", "2.4", "2.5"];
const daysBetweenReleases = 128;

/** Each priority, how often it is given, and the median days until such a report is closed. */
const priorities = [
  { name: "Blocker", share: 0.08, stay: 9 },
  { name: "Critical", share: 0.14, stay: 14 },
  { name: "Major", share: 0.48, stay: 25 },
  { name: "Minor", share: 0.3, stay: 70 },
];

function timestamp(day: number): string {
  return new Date(firstDay + day * 86_400_000).toISOString().slice(0, 16).replace("T", " ");
}

/** Before the cut-off, each release has `bugsPerRelease`, give or take a third. */
export function simulatedTracker(bugsPerRelease: number): string {
  const random = new Random(20_230_109);
  const bugs = releases.flatMap((release, index) => {
    const length = Math.round((bugsPerRelease * (2 + 2 * random.uniform())) / 3);
    const opened = (): number => index * daysBetweenReleases + random.exponential(55);
    return Array.from({ length }, () => ({ release, opened: opened() }));
  });

  const rows = bugs
    .filter(({ opened }) => opened < days)
    .sort((a, b) => a.opened - b.opened)
    .map(({ release, opened }, index) => {
      let rest = random.uniform();
      const { name = "Minor", stay = 70 } =
        priorities.find(({ share }) => (rest -= share) < 0) ?? {};
      // A Lomax stay: the longer a report has been open, the less likely it is to be closed soon.
      const closed = opened + stay * 2 * (random.uniform() ** (-1 / 1.7) - 1);
      const state =
        closed < days ? ["Closed", "Fixed"] : [random.pick(["Open", "In Progress"]), ""];
      const dates = [timestamp(opened), closed < days ? timestamp(closed) : ""];
      const component = random.pick(["api", "api", "storage", "ui"]);
      return [`SIM-${index + 1}`, "Bug", name, ...state, ...dates, release, component].join(",");
    });
  const header =
    "Issue key,Issue Type,Priority,Status,Resolution,Created,Resolved,Affects Version/s,Component/s";
  return `${[header, ...rows].join("\n")}\n`;
}
