// Prints samples/components.csv: the simulated bug reports of a port with three components.
//   npx tsx bench/components/sample.ts > samples/components.csv
import { Random } from "../helpers/random.ts";

const days = 280;
const firstDay = Date.UTC(2024, 0, 8);

const random = new Random(20_240_108);

interface Fault {
  day: number;
  component: string;
}

function seed(component: string, count: number, timeToFind: () => number): Fault[] {
  return Array.from({ length: count }, () => ({ day: timeToFind(), component }));
}

/** Each kernel fault may expose one in `component` on the same day. */
function exposedBy(kernel: Fault[], component: string, chance: number): Fault[] {
  return kernel.filter(() => random.uniform() < chance).map(({ day }) => ({ day, component }));
}

const kernel = seed("kernel", 120, () => random.exponential(110));
const faults = [
  ...kernel,
  ...seed("libc", 8, () => days * random.uniform()),
  ...exposedBy(kernel, "libc", 0.6),
  ...seed("driver", 70, () => days * random.uniform()),
  ...exposedBy(kernel, "driver", 0.4),
];

console.log("Id,Opened,Component,Severity,OS,Reporter,Assignee");
faults
  .filter(({ day }) => day < days)
  .toSorted((a, b) => a.day - b.day)
  .forEach(({ day, component }, index) => {
    const opened = new Date(firstDay + Math.floor(day) * 86_400_000).toISOString().slice(0, 10);
    const severity = random.pick([
      component === "kernel" ? "critical" : "minor",
      "major",
      "normal",
    ]);
    const os = random.pick(["linux-arm", "linux-arm", "linux-riscv"]);
    const reporter = random.pick(["tester1", "tester2", "tester3", "ci"]);
    const assignee = random.uniform() < 0.85 ? `${component}-team` : "triage";
    console.log([index + 1, opened, component, severity, os, reporter, assignee].join(","));
  });
