// Reading a large export, and refusing input past the limits. `rpat init` reads a file in full,
// and fits nothing.
import fs from "node:fs";
import path from "node:path";
import { printFigure, resourceUsage, rpat, tempFolder, wallSeconds } from "./helpers/index.ts";
import { writeExport } from "./read/simulated-export.ts";
import { zipBomb } from "./read/zip-bomb.ts";

const folder = tempFolder();

function measureReading(): void {
  const small = path.join(folder, "small.csv");
  const large = path.join(folder, "large.csv");
  writeExport(small, 100_000);
  writeExport(large, 1_000_000);

  const { peakMegabytes, stdout } = resourceUsage(["init", large]);
  if (!stdout.startsWith("# 900,000 failures")) {
    throw new Error(`the export was misread:\n${stdout}`);
  }
  const seconds = wallSeconds(["init", large], 3);
  const growth = seconds / wallSeconds(["init", small]);
  printFigure("1,000,000 rows: size", fs.statSync(large).size / 1e6, "MB", { atLeast: 150 });
  printFigure("1,000,000 rows: time", seconds, "s", { atMost: 3 });
  printFigure("1,000,000 rows: peak memory", peakMegabytes, "MB", { atMost: 400 });
  printFigure("time for ten times the rows", growth, "x", { atMost: 12 });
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

measureReading();
measureRefusal("a zip bomb", "1 GB", contents(zipBomb()));
measureRefusal("JSON nested a million deep", "128", contents("[".repeat(1e6)));
measureRefusal("a cell of 20 MB", "16 MB", contents(`interval,a\n1,a\n2,${"x".repeat(2e7)}\n`));
measureRefusal("11 million rows", "10,000,000", contents(`interval\n${"1\n".repeat(11e6)}`));
measureRefusal("a file of 2 GB", "limit", (file) => fs.truncateSync(file, 2 ** 31));
