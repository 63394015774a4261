export interface Target {
  atLeast?: number;
  atMost?: number;
}

function describeTarget({ atLeast, atMost }: Target): string {
  if (atLeast === undefined) {
    return `at most ${atMost}`;
  }
  return atMost === undefined ? `at least ${atLeast}` : `${atLeast} to ${atMost}`;
}

/** Prints a measured figure. One that misses its target makes the benchmark exit with 1. */
export function printFigure(label: string, value: number, unit: string, target?: Target): void {
  const shown = Math.abs(value) >= 100 ? value.toFixed(0) : value.toPrecision(3);
  const line = `  ${label.padEnd(56)} ${shown.padStart(9)} ${unit.padEnd(6)}`;
  if (target === undefined) {
    console.log(line.trimEnd());
    return;
  }

  const met = value >= (target.atLeast ?? -Infinity) && value <= (target.atMost ?? Infinity);
  console.log(`${line} target ${describeTarget(target)}: ${met ? "met" : "MISSED"}`);
  if (!met) {
    process.exitCode = 1;
  }
}
