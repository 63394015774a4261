import fs from "node:fs";

const header =
  "Summary,Issue key,Issue Type,Status,Priority,Resolution,Assignee,Reporter," +
  "Resolved,Created,Affects versions,Components,Labels,Labels,Description\r\n";

const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const components = ["kernel", "driver", "libc", "shell", "network"];
const priorities = ["High", "Medium", "Low"];

/** As Jira writes it: 17/Apr/24 2:05 PM. */
function jiraDate(milliseconds: number): string {
  const date = new Date(milliseconds);
  const twoDigits = (value: number): string => String(value % 100).padStart(2, "0");
  const hour = date.getUTCHours();
  const day = [twoDigits(date.getUTCDate()), months[date.getUTCMonth()]].join("/");
  const clock = `${((hour + 11) % 12) + 1}:${twoDigits(date.getUTCMinutes())}`;
  return `${day}/${twoDigits(date.getUTCFullYear())} ${clock} ${hour < 12 ? "AM" : "PM"}`;
}

function row(id: number): string {
  // The golden ratio scatters the rows over ten years in no order, and thins them towards the end.
  const share = (id * 0.6180339887498949) % 1;
  const created = Date.UTC(2010, 0, 1) - Math.log(1 - 0.9 * share) * 1.37e11;
  const open = id % 13 === 0;
  const cells = [
    `Report ${id}`,
    `PORT-${id}`,
    id % 10 === 0 ? "Story" : "Bug",
    open ? "In Progress" : "Done",
    priorities[id % priorities.length],
    open ? "" : "Fixed",
    `dev${id % 211}`,
    `user${id % 20011}`,
    open ? "" : jiraDate(created + 1e9),
    jiraDate(created),
    `3.${Math.floor(share * 30)}.${id % 4}`,
    components[id % components.length],
    "port",
    "board",
    '"Steps:\n1. reboot, then ""wait"""',
  ];
  return `${cells.join(",")}\r\n`;
}

/** Writes a simulated Jira export of about 150 bytes a row, nine tenths of them defects. */
export function writeExport(file: string, rows: number): void {
  const batch = 10_000;
  fs.writeFileSync(file, header);
  for (let first = 1; first <= rows; first += batch) {
    const length = Math.min(batch, rows - first + 1);
    fs.appendFileSync(file, Array.from({ length }, (_, i) => row(first + i)).join(""));
  }
}
