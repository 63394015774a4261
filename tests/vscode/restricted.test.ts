// A folder that the user has not trusted.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { analysisOfCsv, intervalsCsv } from "../browser/support/analyses.ts";
import { eventually } from "../browser/support/chromium.ts";
import { setup, useVsCode } from "./support/session.ts";

const session = useVsCode(
  {
    ".vscode/settings.json": JSON.stringify({ "rpat.path": "./no-such-program" }),
    "inside.rpat": analysisOfCsv("data.csv"),
    "data.csv": intervalsCsv(),
    "outside.rpat": analysisOfCsv("../outside/data.csv"),
    "../outside/data.csv": intervalsCsv(22),
    "linked.rpat": analysisOfCsv("link/data.csv"),
  },
  { trusted: false },
);

test("the bundled program runs, whatever the workspace's settings name", async () => {
  const { code, server } = session;
  await code.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
  await code.analyse("inside.rpat");

  expect(await code.reportText()).toContain("26 failures");
  expect(server.languageServers()).toHaveLength(setup.inBrowser ? 0 : 1);
});

test("data outside the workspace is not read", async () => {
  const { code } = session;
  await code.analyse("outside.rpat");

  expect(await code.report.locator('.verdict[data-status="invalid"]').count()).toBe(1);
  expect(await code.reportText()).toMatch(/outside the/);
});

test("nor is it read through a link", async () => {
  const { code, folder } = session;
  fs.symlinkSync("../outside", path.join(folder, "link"));
  await code.analyse("linked.rpat");

  expect(await code.reportText()).toMatch(setup.virtual ? /follows no links/ : /outside the/);
});

test.skipIf(setup.virtual)(
  "once the folder is trusted, its settings count and its data is read",
  async () => {
    const { code, folder } = session;
    await code.analyse("outside.rpat");
    await code.runCommand("Workspaces: Manage Workspace Trust");
    await code.page
      .getByRole("button", { name: /^Trust/ })
      .first()
      .click();
    await code.notification('rpat.path is "./no-such-program"').waitFor();

    fs.writeFileSync(path.join(folder, ".vscode/settings.json"), "{}");
    await code.page.keyboard.press("Escape");
    await code.open("outside.rpat");
    await eventually(() => code.reportText()).toContain("22 failures");
  },
);
