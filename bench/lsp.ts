// How quickly `rpat lsp` answers over stdio on Musa's sys5 (831 failures, all models), and
// whether its memory stays flat.
import { LspProcess, OpenDocument, uriOf } from "../tests/server/lsp-process.ts";
import {
  percentile,
  printFigure,
  readText,
  referencePath,
  requireReferenceData,
  tempFolder,
} from "./helpers/index.ts";

requireReferenceData();
const folder = tempFolder({ "sys5.csv": readText(referencePath("failures", "sys5.csv")) });
const spec = `[data]
file = "sys5.csv"
end = 22000000

[model.weibull]

[cost]
testing = 0.001
fix_before_release = 20
fix_after_release = 100
lifetime = 30000000

[target]
mtbf = 100000
`;

async function startServer(): Promise<LspProcess> {
  const server = new LspProcess();
  await server.initialize(folder);
  return server;
}

function open(server: LspProcess): OpenDocument {
  return new OpenDocument(server, uriOf(folder, "sys5.rpat"), spec);
}

async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function printLatency(label: string, times: number[], atMost: number): void {
  printFigure(`${label}, 95th percentile of ${times.length}`, percentile(times, 0.95), "ms", {
    atMost,
  });
}

/** Adds 1 to a key's value. */
function raise(document: OpenDocument, key: string): void {
  const [line = "", value] = new RegExp(`${key} = (\\d+)`).exec(document.text) ?? [];
  document.server.forget();
  document.replace(line, `${key} = ${Number(value) + 1}`);
}

async function completeResult(document: OpenDocument): Promise<void> {
  const { summary, diagnostics } = await document.result();
  if (summary.status === "invalid") {
    throw new Error(diagnostics[0]?.message);
  }
}

/** Each opening is in a new process, so nothing is cached. */
async function measureFirstFits(): Promise<void> {
  const times = [];
  for (let run = 0; run < 20; ++run) {
    const server = await startServer();
    times.push(await milliseconds(() => open(server).result(({ fits }) => fits.length > 0)));
    await server.shutDown();
  }
  printLatency("First fits after opening", times, 200);
}

/** A new `end` starts the whole analysis again, and requests are timed until it is complete. */
async function measureWhileBusy(document: OpenDocument): Promise<void> {
  const times = { completion: [] as number[], hover: [] as number[] };
  while (times.hover.length < 300) {
    raise(document, "end");
    const analysis = { running: true };
    const finished = completeResult(document).then(() => (analysis.running = false));
    const position = document.rangeOf("weibull").start;
    while (analysis.running) {
      times.completion.push(await milliseconds(() => document.ask("completion", { position })));
      times.hover.push(await milliseconds(() => document.ask("hover", { position })));
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    await finished;
  }
  printLatency("Completion during an analysis", times.completion, 10);
  printLatency("Hover during an analysis", times.hover, 10);
}

async function measureCostEdits(document: OpenDocument): Promise<void> {
  const times = [];
  for (let edit = 0; edit < 100; ++edit) {
    times.push(
      await milliseconds(() => {
        raise(document, "fix_after_release");
        return completeResult(document);
      }),
    );
  }
  printLatency("Complete result after a cost edit", times, 50);
}

function residentMegabytes(server: LspProcess): number {
  const kibibytes = /VmRSS:\s*(\d+)/.exec(readText(`/proc/${server.child.pid}/status`))?.[1];
  return (Number(kibibytes) * 1024) / 1e6;
}

/** One edit in fifty changes the data, and so replaces every cached stage. */
async function measureMemory(server: LspProcess, document: OpenDocument): Promise<void> {
  const before = residentMegabytes(server);
  for (let edit = 0; edit < 1000; ++edit) {
    raise(document, edit % 50 === 0 ? "end" : "fix_after_release");
    await completeResult(document);
  }
  printFigure("Resident memory before 1,000 edits", before, "MB");
  printFigure("Growth over them", residentMegabytes(server) - before, "MB", { atMost: 5 });
}

await measureFirstFits();
const server = await startServer();
const document = open(server);
await completeResult(document);
await measureWhileBusy(document);
await measureCostEdits(document);
await measureMemory(server, document);
await server.shutDown();
