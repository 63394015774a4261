// The reports of a simulated Jira export, nine tenths of them defects.

export const headers = [
  "Summary",
  "Issue key",
  "Issue Type",
  "Status",
  "Priority",
  "Resolution",
  "Assignee",
  "Reporter",
  "Resolved",
  "Created",
  "Affects versions",
  "Components",
  "Labels",
  "Labels",
  "Description",
];

/** Times are in milliseconds since 1970. */
export interface Report {
  summary: string;
  key: string;
  type: string;
  status: string;
  priority: string;
  resolution: string;
  assignee: string;
  reporter: string;
  resolved: number | undefined;
  created: number;
  version: string;
  component: string;
  labels: [string, string];
  description: string;
}

const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const components = ["kernel", "driver", "libc", "shell", "network"];
const priorities = ["High", "Medium", "Low"];

/** As Jira writes it: 17/Apr/24 2:05 PM. */
export function jiraDate(milliseconds: number): string {
  const date = new Date(milliseconds);
  const twoDigits = (value: number): string => String(value % 100).padStart(2, "0");
  const hour = date.getUTCHours();
  const day = [twoDigits(date.getUTCDate()), months[date.getUTCMonth()]].join("/");
  const clock = `${((hour + 11) % 12) + 1}:${twoDigits(date.getUTCMinutes())}`;
  return `${day}/${twoDigits(date.getUTCFullYear())} ${clock} ${hour < 12 ? "AM" : "PM"}`;
}

export function simulatedReport(id: number): Report {
  // The golden ratio scatters the rows over ten years in no order, and thins them towards the end.
  const share = (id * 0.6180339887498949) % 1;
  const created = Date.UTC(2010, 0, 1) - Math.log(1 - 0.9 * share) * 1.37e11;
  const open = id % 13 === 0;
  return {
    summary: `Report ${id}`,
    key: `PORT-${id}`,
    type: id % 10 === 0 ? "Story" : "Bug",
    status: open ? "In Progress" : "Done",
    priority: priorities[id % priorities.length] ?? "",
    resolution: open ? "" : "Fixed",
    assignee: `dev${id % 211}`,
    reporter: `user${id % 20011}`,
    resolved: open ? undefined : created + 1e9,
    created,
    version: `3.${Math.floor(share * 30)}.${id % 4}`,
    component: components[id % components.length] ?? "",
    labels: ["port", "board"],
    description: 'Steps:\n1. reboot, then "wait"',
  };
}

/** One for each of `headers`. Dates are left as numbers. */
export function cellsOf(report: Report): (string | number)[] {
  return [
    report.summary,
    report.key,
    report.type,
    report.status,
    report.priority,
    report.resolution,
    report.assignee,
    report.reporter,
    report.resolved ?? "",
    report.created,
    report.version,
    report.component,
    ...report.labels,
    report.description,
  ];
}
