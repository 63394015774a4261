import { test } from "vitest";
import { type Case, expectFinding } from "./findings.ts";

/** The tables start on line 7. */
function withTables(tables: string): string {
  const data = '[data]\nfile = "data.csv"\ndates = "Opened"\ncomponent = "Component"\n';
  return `${data}[model]\nuse = ["constant"]\n${tables}\n`;
}

/** One report for each name, further and further apart. */
function reportsIn(components: string[]): string {
  const rows = components.map((component, index) => {
    const opened = new Date(Date.UTC(2024, 0, 1 + 3 * index + index ** 2 / 20));
    const severity = index % 4 === 0 ? "major" : "minor";
    return `${opened.toISOString().slice(0, 10)},${component},${severity}\n`;
  });
  return `Opened,Component,Severity\n${rows.join("")}`;
}

function repeated(names: string[], times: number): string[] {
  return Array.from({ length: times }, () => names).flat();
}

const port = reportsIn(repeated(["kernel", "libc", "kernel", "driver", "libc"], 10));
const thirteen = Array.from({ length: 13 }, (_, index) => `driver-${index}`);
const chances = "{ with_kernel = 0.6, without_kernel = 0.2 }";

test.each<Case>([
  {
    code: "unknown-component",
    severity: "error",
    place: "a.rpat:8",
    says: 'Did you mean "kernel"?',
    spec: withTables('[portability]\nkernel = "kernal"'),
    data: port,
  },
  {
    code: "too-many-components",
    severity: "error",
    place: "a.rpat:9",
    says: "at most 12 components, and this lists 13",
    spec: withTables(`[portability]\nkernel = "kernel"\ncomponents = ${JSON.stringify(thirteen)}`),
    data: port,
  },
  {
    code: "too-many-components",
    severity: "error",
    place: "a.rpat:7",
    says: "besides the kernel, and 13 are named",
    spec: withTables(
      `[portability]\nkernel = "kernel"\n${thirteen.map((name) => `conditional.${name} = ${chances}`).join("\n")}`,
    ),
    data: reportsIn(["kernel", ...thirteen]),
  },
  {
    code: "unused-conditional",
    severity: "warning",
    place: "a.rpat:10",
    says: '"driver" is not in `components`',
    spec: withTables(
      `[portability]\nkernel = "kernel"\ncomponents = ["libc"]\nconditional.driver = ${chances}`,
    ),
    data: port,
  },
  {
    code: "network-unreliable",
    severity: "info",
    place: "a.rpat:7",
    says: "too little links the other components",
    spec: withTables('[portability]\nkernel = "kernel"'),
    data: reportsIn(repeated(["kernel", ...repeated(["libc", "driver"], 8)], 2)),
  },
  {
    code: "unused-alpha",
    severity: "warning",
    place: "a.rpat:9",
    says: '"driver" has no weight of its own',
    spec: withTables("[components]\nweights = { kernel = 3, libc = 1 }\nfixed.alpha.driver = 0.1"),
    data: port,
  },
  {
    code: "stochastic-not-fitted",
    severity: "warning",
    place: "a.rpat:7",
    says: "needs at least 5 faults",
    spec: withTables('[components]\nweights = "share"'),
    data: reportsIn(["kernel", "libc", "kernel"]),
  },
])("$code says what is wrong with the components", (each) => expectFinding("run", each));
