import fs from "node:fs";
import path from "node:path";
import { startListening } from "../../browser/support/child.ts";
import { createFolder, removeFolder } from "../../helpers/folders.ts";
import { projectPath } from "../../helpers/paths.ts";
import { commandOutput } from "../../helpers/program.ts";
import { installCodeServer, runLong } from "./install-code-server.ts";
import type { Setup } from "./setups.ts";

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

const inBrowser = { "remote.extensionKind": { "rpat.rpat": ["web"] } };

export interface CodeServer {
  address: string;
  /** The installed extension's folder. */
  extension: string;
  /** The ids of the `rpat lsp` processes that this VS Code runs. */
  languageServers(): number[];
  stop(): Promise<void>;
}

function processesFrom(extensions: string): number[] {
  return commandOutput("ps", ["-ww", "-eo", "pid=,args="])
    .split("\n")
    .filter((line) => line.includes(extensions) && /\/rpat(\.mjs)? lsp/.test(line))
    .map((line) => Number.parseInt(line));
}

/** A VS Code with nothing of the user's in it, and the VSIX installed. */
export async function startCodeServer(
  setup: Setup,
  trusted: boolean,
  mirrored: string,
): Promise<CodeServer> {
  if (!fs.existsSync(vsixPath)) {
    throw new Error(`${vsixPath} is missing. Run \`npm test\`, which packs it, or set RPAT_VSIX.`);
  }

  const entry = await installCodeServer();
  const home = createFolder({
    "config.yaml": "auth: none\nbind-addr: 127.0.0.1:0\n",
    "data/User/settings.json": JSON.stringify({ ...settings, ...(setup.inBrowser && inBrowser) }),
  });
  const extensions = path.join(home, "extensions");
  const env = {
    EXTENSIONS_GALLERY: "{}",
    XDG_DATA_HOME: home,
    XDG_CONFIG_HOME: home,
    MIRROR_ROOT: mirrored,
  };
  const args = [
    entry,
    `--config=${path.join(home, "config.yaml")}`,
    `--user-data-dir=${path.join(home, "data")}`,
    `--extensions-dir=${extensions}`,
  ];

  if (setup.virtual) {
    const mirror = path.join(import.meta.dirname, "mirror");
    fs.cpSync(mirror, path.join(extensions, "test.mirror-1.0.0"), { recursive: true });
  }
  const install = [...args, "--install-extension", vsixPath];
  await runLong(process.execPath, install, { env: { ...process.env, ...env } });

  const installed = fs.readdirSync(extensions).find((name) => name.startsWith("rpat.rpat-"));
  const extension = path.join(extensions, installed!);
  for (const name of setup.removed) {
    fs.rmSync(path.join(extension, name), { recursive: true });
  }

  const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
  const trust = trusted ? ["--disable-workspace-trust"] : [];
  const server = await startListening(process.execPath, [...args, ...quiet, ...trust], env);

  return {
    address: server.address,
    extension,
    languageServers: () => processesFrom(extensions),
    async stop() {
      await server.stop();
      removeFolder(home);
    },
  };
}
