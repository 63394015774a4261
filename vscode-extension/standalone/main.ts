// rpat.html: the engine, an editor and the report in one page.
import { elementById } from "../charts/dom";
import { stemOf } from "../src/places";
import { Analysis } from "./analysis";
import { ask, showFailure, showProgress, showStatus } from "./dialogs";
import { embeddedFile } from "./embedded";
import { firstSettings } from "./first-settings";
import { receiveFiles } from "./incoming-files";
import { Workbench } from "./workbench";

/** Far above any real one, and below what would freeze the editor. */
const largestSettings = 4 * 2 ** 20;

let workbench: Workbench | undefined;
let showsSample = false;
/** The analysis whose files are being read. A later choice of files takes its place. */
let opening: Promise<Analysis> | undefined;

function isSettings({ name }: File): boolean {
  return name.endsWith(".rpat");
}

function check(files: File[]): void {
  const names = files.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) {
    throw new Error(`Two of the files are called ${repeated}. Rename one.`);
  }

  const settings = files.filter(isSettings);
  if (settings.length > 1) {
    throw new Error("The page shows one analysis at a time. Choose one .rpat file, with its data.");
  }
  if (settings[0] && settings[0].size > largestSettings) {
    throw new Error(`${settings[0].name} is too large to be a file of settings.`);
  }
}

function show(analysis: Analysis, name: string, text: string): void {
  showStatus();
  elementById("welcome").hidden = true;
  elementById("workbench").hidden = false;

  workbench?.dispose();
  workbench = new Workbench(analysis, name, text);
  elementById("choose-more").focus();
}

/** What is on the screen stays until the new files have proved readable. */
async function startAnalysis(files: File[], isSample = false): Promise<void> {
  const settings = files.find(isSettings);
  const data = files.filter((file) => file !== settings);
  const stem = stemOf({ path: data[0]?.name ?? "" });
  showProgress(`Reading ${files.length === 1 ? files[0]?.name : `${files.length} files`}…`);

  opening?.then((earlier) => earlier.stop()).catch(() => undefined);
  const mine = (opening = Analysis.start());
  try {
    const analysis = await mine;
    analysis.addData(data);
    const text = await (settings?.text() ?? firstSettings(analysis));
    if (opening === mine) {
      opening = undefined;
      showsSample = isSample;
      show(analysis, settings?.name ?? `${stem}.rpat`, text);
    }
  } catch (error) {
    if (opening === mine) {
      opening = undefined;
      (await mine).stop();
      throw error;
    }
  }
}

async function take(files: File[]): Promise<void> {
  check(files);
  showStatus();
  const current = workbench;
  if (!current || (showsSample && !current.hasUnsavedEdits)) {
    return startAnalysis(files);
  }

  // Real data is never mixed with the sample's, nor given its settings.
  const mayBelong = !showsSample && !files.some(isSettings);
  if (mayBelong && files.every((file) => current.names(file))) {
    return current.updateData(files);
  }

  const loss = current.hasUnsavedEdits
    ? " A new one discards the edits that you have not saved."
    : "";
  const answer = mayBelong
    ? await ask(
        `Is this a new analysis, or more pages of the same export?${loss}`,
        "Start a new analysis",
        "Add as more pages",
      )
    : await ask(`Start a new analysis?${loss}`, "Start a new analysis");

  if (answer === "Start a new analysis") {
    await startAnalysis(files);
  } else if (answer === "Add as more pages") {
    current.addPages(files);
  }
}

function onClick(id: string, action: () => unknown): void {
  const run = async () => void (await action());
  elementById(id).addEventListener("click", () => void run().catch(showFailure));
}

const pick = receiveFiles((files) => {
  if (files.length > 0) {
    take(files).catch(showFailure);
  }
}, showFailure);
const licences = elementById("licences") as HTMLDialogElement;

onClick("choose", pick);
onClick("choose-more", pick);
onClick("sample", async () => {
  await startAnalysis(
    [await embeddedFile("tracker.rpat"), await embeddedFile("tracker.csv")],
    true,
  );
});
onClick("save-settings", () => workbench?.saveSettings());
onClick("save-report", async () => {
  showProgress("Finishing the report…");
  await workbench?.saveReport();
  showStatus();
});
onClick("to-report", () => {
  elementById("result").focus({ preventScroll: true });
  elementById("result").scrollIntoView();
});
onClick("show-licences", () => licences.showModal());
onClick("close-licences", () => licences.close());

window.addEventListener("beforeunload", (event) => {
  if (workbench?.hasUnsavedEdits) {
    event.preventDefault();
  }
});
