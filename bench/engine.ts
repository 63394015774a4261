// The WebAssembly engine against the native program on one core, and on a very large export.
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { Instance } from "../engine/instance.ts";
import { loadModule } from "../engine/node/server.ts";
import { nodeSystem } from "../engine/node/system.ts";
import { LspProcess, OpenDocument, uriOf } from "../tests/server/lsp-process.ts";
import {
  engineFolder,
  median,
  npmCommand,
  printFigure,
  projectPath,
  readText,
  referencePath,
  requireReferenceData,
  resourceUsage,
  rpatOutput,
  tempFolder,
} from "./helpers/index.ts";
import { writeCsv } from "./read/formats.ts";

requireReferenceData();
const folder = tempFolder({
  "sys5.csv": readText(referencePath("failures/sys5.csv")),
  "sys5.rpat": '[data]\nfile = "sys5.csv"\nend = 22000000\n[target]\nmtbf = 100000\n',
});
const oneCore = { env: { RPAT_THREADS: "1" } };
const onWasm = { program: npmCommand, env: { RPAT_ENGINE: "wasm" } };

function seconds(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** The two take turns, so that a busy machine slows both, and the fastest run of each counts. */
async function compare(
  module: WebAssembly.Module,
  label: string,
  file: string,
  runs = 15,
): Promise<void> {
  const instance = await Instance.create(module, { ...nodeSystem, output: () => undefined });
  const runEngine = () => {
    if (instance.call("command", "run", file) !== 0) {
      throw new Error(`the engine failed on ${file}`);
    }
  };

  const times = { native: [] as number[], engine: [] as number[] };
  for (let run = 0; run < runs; ++run) {
    times.native.push(seconds(() => rpatOutput(["run", file], oneCore)));
    times.engine.push(seconds(runEngine));
  }
  const [native, engine] = [Math.min(...times.native), Math.min(...times.engine)];
  printFigure(`${label}: native, one core`, native, "s");
  printFigure(`${label}: loaded engine against that`, engine / native, "x", { atMost: 1.5 });
  printFigure(
    `${label}: the npm command, all told`,
    resourceUsage(["run", file], onWasm).wallSeconds,
    "s",
  );
}

/** Hovers twenty times a second, from opening an analysis until it is complete. */
async function measureHovers(label: string, data: string): Promise<void> {
  const server = new LspProcess(onWasm);
  await server.initialize(folder);
  const text = `[data]\nfile = ${JSON.stringify(data)}\n[target]\nmtbf = 1\n`;
  const document = new OpenDocument(server, uriOf(folder, "open.rpat"), text);
  const analysis = { running: true };
  void document.result().then(() => (analysis.running = false));

  const times = [];
  while (analysis.running) {
    const start = performance.now();
    await document.ask("hover", { position: document.rangeOf("mtbf").start });
    times.push(performance.now() - start);
    await setTimeout(50);
  }
  await server.shutDown();
  printFigure(`${label}: hover during the analysis, median`, median(times), "ms");
  printFigure(`${label}: the slowest of ${times.length}`, Math.max(...times), "ms");
}

function measureMillionRows(file: string): void {
  const { stdout, peakMegabytes } = resourceUsage(["run", file], onWasm);
  if (!stdout.includes("900,000 bugs")) {
    throw new Error(`the export was misread:\n${stdout}`);
  }
  printFigure("1,000,000 rows: peak memory of the npm command", peakMegabytes, "MB");
}

printFigure("rpat.wasm", fs.statSync(path.join(engineFolder, "rpat.wasm")).size / 1e6, "MB");
const module = await loadModule(engineFolder);
await compare(module, "NTDS", projectPath("samples/ntds.rpat"));
await compare(module, "sys5", path.join(folder, "sys5.rpat"));
await compare(module, "Eclipse", referencePath("trackers/eclipse.csv"));
await compare(module, "Titanium SDK", referencePath("projects/titanium-sdk.csv"));
await measureHovers("Eclipse", referencePath("trackers/eclipse.csv"));

const large = path.join(folder, "large.csv");
writeCsv(large, 1_000_000);
measureMillionRows(large);
await compare(module, "1,000,000 rows", large, 3);
await measureHovers("1,000,000 rows", large);
