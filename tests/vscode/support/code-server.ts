import fs from "node:fs";
import path from "node:path";
import { startListening } from "../../browser/support/child.ts";
import { commandOutput, createFolder, projectPath, removeFolder } from "../../helpers/index.ts";
import { installCodeServer, runLong } from "./install-code-server.ts";

export const vsixPath = path.resolve(process.env.RPAT_VSIX || projectPath("dist/rpat.vsix"));

const settings = {
  "files.autoSave": "off",
  "git.enabled": false,
  "chat.commandCenter.enabled": false,
  "extensions.ignoreRecommendations": true,
  "security.workspace.trust.startupPrompt": "never",
  "window.dialogStyle": "custom",
  "workbench.startupEditor": "none",
  "workbench.reduceMotion": "on",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
};

export interface CodeServer {
  address: string;
  /** The ids of the `rpat lsp` processes that this VS Code runs. */
  languageServers(): number[];
  stop(): Promise<void>;
}

function processesFrom(extensions: string): number[] {
  return commandOutput("ps", ["-ww", "-eo", "pid=,args="])
    .split("\n")
    .filter((line) => line.includes(extensions) && line.includes("/bin/rpat lsp"))
    .map((line) => Number.parseInt(line));
}

/** A VS Code with nothing of the user's in it, and the VSIX installed. */
export async function startCodeServer(trusted: boolean): Promise<CodeServer> {
  if (!fs.existsSync(vsixPath)) {
    throw new Error(`${vsixPath} is missing. Run \`npm test\`, which packs it, or set RPAT_VSIX.`);
  }

  const entry = await installCodeServer();
  const home = createFolder({
    "config.yaml": "auth: none\nbind-addr: 127.0.0.1:0\n",
    "data/User/settings.json": JSON.stringify(settings),
  });
  const extensions = path.join(home, "extensions");
  const env = { EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: home, XDG_CONFIG_HOME: home };
  const args = [
    entry,
    `--config=${path.join(home, "config.yaml")}`,
    `--user-data-dir=${path.join(home, "data")}`,
    `--extensions-dir=${extensions}`,
  ];

  const install = [...args, "--install-extension", vsixPath];
  await runLong(process.execPath, install, { env: { ...process.env, ...env } });

  const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
  const trust = trusted ? ["--disable-workspace-trust"] : [];
  const server = await startListening(process.execPath, [...args, ...quiet, ...trust], env);

  return {
    address: server.address,
    languageServers: () => processesFrom(extensions),
    async stop() {
      await server.stop();
      removeFolder(home);
    },
  };
}
