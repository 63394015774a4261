// Prints samples/components.csv: the simulated bug reports of a port with three components.
//   npx tsx bench/components/sample.ts > samples/components.csv

const days = 280;
const firstDay = Date.UTC(2024, 0, 8);

// Park and Miller's generator, so that the file is the same wherever it is made.
let state = 20240108;
function uniform(): number {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
}

function exponential(mean: number): number {
  return -mean * Math.log(uniform());
}

function pick(choices: string[]): string {
  return choices[Math.floor(uniform() * choices.length)] ?? "";
}

interface Fault {
  day: number;
  component: string;
}

function seed(component: string, count: number, timeToFind: () => number): Fault[] {
  return Array.from({ length: count }, () => ({ day: timeToFind(), component }));
}

/** Each kernel fault may expose one in `component` on the same day. */
function exposedBy(kernel: Fault[], component: string, chance: number): Fault[] {
  return kernel.filter(() => uniform() < chance).map(({ day }) => ({ day, component }));
}

const kernel = seed("kernel", 120, () => exponential(110));
const faults = [
  ...kernel,
  ...seed("libc", 8, () => days * uniform()),
  ...exposedBy(kernel, "libc", 0.6),
  ...seed("driver", 70, () => days * uniform()),
  ...exposedBy(kernel, "driver", 0.4),
];

console.log("Id,Opened,Component,Severity,OS,Reporter,Assignee");
faults
  .filter(({ day }) => day < days)
  .toSorted((a, b) => a.day - b.day)
  .forEach(({ day, component }, index) => {
    const opened = new Date(firstDay + Math.floor(day) * 86_400_000).toISOString().slice(0, 10);
    const severity = pick([component === "kernel" ? "critical" : "minor", "major", "normal"]);
    const os = pick(["linux-arm", "linux-arm", "linux-riscv"]);
    const reporter = pick(["tester1", "tester2", "tester3", "ci"]);
    const assignee = uniform() < 0.85 ? `${component}-team` : "triage";
    console.log([index + 1, opened, component, severity, os, reporter, assignee].join(","));
  });
