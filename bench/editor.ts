// Whether typing stays responsive in a real VS Code while a long analysis runs, in each way that the
// extension can run. It needs dist/rpat.vsix, from `npm run package`.
import path from "node:path";
import { setups } from "../tests/vscode/support/setups.ts";
import { openWindow } from "../tests/vscode/support/window.ts";
import type { Workbench } from "../tests/vscode/support/workbench.ts";
import { median, printFigure, readText, tempFolder } from "./helpers/index.ts";
import { writeCsv } from "./read/formats.ts";

const rounds = 10;
const exportFile = path.join(tempFolder(), "bugs.csv");
writeCsv(exportFile, 100_000);

const files = {
  "bugs.csv": readText(exportFile),
  "bugs.rpat": '[data]\nfile = "bugs.csv"\nend = 2021-01-01\nwhere = { "Issue Type" = "Bug" }\n',
};

/** Milliseconds from a key's event to the first frame in which `selector` shows something. */
async function timeKey(code: Workbench, key: string, selector: string): Promise<number> {
  const timing = await code.page.evaluateHandle((wanted) => {
    const done = (async () => {
      const { timeStamp } = await new Promise<Event>((resolve) =>
        document.addEventListener("keydown", resolve, { capture: true, once: true }),
      );
      do {
        await new Promise(requestAnimationFrame);
      } while (!document.querySelector(wanted)?.checkVisibility({ visibilityProperty: true }));
      return performance.now() - timeStamp;
    })();
    return { done };
  }, selector);

  await code.page.keyboard.press(key);
  return timing.evaluate(({ done }) => done);
}

async function measure(name: string, code: Workbench): Promise<void> {
  const spinner = code.verdictInStatusBar.locator(".codicon-loading");
  await code.open("bugs.rpat");
  await code.reportText();

  const keys = [];
  const completions = [];
  for (let round = 1; round <= rounds; ++round) {
    // A new end has the export read again, and every stage run again.
    await code.replaceLine("end =", `end = 2021-01-${10 + round}`);
    await spinner.waitFor();
    await code.page.waitForTimeout(50 * round);
    keys.push(await timeKey(code, "Control+End", ".monaco-editor.focused"));
    completions.push(await timeKey(code, "Control+Space", ".suggest-widget.visible:not(.message)"));
    if (!(await spinner.isVisible())) {
      throw new Error("The analysis ended before the completion came.");
    }
    await code.page.keyboard.press("Escape");
  }

  printFigure(`${name}: a key to the next frame, median`, median(keys), "ms", { atMost: 50 });
  printFigure(`${name}: completion, median`, median(completions), "ms", { atMost: 250 });
  printFigure(`${name}: completion, slowest of ${rounds}`, Math.max(...completions), "ms");

  const start = performance.now();
  await code.replaceLine("end =", "end = 2021-02-01");
  await spinner.waitFor();
  await spinner.waitFor({ state: "detached" });
  printFigure(`${name}: the whole analysis`, (performance.now() - start) / 1000, "s");
}

for (const [name, setup] of Object.entries(setups)) {
  const window = await openWindow(setup, files);
  await measure(name, window.code).finally(() => window.close());
}
