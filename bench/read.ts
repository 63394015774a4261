// Reading a large export, and refusing input past the limits. `rpat init` reads a file in full,
// and fits nothing.
import fs from "node:fs";
import path from "node:path";
import type { Target } from "./helpers/figures.ts";
import { printFigure, resourceUsage, rpat, tempFolder, wallSeconds } from "./helpers/index.ts";
import * as formats from "./read/formats.ts";
import { gzipBomb, zipBomb } from "./read/archives.ts";

const folder = tempFolder();

interface Reading {
  seconds: number;
  peakMegabytes: number;
  megabytes: number;
}

function timeReading(write: formats.Writer, rows: number, runs: number): Reading {
  const file = path.join(folder, "export");
  write(file, rows);
  const { peakMegabytes, stdout } = resourceUsage(["init", file]);
  if (!stdout.startsWith(`# ${(0.9 * rows).toLocaleString("en-US")} bugs`)) {
    throw new Error(`the export was misread:\n${stdout}`);
  }
  const megabytes = fs.statSync(file).size / 1e6;
  return { seconds: wallSeconds(["init", file], runs), peakMegabytes, megabytes };
}

function measureReading(
  format: string,
  write: formats.Writer,
  rows: number,
  targets: Partial<Record<keyof Reading, Target>> = {},
): void {
  const small = timeReading(write, rows / 10, 5);
  const large = timeReading(write, rows, 3);
  const label = `${format}, ${rows.toLocaleString("en-US")} rows`;
  printFigure(`${label}: size`, large.megabytes, "MB", targets.megabytes);
  printFigure(`${label}: time`, large.seconds, "s", targets.seconds);
  printFigure(`${label}: peak memory`, large.peakMegabytes, "MB", targets.peakMegabytes);

  const memory = large.peakMegabytes / small.peakMegabytes;
  const time = large.seconds / small.seconds;
  printFigure(`${format}: time for ten times the rows`, time, "x", { atMost: 12 });
  printFigure(`${format}: memory for ten times the rows`, memory, "x", { atMost: 12 });
}

function measureRefusal(label: string, limit: string, write: (file: string) => void): void {
  const file = path.join(folder, "refused.csv");
  write(file);
  const start = performance.now();
  const { status, stdout, stderr } = rpat(["init", file]);
  const seconds = (performance.now() - start) / 1000;
  if (status !== 2 || !(stdout + stderr).includes(limit)) {
    throw new Error(`${label} was not refused by its limit:\n${stdout}${stderr}`);
  }
  printFigure(`refusing ${label}`, seconds, "s", { atMost: 1 });
}

function contents(bytes: string | Buffer): (file: string) => void {
  return (file) => fs.writeFileSync(file, bytes);
}

measureReading("CSV", formats.writeCsv, 1_000_000, {
  megabytes: { atLeast: 150 },
  seconds: { atMost: 3 },
  peakMegabytes: { atMost: 400 },
});
measureReading("Windows-1251", formats.writeCyrillicCsv, 200_000);
measureReading("gzip", formats.writeGzippedCsv, 200_000);
measureReading("JSON", formats.writeJson, 200_000);
measureReading("xlsx", formats.writeWorkbook, 200_000);
measureReading("XML", formats.writeXml, 200_000);
measureReading("HTML", formats.writeHtml, 200_000);
measureRefusal("a gzip bomb", "1 GB", contents(gzipBomb()));
measureRefusal("a zip bomb", "1 GB", contents(zipBomb()));
measureRefusal("JSON nested a million deep", "128", contents("[".repeat(1e6)));
measureRefusal("a cell of 20 MB", "16 MB", contents(`interval,a\n1,a\n2,${"x".repeat(2e7)}\n`));
measureRefusal("11 million rows", "10,000,000", contents(`interval\n${"1\n".repeat(11e6)}`));
measureRefusal("a file of 2 GB", "limit", (file) => fs.truncateSync(file, 2 ** 31));
