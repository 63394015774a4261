// The WebAssembly engine against the native program on one core, and on a very large export.
import fs from "node:fs";
import path from "node:path";
import { Instance } from "../engine/instance.ts";
import { loadModule } from "../engine/node/server.ts";
import { nodeSystem } from "../engine/node/system.ts";
import {
  engineFolder,
  npmCommand,
  printFigure,
  projectPath,
  readText,
  referencePath,
  requireReferenceData,
  resourceUsage,
  rpatOutput,
  tempFolder,
  wallSeconds,
} from "./helpers/index.ts";
import { writeExport } from "./read/simulated-export.ts";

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
async function compare(module: WebAssembly.Module, label: string, file: string): Promise<void> {
  const instance = await Instance.create(module, { ...nodeSystem, output: () => undefined });
  const runEngine = () => {
    if (instance.call("command", "run", file) !== 0) {
      throw new Error(`the engine failed on ${file}`);
    }
  };

  const times = { native: [] as number[], engine: [] as number[] };
  for (let run = 0; run < 15; ++run) {
    times.native.push(seconds(() => rpatOutput(["run", file], oneCore)));
    times.engine.push(seconds(runEngine));
  }
  const [native, engine] = [Math.min(...times.native), Math.min(...times.engine)];
  printFigure(`${label}: native, one core`, native, "s");
  printFigure(`${label}: loaded engine against that`, engine / native, "x", { atMost: 1.5 });
  printFigure(`${label}: the npm command, all told`, wallSeconds(["run", file], 3, onWasm), "s");
}

function measureMillionRows(): void {
  const file = path.join(folder, "large.csv");
  writeExport(file, 1_000_000);
  const { stdout, cpuSeconds, peakMegabytes } = resourceUsage(["run", file], onWasm);
  if (!stdout.includes("900,000 failures")) {
    throw new Error(`the export was misread:\n${stdout}`);
  }
  printFigure("1,000,000 rows: CPU time of the npm command", cpuSeconds, "s");
  printFigure("1,000,000 rows: its peak memory", peakMegabytes, "MB");
  printFigure("1,000,000 rows: native", resourceUsage(["run", file], oneCore).cpuSeconds, "s");
}

printFigure("rpat.wasm", fs.statSync(path.join(engineFolder, "rpat.wasm")).size / 1e6, "MB");
const module = await loadModule(engineFolder);
await compare(module, "NTDS", projectPath("samples/ntds.rpat"));
await compare(module, "sys5", path.join(folder, "sys5.rpat"));
await compare(module, "Eclipse", referencePath("trackers/eclipse.csv"));
await compare(module, "Titanium SDK", referencePath("projects/titanium-sdk.csv"));
measureMillionRows();
